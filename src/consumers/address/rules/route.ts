// obs-route       = obs-domain-list ":"   (RFC 5322 section 4.4)
// obs-domain-list = *(CFWS / ",") "@" domain *("," [CFWS] ["@" domain])
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { type DefectReporter, spanOf } from '../../../diagnostics/defect.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { isToken } from '../../../parts/token.js';
import { isComment, splitAt, withoutComments } from '../../helpers/words.js';
import { readDomain } from './addr-spec.js';

/** How many of the words in angle brackets are a route, with its colon; 0 where there is none. */
export function measureRoute(words: readonly HeaderPart[]): number {
  const first = words.find((word) => !isComment(word) && !isToken(word, ','));
  return isToken(first, '@') ? words.findIndex((word) => isToken(word, ':')) + 1 : 0;
}

/** The domains of a route that `measureRoute` found. */
export function readRoute(words: readonly HeaderPart[], reporter: DefectReporter): string[] {
  reporter.report(ADDRESS_DEFECTS.sourceRoute, spanOf(words));
  return Array.from(splitAt(withoutComments(words.slice(0, -1)), ','), (hop) => {
    const hasAt = isToken(hop[0], '@');
    if (!hasAt || hop.length === 1) reporter.report(ADDRESS_DEFECTS.malformedRoute, spanOf(hop));
    return readDomain(hasAt ? hop.slice(1) : hop, reporter);
  });
}
