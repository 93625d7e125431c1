import { parseAddrSpec } from '../consumers/address/addr-spec-consumer.js';
import { getStockAddressTree } from '../consumers/address/address-tree.js';
import { isEntry } from '../consumers/address/rules/list-rules.js';
import { isInvalid } from '../diagnostics/defect.js';
import { assertObject, assertString, wrongType } from '../diagnostics/errors.js';
import { hasEncodedWord } from '../encoding/encoded-word-pattern.js';
import { toUnicodeDomain } from '../encoding/idna-unicode.js';
import { toAsciiDomain } from '../encoding/idna.js';
import { isAscii, isDotAtom, quote } from '../encoding/syntax.js';
import { AddressGroupPart } from '../parts/address-group-part.js';
import { type AddressResult, pickEntries } from './address-result.js';
import { appendToLast } from './fold.js';
import { writePhrase } from './text.js';

/** A mailbox to write: `{ name, email }`, nodemailer's `{ name, address }`, or a string that holds exactly one mailbox. */
export type MailboxInput =
  | string
  | { readonly name?: string | null | undefined; readonly email: string }
  | { readonly name?: string | null | undefined; readonly address: string };

/** A group to write: `{ name, mailboxes }`, or nodemailer's `{ name, group }`. */
export type GroupInput =
  | { readonly name: string; readonly mailboxes: readonly MailboxInput[] }
  | { readonly name: string; readonly group: readonly MailboxInput[] };

type EntryKey =
  'kind' | 'value' | 'name' | 'email' | 'localPart' | 'domain' | 'address' | 'mailboxes' | 'group' | 'parts';
type Entry = Partial<Record<EntryKey, unknown>>;

// Line breaks, NUL, and the characters that some programs take for a line break.
// eslint-disable-next-line no-control-regex
const BREAKS_LINE = /[\0\n-\r\x1c-\x1e\x80-\x9f\u2028\u2029]/;
// Legal inside quotes, but other readers drop them and so read another address.
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x1f\x7f]/;
// dtext also allows commas and brackets, in which other parsers would find more recipients.
const SAFE_LITERAL = /^\[[\w.:-]+\]$/;

function refuse(email: string, reason: string): RangeError {
  return new RangeError(`Cannot write the address ${JSON.stringify(email.slice(0, 300))}: ${reason}`);
}

/** The address in its plainest spelling. Throws a RangeError unless it is one well-formed address. */
export function writeAddrSpec(email: string, utf8: boolean): string {
  if (BREAKS_LINE.test(email)) throw refuse(email, 'it holds a line break or NUL');
  const { address, defects } = parseAddrSpec(email);
  const defect = defects.find(isInvalid);
  if (defect || !address) throw refuse(email, defect?.message ?? 'it is empty');
  const { localPart } = address;
  if (CONTROL.test(address.email)) throw refuse(email, 'it holds a control character');
  if (!utf8 && !isAscii(localPart)) throw refuse(email, 'its local part is not ASCII, which needs the option utf8');
  if (address.domain.startsWith('[') && !SAFE_LITERAL.test(address.domain))
    throw refuse(email, 'its domain literal is not an IP address');
  const ascii = toAsciiDomain(address.domain);
  if (ascii === null) throw refuse(email, 'IDNA cannot convert its domain to ASCII');
  // Converting to ASCII and back normalises letter case, width and the ideographic full stop.
  const domain = utf8 && !isAscii(address.domain) ? toUnicodeDomain(ascii) : ascii;
  if (hasEncodedWord(`${localPart}@${domain}`))
    throw refuse(email, 'it holds an encoded word, which other readers would decode');
  // Readers take the single quotes in <'a@x.test'> for Outlook's, and drop them.
  const isBare = isDotAtom(localPart) && !(localPart.startsWith("'") && domain.endsWith("'"));
  return `${isBare ? localPart : quote(localPart)}@${domain}`;
}

/** A string may hold one mailbox or group, with at most one address, so that text from a form cannot add a recipient. */
function parseOneMailbox(text: string): Entry {
  if (BREAKS_LINE.test(text.replace(/\r?\n(?=[ \t])/g, ''))) throw refuse(text, 'it holds a line break');
  const { parts, defects } = getStockAddressTree().parse(text);
  const [mailbox] = parts;
  if (parts.length !== 1 || !isEntry(mailbox) || (mailbox instanceof AddressGroupPart && mailbox.mailboxes.length > 1))
    throw refuse(text, 'a string must hold one mailbox; read a list with parseAddressList first');
  const defect = defects.find(isInvalid);
  if (defect) throw refuse(text, defect.message);
  return mailbox;
}

function toEntry(input: unknown): Entry {
  if (typeof input === 'string') return parseOneMailbox(input);
  assertObject('An address', input);
  return input;
}

/** The name of a mailbox or group. */
export function displayNameOf({ name }: Entry): string {
  const text = name ?? '';
  assertString('name', text);
  return text;
}

/** The entries of anything that stands for a list. */
export function listEntries(addresses: unknown): Entry[] {
  if (Array.isArray(addresses)) return addresses.map(toEntry).filter((entry) => entry.kind !== 'comment');
  if (typeof addresses !== 'string' && (typeof addresses !== 'object' || addresses === null)) {
    throw wrongType('addresses', 'a mailbox, a group, an array of them or an address header', addresses);
  }
  const entry = toEntry(addresses);
  return Array.isArray(entry.parts) ? listEntries(pickEntries(entry as AddressResult)) : [entry];
}

/** Whether a parsed mailbox has a new `localPart` or `domain`, but its old `email`. Its `value` keeps that old `email`. */
function hasChangedHalf({ value, localPart, domain }: Entry, email: string): boolean {
  if (value !== email || typeof localPart !== 'string' || typeof domain !== 'string') return false;
  if (email === `${localPart}@${domain}`) return false;
  const { address } = parseAddrSpec(email);
  // A user's part factory may have respelled `email` alone.
  const normalize = (left: string, right: string): string => `${left}@${toAsciiDomain(right) ?? right}`.toLowerCase();
  return address?.valid === true && normalize(address.localPart, address.domain) !== normalize(localPart, domain);
}

/** The address of a mailbox. */
export function emailOf(entry: Entry): string {
  const email = entry.email ?? entry.address;
  assertString('email', email);
  if (hasChangedHalf(entry, email))
    throw refuse(email, 'its "localPart" or "domain" was changed; change "email" instead');
  return email;
}

function addMailbox(words: string[], entry: Entry, utf8: boolean, firstLength?: number): void {
  const email = writeAddrSpec(emailOf(entry), utf8);
  const name = writePhrase(displayNameOf(entry), utf8, firstLength);
  for (const word of name) words.push(word);
  // The brackets also keep a "=?" from pairing with a "?=" in a later entry.
  words.push(name.length > 0 || email.includes('=?') ? `<${email}>` : email);
}

function addGroup(words: string[], entry: Entry, members: unknown, utf8: boolean, firstLength?: number): void {
  if (!Array.isArray(members)) throw wrongType("A group's members", 'an array', members);
  const name = writePhrase(displayNameOf(entry), utf8, firstLength);
  for (const word of name.length > 0 ? name : ['""']) words.push(word);
  // An encoded word must not touch a special character (RFC 2047 section 5).
  if (name.at(-1)?.startsWith('=?')) words.push(':');
  else appendToLast(words, ':');
  members.map(toEntry).forEach((member, index) => {
    if (member.mailboxes ?? member.group) throw new RangeError('A group cannot hold another group');
    if (index > 0) appendToLast(words, ',');
    addMailbox(words, member, utf8);
  });
  appendToLast(words, ';');
}

/** The words of an address list; `firstLength` is the room on the first line. */
export function writeAddresses(addresses: unknown, utf8: boolean, firstLength?: number): string[] {
  const words: string[] = [];
  listEntries(addresses).forEach((entry, index) => {
    const members = entry.mailboxes ?? entry.group;
    const room = index === 0 ? firstLength : undefined;
    if (index > 0) appendToLast(words, ',');
    if (members === undefined) addMailbox(words, entry, utf8, room);
    else addGroup(words, entry, members, utf8, room);
  });
  return words;
}
