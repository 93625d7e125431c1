import type { LanguageRun } from '../encoding/languages.js';
import { writeAddresses } from '../format/addresses.js';
import { isDate, writeDate } from '../format/date.js';
import { roomAfter } from '../format/fold.js';
import { writeIds } from '../format/lists.js';
import { writeParameters } from '../format/parameters.js';
import { stringOf, writeAsGiven, writeText } from '../format/text.js';
import { joinParts } from '../parts/tagged-text.js';
import type { FieldWriter, Header } from '../services/grammar.js';
import { defineGrammar } from './definition.js';
import { readPlainText } from './shortcuts/plain-text.js';
import { unlessReplaced } from './shortcuts/shortcut.js';

/**
 * The result for a field of text. Subject and unknown fields have the kind `text`.
 * MIME-Version and similar fields have the kind `generic`, and their `text` leaves comments out.
 */
export interface TextHeader extends Header {
  readonly kind: 'text' | 'generic';
  readonly text: string;
  /** `text`, split wherever its language changes (RFC 2231). */
  readonly languages: readonly LanguageRun[];
}

/** The result for the parts of a text. */
export function toTextHeader(kind: TextHeader['kind'], { name, raw, parts, defects }: Header): TextHeader {
  const { value: text, languages } = joinParts(parts);
  return { kind, name, raw, text, languages, parts, defects };
}

/** A field that we do not know is written as the shape of its value suggests. */
function writeByShape(value: unknown, writer: FieldWriter): string[] {
  const { name, utf8 } = writer;
  const has = (key: string): boolean => typeof value === 'object' && value !== null && key in value;
  if (isDate(value) || has('offsetMinutes')) return writeDate(value);
  if (Array.isArray(value) || ['email', 'address', 'mailboxes', 'group'].some(has))
    return writeAddresses(value, utf8, roomAfter(name));
  if (has('ids')) return writeIds(value, utf8);
  if (has('params'))
    return writeParameters(value, String(Reflect.get(Object(value), 'value')).includes('/') ? 2 : 1, writer);
  if (has('raw') && !has('text')) return writeAsGiven(value, writer);
  return writeText(stringOf(name, value, 'text'), utf8, roomAfter(name));
}

/** Free text. It also reads every name that no grammar lists. */
export const TEXT = /* @__PURE__ */ defineGrammar({
  fields: [],
  root: 'unstructured',
  result: (header) => toTextHeader('text', header),
  shortcut: /* @__PURE__ */ unlessReplaced(['unstructured'], readPlainText),
  format: writeByShape,
});
