// The shapes in which other libraries and APIs hand over fields, and the checks on them.
import { wrongType } from '../../diagnostics/errors.js';

/** One field that another library or an API has split off, or one of a block's `fields`. A missing value counts as empty. */
export type FieldEntry =
  | {
      /** The field's name, from the Gmail API, Microsoft Graph or Amazon SES. */
      readonly name?: string | null | undefined;
      /** The field's value. */
      readonly value?: string | null | undefined;
    }
  | {
      /** The field's name, from Postmark. */
      readonly Name?: string | null | undefined;
      /** The field's value. */
      readonly Value?: string | null | undefined;
    }
  | {
      /** The field's name, from postal-mime's `headers`. */
      readonly key: string;
      /** The name as the sender spelled it. If it is there, it replaces `key`. */
      readonly originalKey?: string | null | undefined;
      /** The field's value. */
      readonly value?: string | null | undefined;
    }
  | {
      /** The field's name, from mailparser or mailsplit. It is not read, because `line` has the name too. */
      readonly key: string;
      /** The whole field, with one character for each byte. */
      readonly line: string;
    }
  // TypeScript infers `[['To', 'a']]` in a variable as string[][], so a tuple would refuse it.
  | readonly (string | null | undefined)[];

/**
 * Fields that are already split: a list of entries or `[name, value]` pairs, or a plain object of values by name. In an
 * object, an array makes one field for each item, and a missing value is skipped.
 */
export type FieldList = Iterable<FieldEntry> | Readonly<Record<string, string | readonly string[] | null | undefined>>;

/** An entry of any shape, written as a field. */
export interface EntryLine {
  /** How a defect refers to the entry, such as `block[2]`. It holds none of the entry's text. */
  readonly label: string;
  /** The name, the colon and the value. */
  readonly line: string;
  /** The name that `line` must start with. Null if the entry gave a whole line, which has one character for each byte. */
  readonly name: string | null;
}

const ENTRY_SHAPES = '[name, value], { name, value }, { Name, Value }, { key, value } or { key, line }';
const ENTRY_KEYS = ['name', 'Name', 'key', 'originalKey'];

/** The built-in type of a value. Unlike `instanceof`, this works for a value from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function isIterable(value: object): value is Iterable<FieldEntry> {
  return typeof Reflect.get(value, Symbol.iterator) === 'function';
}

function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether a value is an iterable or a plain object. Its entries are checked as they are read. */
export function isFieldList(value: unknown): value is FieldList {
  return typeof value === 'object' && value !== null && (isIterable(value) || isPlainObject(value));
}

/** Whether a list is the `Headers` of fetch, or its `entries()`. Polyfills have no tag, so `append` gives them away. */
export function isFetchHeaders(list: FieldList): boolean {
  const tag = tagOf(list);
  if (tag === 'URLSearchParams' || tag === 'FormData') return false;
  return tag.startsWith('Headers') || typeof Reflect.get(list, 'append') === 'function';
}

function textOf(label: string, value: unknown): string {
  const text = value ?? '';
  if (typeof text !== 'string') throw wrongType(label, 'a string', value);
  return text;
}

function fromPair(label: string, givenName: unknown, value: unknown): EntryLine {
  const name = textOf(`The name of ${label}`, givenName);
  return { label, name, line: `${name}: ${textOf(`The value of ${label}`, value)}` };
}

/** Whether an entry is one of a block's `fields`, or a result. The `value` of a result is not the whole value of its field. */
function isOwnField(entry: Record<string, unknown>): boolean {
  return 'name' in entry && 'raw' in entry && ('kind' in entry || !('value' in entry));
}

function fromObject(label: string, entry: Record<string, unknown>): EntryLine {
  if (isOwnField(entry)) return fromPair(label, entry.name, entry.raw);
  if ('key' in entry && 'line' in entry && !('value' in entry))
    return { label, name: null, line: textOf(`The line of ${label}`, entry.line) };
  // Without this check, `{ name, text }` would pass as a name whose value is missing.
  const strayKey = Object.keys(entry).find((key) => !ENTRY_KEYS.includes(key));
  const valueKey = 'Name' in entry || 'Value' in entry ? 'Value' : 'value';
  if (strayKey !== undefined && !(valueKey in entry))
    throw new TypeError(`${label} has "${strayKey}" but no "${valueKey}"; an entry must be ${ENTRY_SHAPES}`);
  const pair = fromPair(label, entry.name ?? entry.Name ?? entry.originalKey ?? entry.key, entry[valueKey]);
  // postal-mime keeps the obsolete space of `From : a` in its keys.
  return 'originalKey' in entry ? { ...pair, name: pair.name?.trimEnd() ?? null } : pair;
}

function fromEntry(label: string, entry: unknown): EntryLine {
  if (Array.isArray(entry)) {
    if (entry.length > 2) throw new TypeError(`${label} must be [name, value], but it has ${entry.length} items`);
    return fromPair(label, entry[0], entry[1]);
  }
  if (tagOf(entry) !== 'Object') throw wrongType(label, ENTRY_SHAPES, entry);
  return fromObject(label, entry as Record<string, unknown>);
}

/** postal-mime splits the `From ` line of an mbox at the colon in its time, and lists it as a field. */
function isMboxLine(entry: FieldEntry): boolean {
  return 'originalKey' in entry && /^From +\S/.test(entry.originalKey ?? '');
}

/** mailparser and mailsplit leave a file's UTF-8 byte-order mark in its first line. */
function withoutByteOrderMark(entry: EntryLine): EntryLine {
  return entry.name === null ? { ...entry, line: entry.line.replace(/^\xef\xbb\xbf/, '') } : entry;
}

/** Each entry of a list in turn. One of the wrong type throws a TypeError that gives its index or key. */
export function* readEntries(list: FieldList): Generator<EntryLine, void, undefined> {
  if (isIterable(list)) {
    let index = 0;
    for (const entry of list) {
      const line = fromEntry(`block[${index}]`, entry);
      if (index++ > 0) yield line;
      else if (!isMboxLine(entry)) yield withoutByteOrderMark(line);
    }
    return;
  }
  for (const [index, [name, values]] of Object.entries(list).entries()) {
    for (const value of [values].flat()) {
      if (value === undefined || value === null) continue;
      yield { ...fromPair(`block[${JSON.stringify(name)}]`, name, value), label: `Object.keys(block)[${index}]` };
    }
  }
}
