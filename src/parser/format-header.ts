import { isInvalid } from '../diagnostics/defect.js';
import { type GroupInput, type MailboxInput, writeAddresses } from '../format/addresses.js';
import type { DateInput } from '../format/date.js';
import { foldField, joinWords } from '../format/fold.js';
import { type FormatOptions, resolveFormatOptions } from '../format/options.js';
import type { ParameterInput } from '../format/parameters.js';
import type { AddressHeader } from '../grammars/address.js';
import { type BuiltInHeader, DEFINITIONS } from '../grammars/all.js';
import type { Definition } from '../grammars/definition.js';
import { TEXT } from '../grammars/text.js';
import type { Header } from '../services/grammar.js';
import { assertFieldName } from './grammar-registry.js';
import { parseHeader } from './header-parser.js';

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

/** What the format functions take for an address list. */
export type AddressInput = AddressHeader | MailboxInput | GroupInput | readonly (MailboxInput | GroupInput)[];

/** Writes mailboxes and groups as an address list on one line. An address that is not well-formed throws a RangeError. */
export function formatAddressList(addresses: AddressInput, options?: FormatOptions): string {
  return joinWords(writeAddresses(addresses, resolveFormatOptions(options).utf8));
}

function readWellFormed(name: string, value: string): Header {
  const header = parseHeader(name, value);
  const defect = header.defects.find(isInvalid);
  if (defect) throw new RangeError(`value is no well-formed ${name}: ${defect.message}`);
  return header;
}

/** Writes `Name: value`, folded with CRLF and without a final line end. No input can add a field or a recipient. */
export function formatHeader(name: string, value: HeaderValueInput, options?: FormatOptions): string {
  assertFieldName('name', name);
  const { format } =
    Object.values<Definition>(DEFINITIONS).find(({ fields }) => fields.includes(name.toLowerCase())) ?? TEXT;
  return foldField(
    name,
    format(value, { name, ...resolveFormatOptions(options), read: (text) => readWellFormed(name, text) }),
  );
}
