// The pieces that are one word: a quoted string, or text up to white space or a mark.
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import type { DefectType, Span } from '../../diagnostics/defect.js';
import { assertString, wrongType } from '../../diagnostics/errors.js';
import { isIpv4, isIpv6 } from '../../encoding/ip-address.js';
import { HeaderPart } from '../../parts/header-part.js';
import { matchesAt } from '../../tokens/patterns.js';
import { expecting, listChoices } from '../engine/messages.js';
import type { PieceOutput } from '../engine/piece-output.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { type Place, withoutUsedMarks } from '../engine/place.js';
import type { Step } from '../engine/plan.js';
import { placeNeedsQuotes, readUnquoted, wordStops, writeQuoted, writeWord } from '../engine/word-text.js';
import { Piece } from '../piece.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;
// A number up to its last sign, which may be that of an exponent.
const SIGNS = /[+-]?\d+(?:\.\d+)?e[+-](?=\d)|[+-](?=\.?\d)/iy;

/** One sort of word. */
interface WordRule<Value> {
  readonly name: string;
  readonly expected: string;
  /** The value, or null for a word of another sort. */
  readonly parse: (word: string) => Value | null;
  readonly defect: DefectType;
  /** The word for a value; null for one that is not of this sort. */
  readonly spell: (value: unknown, output: PieceOutput) => string | null;
  /** Matches what belongs to the word although it may hold a mark. */
  readonly own?: RegExp;
  /** Where a mark that cannot come again is part of the word. By default the word ends there. */
  readonly usedMarks?: 'anywhere' | 'as a sign';
  readonly write?: typeof writeWord;
}

/** A piece for one sort of word. */
function defineWord<Value>(rule: WordRule<Value>): Piece<Value> {
  const { name, expected, parse, defect, spell, own, usedMarks, write = writeWord } = rule;
  const placeWord = (given: Place): Step => {
    const place = usedMarks === 'anywhere' ? withoutUsedMarks(given) : given;
    const { stops } = place;
    const coming = stops.withoutUsed();
    const hidesSigns = usedMarks === 'as a sign' && stops.all.some((mark) => /[+-]/.test(mark));
    const missing = expecting(PIECE_DEFECTS.missingPiece, expected, place);
    const malformed = expecting(defect, expected, place);
    const ends = wordStops(stops);
    /** The end of the word's first characters, in which marks do not count. */
    const skipOwn = (text: string, start: number): number => {
      if (own) return matchesAt(own, text, start) ? own.lastIndex : start;
      if (!hidesSigns || !matchesAt(SIGNS, text, start)) return start;
      const end = SIGNS.lastIndex;
      return coming.occurIn(text.slice(start, end)) ? start : end;
    };
    const measure = (reader: PieceReader): Span => {
      const start = reader.peek(stops);
      const ownEnd = Math.min(skipOwn(reader.source, start), reader.limit);
      const span = reader.measure(ends, ownEnd);
      return ownEnd === start ? span : { start, end: span.end };
    };
    return {
      name,
      subConsumer: 'quotedString',
      isNext(reader): boolean {
        const { start, end } = measure(reader);
        const text = reader.source.slice(start, end);
        return end > start && parse(stops.syntax.hasQuotes ? text.replace(/^"(.*)"$/s, '$1') : text) !== null;
      },
      read(reader): Value | null {
        const span = measure(reader);
        if (span.end === span.start) return reader.miss(missing, stops);
        const text = readUnquoted(reader, span, stops);
        const value = parse(text);
        if (value === null) return reader.reject(malformed, span);
        reader.addLeaf(new HeaderPart(name, typeof value === 'string' ? value : text, span));
        return value;
      },
      missing: () => null,
      write(value, output): void {
        output.require(value);
        const text = spell(value, output);
        if (text === null) throw output.refuse(`it must be ${expected}`);
        const ownEnd = skipOwn(text, 0);
        const isOwn = ownEnd > 0 && !stops.occurIn(text.slice(ownEnd));
        if (isOwn && !placeNeedsQuotes(text, place)) output.add(text);
        else write(text, place, output);
      },
    };
  };
  return new Piece({ expected, leads: [], marks: [], place: placeWord });
}

/** A quoted string without its quotes, or text up to white space or a mark. It is not decoded. */
export const word: Piece<string> = /* @__PURE__ */ defineWord<string>({
  name: 'word',
  expected: 'a word',
  parse: (text) => text,
  defect: PIECE_DEFECTS.missingPiece,
  usedMarks: 'anywhere',
  spell: (value, output) => output.requireString(value),
});

/** Reads as `word` does, and always writes a quoted string. Use it where a standard requires the quotes. */
export const quoted: Piece<string> = /* @__PURE__ */ defineWord<string>({
  name: 'word',
  expected: 'a quoted string',
  parse: (text) => text,
  defect: PIECE_DEFECTS.missingPiece,
  usedMarks: 'anywhere',
  spell: (value, output) => output.requireString(value),
  write: writeQuoted,
});

/** A number in full, where `String` would give `1e-7` or `1e+21`. */
function spellDecimal(value: number): string {
  const [mantissa = '', exponent] = String(Math.abs(value)).split('e');
  if (exponent === undefined) return String(value);
  const digits = mantissa.replace('.', '');
  const power = Number(exponent);
  return (value < 0 ? '-' : '') + (power < 0 ? `0.${'0'.repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, '0'));
}

/** A decimal number, with or without a sign. */
export const number: Piece<number | null> = /* @__PURE__ */ defineWord<number>({
  name: 'number',
  expected: 'a number',
  parse(text) {
    const value = NUMBER.test(text) ? Number(text) : NaN;
    return Number.isFinite(value) ? value : null;
  },
  defect: PIECE_DEFECTS.malformedNumber,
  usedMarks: 'as a sign',
  spell(value, output) {
    if (typeof value !== 'number') throw wrongType(output.label, 'a number', value);
    return Number.isFinite(value) ? spellDecimal(value) : null;
  },
});

/** A whole number, with or without a sign. It must lie within `Number.MAX_SAFE_INTEGER` of zero. */
export const integer: Piece<number | null> = /* @__PURE__ */ defineWord<number>({
  name: 'integer',
  expected: 'an integer',
  // Adding 0 turns -0 into 0.
  parse: (text) => (INTEGER.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) + 0 : null),
  defect: PIECE_DEFECTS.malformedNumber,
  usedMarks: 'as a sign',
  spell(value, output) {
    if (typeof value !== 'number') throw wrongType(output.label, 'a number', value);
    return Number.isSafeInteger(value) ? String(value) : null;
  },
});

function parseIp(text: string): string | null {
  const address = text.replace(/^\[(?:ipv6:)?(.*)\]$/i, '$1');
  return isIpv4(address) || isIpv6(address) ? address : null;
}

/** An IPv4 or IPv6 address, with or without square brackets. */
export const ip: Piece<string | null> = /* @__PURE__ */ defineWord<string>({
  name: 'ip',
  expected: 'an IP address',
  parse: parseIp,
  defect: PIECE_DEFECTS.malformedIp,
  spell: (value, output) => parseIp(output.requireString(value)),
  own: /\[(?:ipv6:)?[\da-f:.]{2,45}\]|\d{1,3}(?:\.\d{1,3}){3}|(?:[\da-f]{0,4}:){2,7}(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4})/iy,
});

/** Reads one of `words` in any letter case, and gives that word as you spelled it. */
export function oneOf<const Word extends string>(words: readonly Word[]): Piece<Word | null> {
  if (!Array.isArray(words)) throw wrongType('s.oneOf: words', 'an array of strings', words);
  const byKey = new Map<string, Word>();
  for (const choice of words as readonly Word[]) {
    assertString('s.oneOf: each of words', choice);
    if (choice === '' || byKey.has(choice.toLowerCase()))
      throw new RangeError(`oneOf has an empty or repeated word: ${JSON.stringify(choice)}`);
    byKey.set(choice.toLowerCase(), choice);
  }
  if (byKey.size === 0) throw new RangeError('oneOf needs at least one word');
  const parse = (text: string): Word | null => byKey.get(text.toLowerCase()) ?? null;
  return defineWord<Word>({
    name: 'oneOf',
    expected: listChoices([...byKey.values()].map((choice) => JSON.stringify(choice))),
    parse,
    defect: PIECE_DEFECTS.unknownWord,
    spell: (value, output) => parse(output.requireString(value)),
  });
}
