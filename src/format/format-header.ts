import { isInvalid } from '../diagnostics/defect.js';
import { wrongType } from '../diagnostics/errors.js';
import { isMimeToken } from '../encoding/syntax.js';
import { trimSpace, unfold } from '../encoding/white-space.js';
import type { BuiltInGrammars } from '../services/built-in-grammars.js';
import { findGrammarName } from '../services/field-names.js';
import { assertFieldName } from '../services/grammar-registry.js';
import { parseHeader } from '../services/header-parser.js';
import type { BuiltInHeader } from '../services/headers.js';
import { type AddressInput, emailOf, listEntries, writeAddresses, writeAddrSpec } from './addresses.js';
import { type DateInput, isDate, writeDate } from './date.js';
import { ENCODED_LINE_LENGTH, foldField } from './fold.js';
import { writeIds, writeKeywords, writeListId, writeUrls } from './lists.js';
import { type FormatOptions, wantsUtf8 } from './options.js';
import { type ParameterInput, writeParameters } from './parameters.js';
import { hasUnwritable, splitAtFoldingPoints, writePhrase, writeText } from './text.js';

/** What `formatHeader` takes: a parse result, or the plain values that the field holds. */
export type HeaderValueInput =
  | BuiltInHeader
  | AddressInput
  | ParameterInput
  | DateInput
  | { readonly text: string }
  | { readonly ids: readonly string[] }
  | { readonly urls: readonly string[] }
  | { readonly keywords: readonly string[] }
  | { readonly id: string; readonly description?: string | undefined };

interface Field {
  readonly name: string;
  readonly value: unknown;
  readonly utf8: boolean;
  /** The room for an encoded word after the name. */
  readonly room: number;
}

function stringOf({ name, value }: Field, key: 'text' | 'raw'): string {
  const text: unknown = typeof value === 'string' ? value : Reflect.get(Object(value), key);
  if (typeof text !== 'string') throw wrongType(`value for ${name}`, 'a string or a parse result', value);
  return text;
}

/** A string for a structured field is read first, and must be well-formed. */
function structured({ name, value }: Field): unknown {
  if (typeof value !== 'string') return value;
  const header = parseHeader(name, value);
  const defect = header.defects.find(isInvalid);
  if (defect) throw new RangeError(`value is no well-formed ${name}: ${defect.message}`);
  return header;
}

function writeReturnPath({ value, utf8 }: Field): string[] {
  const [mailbox, second] = value === '' || value === '<>' ? [] : listEntries(value);
  if (second) throw new RangeError('value must hold at most one address for a return path');
  return [`<${mailbox ? writeAddrSpec(emailOf(mailbox), utf8) : ''}>`];
}

function writeGeneric(field: Field): string[] {
  const text = stringOf(field, 'text');
  return isMimeToken(text) ? [text] : writePhrase(text, field.utf8, field.room);
}

/** Trace and signature fields are only folded anew; they allow no encoded words. */
function writeAsGiven(field: Field): string[] {
  const text = trimSpace(unfold(stringOf(field, 'raw')));
  if (hasUnwritable(text, field.utf8))
    throw new RangeError(`value for ${field.name} must be printable ${field.utf8 ? 'text' : 'ASCII'}`);
  return splitAtFoldingPoints(text);
}

/** A field that we do not know is written as the shape of its value suggests. */
function writeByShape(field: Field): string[] {
  const { value, utf8, room } = field;
  const has = (key: string): boolean => typeof value === 'object' && value !== null && key in value;
  if (isDate(value) || has('offsetMinutes')) return writeDate(value);
  if (Array.isArray(value) || ['email', 'address', 'mailboxes', 'group'].some(has))
    return writeAddresses(value, utf8, room);
  if (has('ids')) return writeIds(value, false, utf8);
  if (has('params'))
    return writeParameters(value, String(Reflect.get(Object(value), 'value')).includes('/') ? 2 : 1, utf8);
  return writeText(stringOf(field, 'text'), utf8, room);
}

const WRITERS: Readonly<Record<keyof BuiltInGrammars, (field: Field) => string[]>> = {
  address: ({ value, utf8, room }) => writeAddresses(value, utf8, room),
  returnPath: writeReturnPath,
  text: writeByShape,
  generic: writeGeneric,
  contentType: (field) => writeParameters(structured(field), 2, field.utf8),
  contentDisposition: (field) => writeParameters(structured(field), 1, field.utf8),
  date: (field) => writeDate(structured(field)),
  ids: ({ name, value, utf8 }) => writeIds(value, /-id$/i.test(name), utf8),
  urls: ({ value, utf8 }) => writeUrls(value, utf8),
  listId: ({ value, utf8, room }) => writeListId(value, utf8, room),
  keywords: ({ value, utf8 }) => writeKeywords(value, utf8),
  received: writeAsGiven,
  authenticationResults: writeAsGiven,
  tags: writeAsGiven,
};

/** Writes `Name: value`, folded with CRLF and without a final line end. No input can add a field or a recipient. */
export function formatHeader(name: string, value: HeaderValueInput, options?: FormatOptions): string {
  assertFieldName('name', name);
  const field = { name, value, utf8: wantsUtf8(options), room: ENCODED_LINE_LENGTH - `${name}: `.length };
  return foldField(name, WRITERS[findGrammarName(name.toLowerCase())](field));
}
