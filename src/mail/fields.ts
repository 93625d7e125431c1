import { DEFAULT_MAX_DEPTH } from '../diagnostics/limits.js';
import { Lookahead } from '../consumers/helpers/lookahead.js';
import {
  decodeWords,
  HeaderLimitError,
  type Header,
  type HeaderFor,
  HeaderSyntaxError,
  parseHeaders,
  type RawField,
} from '../index.js';

/** A header block, from `parseHeaders` or from a parser of your own. */
export interface AnyHeaderBlock {
  /** The fields in order, unparsed. */
  readonly fields: readonly RawField[];
  /** True if fields of one name were joined with commas, as the `Headers` of fetch joins them. */
  readonly joinsRepeatedFields?: boolean;
  /** Every field of that name, parsed, in order. */
  getAll(name: string): readonly Header[];
}

/** Whether an argument is a header block. */
export function isHeaderBlock(value: unknown): value is AnyHeaderBlock {
  return typeof (value as Partial<AnyHeaderBlock> | null | undefined)?.getAll === 'function';
}

/** Throws a TypeError unless an argument is a header block. */
export function assertHeaderBlock(headers: unknown): asserts headers is AnyHeaderBlock {
  if (!isHeaderBlock(headers))
    throw new TypeError('headers must be a header block, such as the result of parseHeaders');
}

/** Reads a value with the default parser. Unlike `parseHeader`, it does not throw at a length or a depth. */
export function readValue<Name extends string>(name: Name, raw: string): HeaderFor<Name> {
  // A block reports a field that nests too deep. A lone CR must not end the field's line.
  const block = parseHeaders(`${name}: ${raw.replace(/\r(?!\n)/g, ' ')}\n`, { maxLength: Infinity });
  return block.get(name) as HeaderFor<Name>;
}

/** The words of a value, with single spaces and without comments or quotes. A value that nests too deep stays as it is. */
export function withoutComments(raw: string): string {
  const lookahead = new Lookahead(raw, DEFAULT_MAX_DEPTH);
  let text = '';
  let done = 0;
  try {
    for (const { 0: mark, index } of raw.matchAll(/["(]/g)) {
      if (index < done) continue;
      const end = mark === '(' ? lookahead.skipComment(index) : lookahead.skipQuotedString(index);
      if (end === index) continue;
      text += raw.slice(done, index) + (mark === '(' ? '' : raw.slice(index + 1, end - 1));
      done = end;
    }
  } catch (error) {
    if (error instanceof HeaderLimitError) return raw;
    throw error;
  }
  const words = (text + raw.slice(done)).replace(/[ \t\r\n]+/g, ' ').trim();
  return words.includes('=?') ? decodeWords(words) : words;
}

/** The results of the block's own parser. Null if that parser throws, or gives another kind of result than ours. */
function readAsGiven(headers: AnyHeaderBlock, name: string): readonly Header[] | null {
  try {
    const found = headers.getAll(name);
    if (found.length === 0) return found;
    const defaultKind = readValue(name, '').kind;
    return found.every(({ kind }) => kind === defaultKind) ? found : null;
  } catch (error) {
    if (error instanceof HeaderSyntaxError) return null;
    throw error;
  }
}

/**
 * The fields of one name, parsed. If the block's parser is strict or has another grammar for the name, the default
 * parser reads them.
 */
export function allFields<Name extends string>(headers: AnyHeaderBlock, name: Name): readonly HeaderFor<Name>[] {
  assertHeaderBlock(headers);
  const key = name.toLowerCase();
  const found =
    readAsGiven(headers, name) ??
    headers.fields.filter((field) => field.name.toLowerCase() === key).map((field) => readValue(field.name, field.raw));
  return found as readonly HeaderFor<Name>[];
}

/** The values of the fields of one name, unparsed. */
export function rawValues(headers: AnyHeaderBlock, name: string): string[] {
  assertHeaderBlock(headers);
  const key = name.toLowerCase();
  const isNamed = (field: RawField): boolean => field.name.length === key.length && field.name.toLowerCase() === key;
  return headers.fields.filter(isNamed).map(({ raw }) => raw);
}

/** The addresses in the fields of some names, whichever grammar the block has for them. */
export function emailsOf(headers: AnyHeaderBlock, ...names: string[]): string[] {
  const values = names.flatMap((name) => rawValues(headers, name));
  return values.flatMap((raw) => readValue('To', raw).mailboxes.flatMap(({ email }) => email || []));
}

/** The decoded subject, or an empty string. */
export function subjectOf(headers: AnyHeaderBlock): string {
  return firstField(headers, 'Subject')?.text ?? '';
}

/** The first field of one name, parsed. */
export function firstField<Name extends string>(headers: AnyHeaderBlock, name: Name): HeaderFor<Name> | undefined {
  return allFields(headers, name)[0];
}
