// What holds between the members of an address list: its separators, and the option `limit`.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { AddressGroupPart } from '../../../parts/address-group-part.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { isComment } from '../../helpers/words.js';

/** Whether a part is a mailbox or a group. */
export function isEntry(part: HeaderPart | undefined): part is AddressPart | AddressGroupPart {
  return part instanceof AddressPart || part instanceof AddressGroupPart;
}

/** Reports a member that is empty, or that holds several entries. */
export function reportMemberFaults(
  parts: readonly HeaderPart[],
  entries: readonly HeaderPart[],
  tokens: TokenIterator,
): void {
  if (parts.every(isComment)) {
    const { source, current, consumerStart: start } = tokens;
    const end = current === ',' ? tokens.end : tokens.start;
    if (current === ',' || source[start - 1] === ',') tokens.report(ADDRESS_DEFECTS.emptyMember, { start, end });
  } else for (const entry of entries.slice(1)) tokens.report(ADDRESS_DEFECTS.missingComma, entry);
}

/** Reports a `;` outside a group, and a `,` with nothing at all after it. */
export function reportSeparator(tokens: TokenIterator): void {
  const { current, source, end } = tokens;
  if (current === ';' && tokens.depth === 0) tokens.report(ADDRESS_DEFECTS.semicolonSeparator);
  if (current === ',' && (end === source.length || source[end] === ';')) tokens.report(ADDRESS_DEFECTS.emptyMember);
}

const createTally = (): { count: number } => ({ count: 0 });

/** Counts a member's entries, and tells whether the list now has all that `limit` asks for. */
export function reachesLimit(entries: readonly HeaderPart[], tokens: TokenIterator): boolean {
  if (tokens.options.limit === Infinity || tokens.depth > 0) return false;
  const tally = tokens.remember(createTally);
  tally.count += entries.filter(isEntry).length;
  return tally.count >= tokens.options.limit;
}

/** Cuts the finished list, which may pass `limit` where words turned out to be entries of their own. */
export function applyLimit(parts: readonly HeaderPart[], { depth, options }: TokenIterator): readonly HeaderPart[] {
  if (depth > 0 || parts.length <= options.limit) return parts;
  let count = 0;
  return parts.filter((part) => (isEntry(part) ? count++ : count) < options.limit);
}
