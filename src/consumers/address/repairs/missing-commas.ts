// Repair: in `ann@example.com "Bo" <bo@example.org>`, the first address is a recipient that lacks its comma.
import { AddressGroupPart } from '../../../parts/address-group-part.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { QuotedStringPart } from '../../../parts/quoted-string-part.js';
import type { WordRange } from '../../helpers/words.js';
import { hasAtSign, splitIntoWords } from '../rules/address-tokens.js';
import type { Member } from '../rules/member.js';
import type { Anchor } from '../rules/named-entries.js';
import { findBareAddresses, skipComments } from './bare-addresses.js';
import { addBareMailboxes } from './bare-entries.js';

/** Whether an address before `anchor` is a recipient that lacks its comma, rather than part of the name. */
function isRecipient(
  words: readonly HeaderPart[],
  { from, to }: WordRange,
  anchor: Anchor,
  { tokens, dialect }: Member,
): boolean {
  const last = words[to - 1];
  if (!last?.value.includes('.')) return false;
  if (anchor instanceof AddressGroupPart) return tokens.source[anchor.end - 1] !== ';';
  const next = words[skipComments(words, to)];
  if (next) return !dialect.needsCommas || next instanceof QuotedStringPart;
  return dialect.isColumnBreak(last, anchor, tokens) && words.slice(from, to).join('') !== anchor.email;
}

/** Adds the recipients that stand before a name with no comma, and returns the name's own parts. */
export function splitOffRecipients(lead: readonly HeaderPart[], anchor: Anchor, member: Member): readonly HeaderPart[] {
  if (!hasAtSign(lead)) return lead;
  const words = splitIntoWords(lead);
  const recipients = findBareAddresses(words).filter((range) => isRecipient(words, range, anchor, member));
  return recipients.length > 0 ? addBareMailboxes(words, recipients, member) : lead;
}
