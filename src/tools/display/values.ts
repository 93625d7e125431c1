// A field on one line, for a person to read.
import type { Defect } from '../../diagnostics/defect.js';
import { ATEXT, isMimeToken, quote } from '../../encoding/syntax.js';
import { collapseSpace, trimSpace } from '../../encoding/white-space.js';
import { writeDate } from '../../format/date.js';
import type { BuiltInHeader } from '../../built-in-grammars/all.js';
import type { AddressGroupPart } from '../../parts/address-group-part.js';
import type { AddressPart } from '../../parts/address-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { Header } from '../../services/grammar.js';

const NEEDS_QUOTES = new RegExp(`[^${ATEXT} ]`);

/** A name, in quotes if it could be taken for syntax. */
export const quoteIfNeeded = (name: string): string => (NEEDS_QUOTES.test(name) ? quote(name) : name);

// These two go by `kind` and not by class, because a module of grammars may bring its own copy of the package.

/** Whether a part is a group. */
export const isGroup = (part: HeaderPart): part is AddressGroupPart => part.kind === 'group' && 'mailboxes' in part;

/** Whether a part is a mailbox. */
export const isMailbox = (part: HeaderPart): part is AddressPart => part.kind === 'address' && 'email' in part;

/** The mailboxes of a group. Any other part has none. */
export function membersOf(part: HeaderPart): readonly HeaderPart[] {
  return isGroup(part) ? part.mailboxes : [];
}

/** A mailbox or group with its name decoded. */
export function showEntry(part: HeaderPart): string {
  if (isGroup(part))
    return `${quoteIfNeeded(part.name)}:${part.mailboxes.map((member) => ` ${showEntry(member)}`).join(',')};`;
  if (isMailbox(part)) return part.name === '' ? part.email : `${quoteIfNeeded(part.name)} <${part.email}>`;
  return `(${part.value})`;
}

/** A value as JSON. A bigint, which a user's grammar may give, becomes a string. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, member: unknown) => (typeof member === 'bigint' ? String(member) : member));
}

// A user's grammar may give its results a built-in `kind`. Only the built-in result has this member too.
// prettier-ignore
const MEMBER_BY_KIND = new Map(Object.entries({
  address: 'mailboxes', text: 'text', generic: 'text', parameters: 'params', date: 'offsetMinutes', ids: 'ids', urls: 'urls',
  'list-id': 'description', keywords: 'keywords', received: 'by', 'authentication-results': 'results', tags: 'tags',
}));
const COMMON_MEMBERS = ['kind', 'name', 'raw', 'parts', 'defects'];

/** Whether a result has the shape of a built-in grammar's. */
export function isBuiltIn(header: Header): header is BuiltInHeader {
  const member = MEMBER_BY_KIND.get(header.kind);
  return member !== undefined && member in header;
}

function showMembers(header: Header): string {
  const members = Object.entries(header).filter(
    ([key, value]) => !COMMON_MEMBERS.includes(key) && value !== undefined && typeof value !== 'function',
  );
  const show = (value: unknown): string =>
    isMailbox(Object(value) as HeaderPart) ? showEntry(value as HeaderPart) : toJson(value);
  return members.map(([key, value]) => `${key}=${show(value)}`).join(' ');
}

/** The decoded value of a field. */
export function showValue(header: Header): string {
  const asWritten = (): string => trimSpace(collapseSpace(header.raw));
  if (!isBuiltIn(header)) return showMembers(header) || asWritten();
  switch (header.kind) {
    case 'address':
      return header.parts.map(showEntry).join(', ') || asWritten();
    case 'text':
    case 'generic':
      return header.text;
    case 'parameters':
      return [
        header.value,
        ...Object.entries(header.params).map(([name, value]) => `${name}=${isMimeToken(value) ? value : quote(value)}`),
      ].join('; ');
    case 'date':
      return header.date && header.date.getUTCFullYear() > 1900 && header.date.getUTCFullYear() < 9999
        ? writeDate(header).join(' ')
        : asWritten();
    case 'ids':
      return header.ids.map((id) => `<${id}>`).join(' ') || asWritten();
    case 'urls':
      return header.urls.map((url) => `<${url}>`).join(', ') || asWritten();
    case 'list-id':
      return header.id === null
        ? header.description
        : `${quoteIfNeeded(header.description)} <${header.id}>`.trimStart();
    case 'keywords':
      return header.keywords.map(quoteIfNeeded).join(', ');
    default:
      return asWritten();
  }
}

/** A defect in one line. */
export function showDefect({ severity, message, code }: Defect): string {
  return `${severity}: ${message} [${code}]`;
}
