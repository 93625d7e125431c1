import { parseAddrSpec } from '../consumers/address/addr-spec-consumer.js';
import { wrongType } from '../diagnostics/errors.js';
import { displayNameOf, emailOf, listEntries } from '../format/addresses.js';
import { formatAddressList, type MailboxInput } from '../index.js';
import { addressKey } from './address-key.js';
import type { Recipient } from './reply-recipients.js';

/** What `toRecipients` takes: an address result, an array of mailboxes, or undefined for a field that is absent. */
export type MailboxList = { readonly mailboxes: readonly MailboxInput[] } | readonly MailboxInput[] | undefined;

function readRecipients(list: unknown): Recipient[] {
  if (list === undefined) return [];
  const mailboxes: unknown = Array.isArray(list) ? list : Reflect.get(Object(list), 'mailboxes');
  if (!Array.isArray(mailboxes))
    throw wrongType('A list', 'an address result, an array of mailboxes or undefined', list);
  return listEntries(mailboxes).flatMap((entry) => {
    const members = entry.mailboxes ?? entry.group;
    if (members !== undefined) return readRecipients(members);
    const [name, email] = [displayNameOf(entry), emailOf(entry)];
    // This throws for a mailbox that cannot be written.
    formatAddressList({ name, email }, { utf8: true });
    return { name, address: parseAddrSpec(email).address?.email ?? email };
  });
}

/**
 * The mailboxes of all the lists as new `{ name, address }` objects, which nodemailer takes. Each address comes once,
 * where it first stood, with the first name that it has. An address that cannot be written throws a RangeError.
 */
export function toRecipients(...lists: readonly MailboxList[]): Recipient[] {
  const byKey = new Map<string, Recipient>();
  for (const recipient of lists.flatMap(readRecipients)) {
    const key = addressKey(recipient.address);
    const first = byKey.get(key);
    if (first) first.name ||= recipient.name;
    else byKey.set(key, recipient);
  }
  return [...byKey.values()];
}
