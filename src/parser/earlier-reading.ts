// Tells a result that an earlier release stored as JSON from one that the caller has changed.
import { findChangedMember, isUnchanged } from '../format/changes.js';
import { findStoredReading, hasOnlyWordsOf, type StoredPart, wordsOf } from '../format/stored-parts.js';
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

/** Whether a member differs from today's in some words, and has just those of them that the stored parts have. */
function followsParts(key: string, stored: object, today: Header, parts: readonly StoredPart[]): boolean {
  const wordsIn = (result: object): Set<string> => new Set(wordsOf({ [key]: Reflect.get(result, key) as unknown }));
  const [earlier, later, inParts] = [wordsIn(stored), wordsIn(today), new Set(wordsOf(parts))];
  const differing = [...earlier, ...later].filter((word) => earlier.has(word) !== later.has(word));
  return differing.length > 0 && differing.every((word) => earlier.has(word) === inParts.has(word));
}

/** Whether a release could have read the stored parts from `raw`, and the stored `members` agree with those parts. */
export function isEarlierReading(stored: object, today: Header, grammar: Grammar, members: readonly string[]): boolean {
  const reading = findStoredReading(stored, today);
  if (!reading) return false;
  const { parts, isSurelyEarlier } = reading;
  const { name, raw } = today;
  const rebuilt = grammar.result({ kind: 'custom', name, raw, parts: revive(parts, today), defects: [] });
  const agreesWith = (header: Header, key: string): boolean => !findChangedMember(stored, header, [key]);
  // A grammar of pieces cannot make its members again from the parts that its results show.
  if (rebuilt.parts.length < parts.length) {
    const agrees = (key: string): boolean => agreesWith(today, key) || followsParts(key, stored, today, parts);
    return !isUnchanged(parts, today.parts) && members.every((key) => key === 'parts' || agrees(key));
  }
  // The `tls` of Received is read from `raw`, so no part can vouch for it.
  const isEarlierTls = isSurelyEarlier && hasOnlyWordsOf(Reflect.get(stored, 'tls'), raw, Reflect.get(today, 'tls'));
  return members.every((key) => agreesWith(rebuilt, key) || (key === 'tls' && isEarlierTls));
}
