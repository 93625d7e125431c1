// name-addr = [display-name] angle-addr   (RFC 5322 section 3.4)
// group     = display-name ":" [group-list] ";" [CFWS]
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { spanning } from '../../../diagnostics/defect.js';
import { AddressGroupPart } from '../../../parts/address-group-part.js';
import type { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { readPhrase } from '../../helpers/phrase.js';
import { isComment } from '../../helpers/words.js';
import { commentsAround, createMailbox, nameFromComments } from './mailbox.js';
import type { Member } from './member.js';

/** What follows a display name: an address in angle brackets, or the members of a group. */
export type Anchor = AddressPart | AddressGroupPart;

/** Adds the mailbox or group that `anchor` makes with the parts before it and the comments after it. */
export function addNamedEntry(
  lead: readonly HeaderPart[],
  anchor: Anchor,
  after: readonly HeaderPart[],
  member: Member,
): void {
  const { entries, factory, tokens } = member;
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
  // A lone "<>" has been reported already, and is not a mailbox.
  if (name.value !== '' || anchor.email !== '')
    entries.push(createMailbox(factory, span, anchor, name, comments, anchor.route));
}
