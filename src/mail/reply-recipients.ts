// Who gets a reply (RFC 5322 section 3.6.3).
import type { AddressPart } from '../index.js';
import { addressKey } from './address-key.js';
import { allFields, type AnyHeaderBlock } from './fields.js';
import { tryToWrite } from './try-to-write.js';

/** A mailbox in the form that both nodemailer and `formatHeader` take. */
export interface Recipient {
  /** The display name, decoded. It is empty if the mailbox has none. */
  name: string;
  /** The address, such as `zoe@example.org`. */
  address: string;
}

/** The checked options of a reply. */
export interface ReplySettings {
  readonly isSelf: (email: string) => boolean;
  readonly all: boolean;
  readonly utf8: boolean;
}

type AddressField = 'From' | 'Reply-To' | 'To' | 'Cc' | 'Mail-Followup-To';

interface Recipients {
  to: Recipient[];
  cc: Recipient[];
}

/** The mailboxes that have an address. Only To and Cc may be repeated (RFC 5322 section 4.5.3). */
function mailboxesOf(headers: AnyHeaderBlock, name: AddressField): AddressPart[] {
  const fields = allFields(headers, name);
  const counted = name === 'To' || name === 'Cc' ? fields : fields.slice(0, 1);
  return counted.flatMap(({ mailboxes }) => mailboxes).filter(({ email }) => email !== '');
}

/** Chooses the fields to answer. `take` gives the recipients of a field that it has not given before. */
function choose(take: (name: AddressField) => Recipient[], isOwnMessage: boolean, all: boolean): Recipients {
  const followUp = all ? take('Mail-Followup-To') : [];
  if (followUp.length > 0) return { to: followUp, cc: [] };
  const preferred = take(isOwnMessage ? 'To' : 'Reply-To');
  const to = preferred.length > 0 ? preferred : take(isOwnMessage ? 'Reply-To' : 'From');
  const cc = all ? [...take('To'), ...take('Cc')] : [];
  return to.length > 0 ? { to, cc } : { to: cc, cc: [] };
}

/** The recipients of a reply, and the addresses that were left out because they cannot be written. */
export function findRecipients(
  headers: AnyHeaderBlock,
  { isSelf, all, utf8 }: ReplySettings,
): Recipients & { omitted: string[] } {
  const seen = new Set<string>();
  const omitted: string[] = [];
  const take = (field: AddressField): Recipient[] =>
    mailboxesOf(headers, field).flatMap(({ name, email }) => {
      const key = addressKey(email);
      if (seen.has(key)) return [];
      seen.add(key);
      if (isSelf(email)) return [];
      if (tryToWrite('To', { email }, { utf8 }) !== null) return { name, address: email };
      omitted.push(email);
      return [];
    });
  const isOwnMessage = mailboxesOf(headers, 'From').some(({ email }) => isSelf(email));
  return { ...choose(take, isOwnMessage, all), omitted };
}
