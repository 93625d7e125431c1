// A result that was stored as JSON may hold a reading that a later release has corrected. It may also hold a change by
// the caller, such as a redacted address. A reading takes its words from `raw`, and a change brings or removes words.
import type { ParsedValue } from '../consumers/abstract-consumer.js';
import { isIpv4, isIpv6 } from '../encoding/ip-address.js';
import { HeaderPart } from '../parts/header-part.js';
import { isObject, isUnchanged } from './changes.js';

/** A part after a trip through JSON. */
export type StoredPart = Pick<HeaderPart, 'kind' | 'value' | 'start' | 'end'> & { readonly date?: unknown };

/** The parts of a stored result. */
export interface StoredReading {
  readonly parts: readonly StoredPart[];
  /** Whether the parts have offsets that we no longer give, or lack a member that we have added. No redaction does that. */
  readonly isSurelyEarlier: boolean;
  /** Whether we now find other defects in its `raw`. */
  readonly hasOtherDefects: boolean;
}

// A host name, an IP address or a mail address is one word, so that a piece of it does not count as text of `raw`.
const WORD = /[^\s()<>[\]"\\;,=/]+/g;
// A user, a prefix, a port or a final dot, as in `(root@pc.example. [IPv6:::1])` or `192.0.2.7:25`.
const AROUND_A_HOST = /\([^\s()@]*@|ipv6:|:\d+(?![\w.:])|\.(?!\w)/gi;
// These members hold no text of the field.
const NOT_TEXT = ['kind', 'date'];
// The keys of these members are text of the field too.
const DICTIONARIES = ['properties', 'params'];
// What releases have overlooked in a part. Any other member that has become empty was removed by the caller.
const OVERLOOKED = ['hostname', 'otherWords', 'date', 'offsetMinutes', 'method'];
// What releases have added to parts.
const ADDED = ['otherWords'];

const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === '';

/** The words in all strings of a value, and in the keys of its dictionaries. */
export function wordsOf(value: unknown): string[] {
  if (!isObject(value)) return typeof value === 'string' ? (value.toLowerCase().match(WORD) ?? []) : [];
  return Object.entries(value).flatMap(([key, member]: [string, unknown]) =>
    NOT_TEXT.includes(key) ? [] : wordsOf(DICTIONARIES.includes(key) ? Object.entries(member ?? {}) : member),
  );
}

/** Whether each word of `stored` is a word of `source`, or of today's reading of it, which may be decoded. */
export function hasOnlyWordsOf(stored: unknown, source: string, today: unknown): boolean {
  const known = new Set(wordsOf([source, source.replace(AROUND_A_HOST, ' '), today]));
  return wordsOf(stored).every((word) => known.has(word));
}

/** Whether `stored` is empty anywhere that `today` is not. */
function lacksText(stored: unknown, today: unknown): boolean {
  if (!isObject(today)) return isEmpty(stored) && !isEmpty(today);
  return Object.entries(today).some(
    ([key, member]) => !OVERLOOKED.includes(key) && lacksText(Reflect.get(Object(stored), key), member),
  );
}

/** A part that is still a HeaderPart was made by this release, so it cannot hold an earlier reading. */
function isStoredPart(part: unknown): part is StoredPart {
  if (!isObject(part) || part instanceof HeaderPart) return false;
  const { kind, value, start, end } = part as Partial<StoredPart>;
  return typeof kind === 'string' && typeof value === 'string' && Number.isInteger(start) && Number.isInteger(end);
}

/** Releases garbled some damaged encoded words, and UTF-16 without a byte-order mark. `raw` does not hold that text. */
function isGarbled({ value }: StoredPart, source: string): boolean {
  return /=\?utf-?16\?/i.test(source) || (source.includes('=?') && value.includes('\ufffd'));
}

/** A caller may mask an IP address with a word that the clause has too, such as `unknown`. */
function hasMaskedIp(part: StoredPart): boolean {
  const ip: unknown = Reflect.get(Object(Reflect.get(part, 'host')), 'ip');
  return typeof ip === 'string' && !isIpv4(ip) && !isIpv6(ip);
}

function isInOrder(parts: readonly StoredPart[]): boolean {
  return parts.every(({ start }, index) => start > (parts[index - 1]?.start ?? -1));
}

const codesOf = (defects: readonly unknown[]): unknown[] =>
  defects.map((defect): unknown => Reflect.get(Object(defect), 'code'));

/** The parts of a stored result, if a release could have read them from the `raw` of `today`. Otherwise null. */
export function findStoredReading(
  { parts, defects }: { readonly parts?: unknown; readonly defects?: unknown },
  today: ParsedValue,
): StoredReading | null {
  if (!Array.isArray(parts) || !parts.every(isStoredPart) || !isInOrder(parts) || parts.some(hasMaskedIp)) return null;
  const unmatched = new Map<number, StoredPart>(today.parts.map((part) => [part.start, part]));
  const hasOtherDefects = Array.isArray(defects) && !isUnchanged(codesOf(defects), codesOf(today.defects));
  let isSurelyEarlier = false;
  for (const part of parts) {
    const twin = unmatched.get(part.start);
    unmatched.delete(part.start);
    const source = today.raw.slice(part.start, part.end);
    if (!hasOnlyWordsOf(part, source, [twin, isGarbled(part, source) && part.value])) return null;
    const isSameText = twin?.end === part.end;
    if (isSameText && lacksText(part, twin)) return null;
    // A date cannot be looked up in `raw`. But where a date was corrected, its defects changed too.
    if (isSameText && !hasOtherDefects && !isUnchanged(part.date, twin.date)) return null;
    isSurelyEarlier ||= !isSameText || ADDED.some((key) => key in twin && !(key in part));
  }
  // The caller has removed any part that only today's reading has. Only free `words` were not always kept.
  const isComplete = [...unmatched.values()].every(({ kind }) => kind === 'words');
  return isSurelyEarlier || isComplete ? { parts, isSurelyEarlier, hasOtherDefects } : null;
}
