// Servers echo the sender's HELO name and address into this field, often without quoting them. So a result that
// does not stand where the grammar puts it may be the sender's own.
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import type { DefectReporter } from '../../diagnostics/defect.js';
import type { AuthenticationResultPart } from '../../parts/authentication-result-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { Token } from '../../parts/token.js';
import { findQuotes } from '../helpers/lookahead.js';
import { isComment } from '../helpers/words.js';

const STRAY_DELIMITER = /^["()]|[()]$/;

/** Whether a quote or comment is unbalanced here, so that what follows may have been meant to be inside it. */
function isUnbalanced(part: HeaderPart, source: string): boolean {
  if (part instanceof Token) return STRAY_DELIMITER.test(part.value);
  // As in `(domain of "a); dmarc=pass (b"@example.net)`.
  return isComment(part) && findQuotes(source.slice(part.start, part.end)).length % 2 === 1;
}

/** The offset of the first unbalanced quote or comment. Any semicolon after it may be the sender's text. */
export function findDoubtfulRest(parts: readonly HeaderPart[], source: string): number {
  return parts.find((part) => isUnbalanced(part, source))?.start ?? Infinity;
}

/** Reports each DMARC result that differs from the first. A message has one author domain, and so one verdict. */
export function reportConflictingResults(results: readonly AuthenticationResultPart[], reporter: DefectReporter): void {
  const verdicts = results.filter(({ method }) => method === 'dmarc');
  for (const verdict of verdicts) {
    if (verdict.result !== verdicts[0]?.result) reporter.report(PARAMETER_DEFECTS.conflictingResult, verdict);
  }
}
