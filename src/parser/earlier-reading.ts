// Tells a result that an earlier release stored as JSON from one that the caller has changed.
import { findChangedMember, isUnchanged } from '../format/changes.js';
import {
  findStoredReading,
  hasOnlyWordsOf,
  type StoredPart,
  type StoredReading,
  wordsOf,
} from '../format/stored-parts.js';
import { AuthenticationResultPart } from '../parts/authentication-result-part.js';
import { DatePart } from '../parts/date-part.js';
import { HeaderPart } from '../parts/header-part.js';
import { ReceivedHostPart } from '../parts/received-host-part.js';
import type { Grammar, Header } from '../services/grammar.js';

/** Gives stored parts their classes back, since a grammar finds its parts with `instanceof`. */
function revive(parts: readonly StoredPart[], today: Header): HeaderPart[] {
  const prototypes = new Map<string, object>([
    ['from', ReceivedHostPart.prototype],
    ['by', ReceivedHostPart.prototype],
    ['date', DatePart.prototype],
    ['authentication-result', AuthenticationResultPart.prototype],
    ...today.parts.map((part) => [part.kind, Object.getPrototypeOf(part)] as [string, object]),
  ]);
  return parts.map((part) => {
    const date = typeof part.date === 'string' && { date: new Date(part.date) };
    return Object.setPrototypeOf({ ...part, ...date }, prototypes.get(part.kind) ?? HeaderPart.prototype) as HeaderPart;
  });
}

/** Whether the members took the words of the stored parts as today's members take the words of today's parts. */
function followsParts(stored: object, reading: StoredReading, today: Header, members: readonly string[]): boolean {
  if (!reading.hasOtherDefects && isUnchanged(reading.parts, today.parts)) return false;
  const wordsIn = (result: object, keys: readonly string[]): Set<string> =>
    new Set(keys.flatMap((key) => wordsOf({ [key]: Reflect.get(result, key) as unknown })));
  const values = members.filter((key) => key !== 'parts');
  const [earlier, earlierParts] = [wordsIn(stored, values), wordsIn(stored, ['parts'])];
  const [later, laterParts] = [wordsIn(today, values), wordsIn(today, ['parts'])];
  // With the same words, the members differ in a number or in their order, which no part can vouch for.
  if (isUnchanged([...earlier].sort(), [...later].sort())) return !findChangedMember(stored, today, values);
  return (
    [...earlier].every((word) => earlierParts.has(word) || later.has(word)) &&
    [...earlierParts].every((word) => earlier.has(word) || (laterParts.has(word) && !later.has(word)))
  );
}

/** Whether a release could have read the stored parts from `raw`, and the stored `members` agree with those parts. */
export function isEarlierReading(stored: object, today: Header, grammar: Grammar, members: readonly string[]): boolean {
  const reading = findStoredReading(stored, today);
  if (!reading) return false;
  const { name, raw } = today;
  const rebuilt = grammar.result({ kind: 'custom', name, raw, parts: revive(reading.parts, today), defects: [] });
  // A grammar of pieces cannot make its members again from the parts that its results show.
  if (rebuilt.parts.length < reading.parts.length) return followsParts(stored, reading, today, members);
  // The `tls` of Received is read from `raw`, so no part can vouch for it.
  const isEarlierTls =
    reading.isSurelyEarlier && hasOnlyWordsOf(Reflect.get(stored, 'tls'), raw, Reflect.get(today, 'tls'));
  return !findChangedMember(stored, rebuilt, isEarlierTls ? members.filter((key) => key !== 'tls') : members);
}
