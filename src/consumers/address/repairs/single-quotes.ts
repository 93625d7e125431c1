import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { type DefectReporter, spanning } from '../../../diagnostics/defect.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { Token } from '../../../parts/token.js';
import { withoutComments } from '../../helpers/words.js';

/** Repair: Outlook writes `<'ann@example.com'>`. Gives the words between the brackets without those quotes. */
export function withoutSingleQuotes(words: readonly HeaderPart[], reporter: DefectReporter): readonly HeaderPart[] {
  const [first, ...inner] = withoutComments(words);
  const last = inner.pop();
  if (!(first instanceof Token && last instanceof Token && /^'./.test(first.value) && /.'$/.test(last.value)))
    return words;
  reporter.report(ADDRESS_DEFECTS.singleQuotes, spanning(first, last));
  return [
    new Token(first.value.slice(1), { start: first.start + 1, end: first.end }),
    ...inner,
    new Token(last.value.slice(0, -1), { start: last.start, end: last.end - 1 }),
  ];
}
