// An address result lists its addresses twice: in `parts`, and in `mailboxes` and `groups`. A caller may change either.
import type { ParsedValue } from '../consumers/abstract-consumer.js';
import { getStockAddressTree } from '../consumers/address/address-tree.js';
import { findChangedMember, isUnchanged } from './changes.js';
import { findStoredReading } from './stored-parts.js';

/** An address result, as a caller may have left it. */
export interface AddressResult {
  readonly parts: readonly unknown[];
  readonly raw?: unknown;
  readonly mailboxes?: unknown;
  readonly groups?: unknown;
}

const memberOf = (part: unknown, key: string): unknown => Reflect.get(Object(part), key);
const isGroup = (part: unknown): boolean => memberOf(part, 'kind') === 'group';

function mailboxesIn(part: unknown): unknown {
  if (isGroup(part)) return memberOf(part, 'mailboxes');
  return memberOf(part, 'kind') === 'address' ? [part] : [];
}

/** Which of the result's `mailboxes` and `groups` is not what `parts` make, if any. */
function findMismatch(result: AddressResult, parts: readonly unknown[]): string | undefined {
  const lists = { mailboxes: parts.flatMap(mailboxesIn), groups: parts.filter(isGroup) };
  return findChangedMember(result, lists, ['groups', 'mailboxes']);
}

/** Today's reading of the result's `raw`. A result does not say whether it was pasted, so there are two candidates. */
function readOriginals({ raw }: AddressResult): ParsedValue[] {
  if (typeof raw !== 'string') return [];
  return [false, true].map((pasted) => getStockAddressTree().parse(raw, { pasted, maxLength: Infinity }));
}

/** The list of a result that holds the caller's change. Throws a RangeError if the lists disagree about what to write. */
export function pickEntries(result: AddressResult): readonly unknown[] {
  const { parts, mailboxes } = result;
  const mismatch = findMismatch(result, parts);
  if (mismatch === undefined) return parts;
  const originals = readOriginals(result);
  const hasTodaysParts = originals.some((original) => isUnchanged(parts, original.parts));
  if (!hasTodaysParts && originals.some((original) => findMismatch(result, original.parts) === undefined)) return parts;
  const hasOldParts = hasTodaysParts || originals.some((original) => findStoredReading(result, original));
  // With a group, `mailboxes` alone does not say where each address belongs.
  if (hasOldParts && mismatch === 'mailboxes' && !parts.some(isGroup) && Array.isArray(mailboxes)) return mailboxes;
  throw new RangeError(
    `Cannot write an address result whose "${mismatch}" and "parts" disagree. Pass an array of mailboxes and groups instead`,
  );
}
