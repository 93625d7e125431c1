// A field on one line, for a person to read.
import type { Defect } from '../diagnostics/defect.js';
import { ATEXT, isMimeToken, quote } from '../encoding/syntax.js';
import { collapseSpace, trimSpace } from '../encoding/white-space.js';
import { writeDate } from '../format/date.js';
import type { BuiltInHeader } from '../grammars/all.js';
import { AddressGroupPart } from '../parts/address-group-part.js';
import { AddressPart } from '../parts/address-part.js';
import type { HeaderPart } from '../parts/header-part.js';

const NEEDS_QUOTES = new RegExp(`[^${ATEXT} ]`);

const showName = (name: string): string => (NEEDS_QUOTES.test(name) ? quote(name) : name);

/** A mailbox or group with its name decoded, in quotes where it could be taken for syntax. */
export function showEntry(part: HeaderPart): string {
  if (part instanceof AddressGroupPart)
    return `${showName(part.name)}:${part.mailboxes.map((member) => ` ${showEntry(member)}`).join(',')};`;
  if (part instanceof AddressPart) return part.name === '' ? part.email : `${showName(part.name)} <${part.email}>`;
  return `(${part.value})`;
}

/** The decoded value of a field. */
export function showValue(header: BuiltInHeader): string {
  const asWritten = (): string => trimSpace(collapseSpace(header.raw));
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
      return header.id === null ? header.description : `${showName(header.description)} <${header.id}>`.trimStart();
    case 'keywords':
      return header.keywords.map(showName).join(', ');
    default:
      return asWritten();
  }
}

/** A defect in one line. */
export function showDefect({ severity, message, code }: Defect): string {
  return `${severity}: ${message} [${code}]`;
}

/** A field's line, then a line for each kind of repair or warning. Obsolete syntax is left to `--explain`. */
export function summarize(header: BuiltInHeader): string[] {
  const notes = new Set(header.defects.filter(({ severity }) => severity !== 'obsolete').map(showDefect));
  return [`${header.name}: ${showValue(header)}`, ...[...notes].map((note) => `  ! ${note}`)];
}
