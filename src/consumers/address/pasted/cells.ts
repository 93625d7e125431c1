// An address never reaches from one cell into the next.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { spanOf } from '../../../diagnostics/defect.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { findBareAddresses } from '../repairs/bare-addresses.js';
import type { WordRange } from '../../helpers/words.js';
import { CELL_BREAK } from './layout.js';

/** Whether two parts lie in different cells. */
export function isCellBreak(
  before: HeaderPart | undefined,
  after: HeaderPart | undefined,
  { source }: TokenIterator,
): boolean {
  return !!before && !!after && source.slice(before.end, after.start).includes(CELL_BREAK);
}

/** With a space beside its `@`, an address is a guess. Without a dot in the domain it is a name, such as `Ann @ Work`. */
function checkAddress(words: readonly HeaderPart[], tokens: TokenIterator): boolean {
  const span = spanOf(words);
  const written = tokens.source.slice(span.start, span.end);
  if (!/ @|@ /.test(written)) return true;
  const hasDot = written.includes('.', written.indexOf('@'));
  if (hasDot) tokens.report(ADDRESS_DEFECTS.spaceInAddress, span);
  return hasDot;
}

/** The addresses without angle brackets in each cell of `words`. */
export function findAddressesInCells(words: readonly HeaderPart[], tokens: TokenIterator): WordRange[] {
  const addresses: WordRange[] = [];
  for (let start = 0, end = 1; end <= words.length; end++) {
    if (end < words.length && !isCellBreak(words[end - 1], words[end], tokens)) continue;
    const cell = words.slice(start, end);
    for (const { from, to } of findBareAddresses(cell))
      if (checkAddress(cell.slice(from, to), tokens)) addresses.push({ from: start + from, to: start + to });
    start = end;
  }
  return addresses;
}
