// name-addr = [display-name] angle-addr   (RFC 5322 section 3.4)
// group     = display-name ":" [group-list] ";" [CFWS]
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { spanning } from '../../../diagnostics/defect.js';
import { AddressGroupPart } from '../../../parts/address-group-part.js';
import type { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { QuotedStringPart } from '../../../parts/quoted-string-part.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { readPhrase } from '../../text/phrase.js';
import { isComment } from '../../text/words.js';
import { findBareAddresses, type PieceRange, skipComments } from '../repairs/bare-addresses.js';
import { addBareMailboxes, isColumnBreak, type Member } from '../repairs/bare-entries.js';
import { hasAtSign, splitIntoPieces } from './address-tokens.js';
import { commentsAround, createMailbox, nameFromComments } from './mailbox.js';

/** What a display name comes before. */
export type Anchor = AddressPart | AddressGroupPart;

/** Whether an address before `anchor` is a recipient that lacks its comma, rather than part of the name. */
function isRecipient(
  pieces: readonly HeaderPart[],
  { from, to }: PieceRange,
  anchor: Anchor,
  tokens: TokenIterator,
): boolean {
  const last = pieces[to - 1];
  if (!last?.value.includes('.')) return false;
  if (anchor instanceof AddressGroupPart) return tokens.source[anchor.end - 1] !== ';';
  const next = pieces[skipComments(pieces, to)];
  if (next) return tokens.options.pasted || next instanceof QuotedStringPart;
  return isColumnBreak(last, anchor, tokens) && pieces.slice(from, to).join('') !== anchor.email;
}

/** Repair: adds the recipients that stand before a name with no comma, and returns the name's own parts. */
function splitOffRecipients(lead: readonly HeaderPart[], anchor: Anchor, member: Member): readonly HeaderPart[] {
  if (!hasAtSign(lead)) return lead;
  const pieces = splitIntoPieces(lead);
  const recipients = findBareAddresses(pieces).filter((range) => isRecipient(pieces, range, anchor, member.tokens));
  return recipients.length > 0 ? addBareMailboxes(pieces, recipients, member) : lead;
}

/** Adds the mailbox or group that `anchor` makes with the parts before it and the comments after it. */
export function addNamedEntry(
  before: readonly HeaderPart[],
  anchor: Anchor,
  after: readonly HeaderPart[],
  member: Member,
): void {
  const { entries, factory, tokens } = member;
  const lead = splitOffRecipients(before, anchor, member);
  const span = spanning(lead[0] ?? anchor, after.at(-1) ?? anchor);
  const phrase = readPhrase(lead, factory, tokens);
  const comments = commentsAround(lead, anchor.comments, after);
  if (anchor instanceof AddressGroupPart) {
    if (lead.every(isComment)) tokens.report(ADDRESS_DEFECTS.missingGroupName, span);
    entries.push(
      factory.newAddressGroupPart(
        { name: phrase.value, mailboxes: anchor.mailboxes, comments, languages: phrase.languages },
        span,
      ),
    );
    return;
  }
  member.isNamedByComment = phrase.value === '';
  const name = member.isNamedByComment ? nameFromComments(after) : phrase;
  // A lone "<>" is reported already, and is no mailbox.
  if (name.value !== '' || anchor.email !== '')
    entries.push(createMailbox(factory, span, anchor, name, comments, anchor.route));
}
