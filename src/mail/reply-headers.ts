import { type AddressPart, formatHeader, parseAddressList } from '../index.js';
import { allFields, type AnyHeaderBlock, firstField } from './fields.js';
import { REPLY_PREFIX, skip, withSingleSpaces } from './subject-prefixes.js';

/** A mailbox as both nodemailer and `formatHeader` take it. */
export interface Recipient {
  name: string;
  address: string;
}

/** The options of `replyHeaders`. */
export interface ReplyOptions {
  /** One's own addresses, to which no reply goes. */
  readonly self?: string | readonly string[] | undefined;
  /** Reply to all. */
  readonly all?: boolean | undefined;
}

/** The fields of a reply. Ids are in angle brackets. */
export interface ReplyHeaders {
  to: Recipient[];
  cc: Recipient[];
  subject: string;
  /** Left out if the message has no id. */
  inReplyTo?: string;
  references: string[];
}

type AddressField = 'From' | 'Reply-To' | 'To' | 'Cc' | 'Mail-Followup-To';

/** What `formatHeader` writes after the name; null for what it cannot write. */
function tryToWrite(name: string, value: { readonly email: string } | { readonly ids: string[] }): string | null {
  try {
    return formatHeader(name, value)
      .slice(name.length + 1)
      .trim();
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** Alike for all spellings of an address: in any letter case, and with its domain in Unicode or ASCII. */
function keyOf(email: string): string | null {
  return tryToWrite('To', { email })?.toLowerCase() ?? null;
}

function readSelf({ self = [] }: ReplyOptions): Set<string | null> {
  const given: unknown[] = [self].flat();
  if (!given.every((text) => typeof text === 'string'))
    throw new TypeError('self must be an address or an array of addresses');
  return new Set(given.flatMap((text) => parseAddressList(text).mailboxes.flatMap(({ email }) => keyOf(email) ?? [])));
}

function findRecipients(headers: AnyHeaderBlock, options: ReplyOptions): Pick<ReplyHeaders, 'to' | 'cc'> {
  const mailboxesOf = (name: AddressField): readonly AddressPart[] =>
    (name === 'To' || name === 'Cc' ? allFields(headers, name) : allFields(headers, name).slice(0, 1)).flatMap(
      ({ mailboxes }) => mailboxes,
    );
  const seen = readSelf(options);
  // Writing is the costly step, so each spelling is tried once.
  const keys = new Map<string, string | null>();
  const findKey = ({ email, domain }: AddressPart): string | null => {
    if (domain !== '' && !keys.has(email)) keys.set(email, keyOf(email));
    return keys.get(email) ?? null;
  };
  const isOwn = seen.size > 0 && mailboxesOf('From').some((mailbox) => seen.has(findKey(mailbox)));
  const take = (name: AddressField): Recipient[] =>
    mailboxesOf(name).flatMap((mailbox) => {
      const key = findKey(mailbox);
      if (key === null || seen.has(key)) return [];
      seen.add(key);
      return { name: mailbox.name, address: mailbox.email };
    });
  const followUp = options.all ? take('Mail-Followup-To') : [];
  if (followUp.length > 0) return { to: followUp, cc: [] };
  const first = take(isOwn ? 'To' : 'Reply-To');
  const to = first.length > 0 ? first : take(isOwn ? 'Reply-To' : 'From');
  const cc = options.all ? [...take('To'), ...take('Cc')] : [];
  return to.length > 0 ? { to, cc } : { to: cc, cc: [] };
}

function replySubject(headers: AnyHeaderBlock): string {
  const text = withSingleSpaces(firstField(headers, 'Subject')?.text ?? '');
  let start = 0;
  for (let next; (next = skip(REPLY_PREFIX, text, start)) > start;) start = next;
  return `Re: ${text.slice(start)}`.trimEnd();
}

/** RFC 5322 section 3.6.4. */
function findThread(headers: AnyHeaderBlock): Pick<ReplyHeaders, 'inReplyTo' | 'references'> {
  const idsOf = (name: 'Message-ID' | 'In-Reply-To' | 'References'): string[] =>
    (firstField(headers, name)?.ids ?? []).flatMap((id) => tryToWrite('References', { ids: [id] }) ?? []);
  const [inReplyTo] = idsOf('Message-ID');
  const [references, parents] = [idsOf('References'), idsOf('In-Reply-To')];
  const earlier = references.length === 0 && parents.length === 1 ? parents : references;
  return inReplyTo === undefined
    ? { references: earlier }
    : { inReplyTo, references: [...earlier.filter((id) => id !== inReplyTo), inReplyTo] };
}

/** The fields of a reply to a message. Addresses and ids that cannot be written are left out. */
export function replyHeaders(headers: AnyHeaderBlock, options: ReplyOptions = {}): ReplyHeaders {
  const unknownKey = Object.keys(options).find((key) => key !== 'self' && key !== 'all');
  if (unknownKey !== undefined) throw new TypeError(`options has an unknown key "${unknownKey}"; known are self, all`);
  if (options.all !== undefined && typeof options.all !== 'boolean') throw new TypeError('all must be a boolean');
  return { ...findRecipients(headers, options), subject: replySubject(headers), ...findThread(headers) };
}
