// The pieces that are one word: a quoted string, or text up to white space or a mark.
import { BLANK, type Marks } from '../../consumers/text/marks.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import type { DefectType, Span } from '../../diagnostics/defect.js';
import { assertString, wrongType } from '../../diagnostics/errors.js';
import { isIpv4, isIpv6 } from '../../encoding/ip-address.js';
import { quote } from '../../encoding/syntax.js';
import { unfold } from '../../encoding/white-space.js';
import { hasUnwritable } from '../../format/text.js';
import { HeaderPart } from '../../parts/header-part.js';
import { QuotedStringPart } from '../../parts/quoted-string-part.js';
import { isEscaped, matchesAt } from '../../tokens/patterns.js';
import type { PieceOutput } from '../engine/piece-output.js';
import type { PieceReader } from '../engine/piece-reader.js';
import type { Step } from '../engine/plan.js';
import { Piece } from '../piece.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// After the mark "=", a "?" may begin an encoded word.
const NEEDS_QUOTES = /^$|[ \t"()\\]|=\?|^\?/;
const NEEDS_CARE = /[^!#-')-~]/;
// As in an address, a quoted string with more glued to it is read as written.
const QUOTED_LOCAL_PART = /^"[^"\\]*"(?=@)/;

/** The marks at which a word ends. */
export function wordStops(stops: Marks): Marks {
  return stops.hasComments ? stops.and(BLANK, '(') : stops.and(BLANK);
}

/** Reads the quoted string that fills `span` if that `isAlone`, or else the text as written. */
export function readUnquoted(reader: PieceReader, span: Span, isAlone = true): string {
  const { source, tokens } = reader;
  const { start, end } = span;
  const written = source.slice(start, end);
  reader.moveTo(end);
  if (!NEEDS_CARE.test(written)) return written;
  const reported = tokens.defects.length;
  const quoted =
    isAlone && source[start] === '"' && reader.lookahead.skipQuoted(start) === end
      ? reader.readEnclosed(start)
      : undefined;
  const text = quoted ? (quoted instanceof QuotedStringPart ? quoted.undecoded : quoted.value) : unfold(written);
  // A word is not decoded, so what looks like an encoded word in it cannot be a faulty one.
  if (text.includes('=?')) tokens.defects.length = reported;
  if (!quoted && /["(]/.test(text)) reportUnclosed(reader, span);
  reportDeceptiveText(text, span, tokens);
  reader.moveTo(end);
  return text;
}

function reportUnclosed({ source, lookahead, tokens }: PieceReader, { start, end }: Span): void {
  for (let index = start; index < end; index++) {
    const next = source[index] === '"' ? lookahead.skipQuoted(index) : lookahead.skipComment(index);
    const type = source[index] === '"' ? TEXT_DEFECTS.unclosedQuote : TEXT_DEFECTS.unclosedComment;
    if (next > index) index = next - 1;
    else if ('"('.includes(source.charAt(index)) && !isEscaped(source, index))
      tokens.report(type, { start: index, end: index + 1 });
  }
}

/** Writes text that is not decoded, in quotes where it would not be read back as one word. */
export function writeWord(text: string, stops: Marks, output: PieceOutput): void {
  const { utf8 } = output.writer;
  if (hasUnwritable(text, utf8))
    throw output.refuse(`it must be printable ${utf8 ? 'text' : 'ASCII'}, as it cannot be encoded here`);
  const bare = text.replace(QUOTED_LOCAL_PART, '');
  output.add(NEEDS_QUOTES.test(bare) || stops.occurIn(bare) ? quote(text) : text);
}

/** One sort of word. */
interface WordRule<Value> {
  readonly name: string;
  /** The value, or null for a word of another sort. */
  readonly parse: (word: string) => Value | null;
  readonly defect: DefectType;
  /** The word for a value; null for one that is not of this sort. */
  readonly spell: (value: unknown, output: PieceOutput) => string | null;
  /** Matches what belongs to the word although it may hold a mark. */
  readonly own?: RegExp;
}

/** A piece for one sort of word. */
function defineWord<Value>({ name, parse, defect, spell, own }: WordRule<Value>): Piece<Value> {
  const place = (stops: Marks): Step => {
    const ends = wordStops(stops);
    const measure = (reader: PieceReader): Span => {
      const start = reader.peek(stops);
      const ownEnd = own && matchesAt(own, reader.source, start) ? Math.min(own.lastIndex, reader.limit) : start;
      const span = reader.measure(ends, ownEnd);
      return ownEnd === start ? span : { start, end: span.end };
    };
    return {
      name,
      subConsumer: 'quotedString',
      isNext(reader): boolean {
        const { start, end } = measure(reader);
        return end > start && parse(reader.source.slice(start, end).replace(/^"(.*)"$/s, '$1')) !== null;
      },
      read(reader): Value | null {
        const span = measure(reader);
        if (span.end === span.start) return reader.miss(PIECE_DEFECTS.missingPiece, stops);
        const text = readUnquoted(reader, span);
        const value = parse(text);
        if (value === null) return reader.reject(defect, span);
        reader.addLeaf(new HeaderPart(name, typeof value === 'string' ? value : text, span));
        return value;
      },
      missing: () => null,
      write(value, output): void {
        output.require(value);
        const text = spell(value, output);
        if (text === null) throw output.refuse(defect.message);
        if (own && matchesAt(own, text, 0) && !stops.occurIn(text.slice(own.lastIndex))) output.add(text);
        else writeWord(text, ends, output);
      },
    };
  };
  return new Piece({ leads: [], marks: [], place });
}

/** A quoted string without its quotes, or text up to white space or a mark. It is not decoded. */
export const word: Piece<string> = /* @__PURE__ */ defineWord<string>({
  name: 'word',
  parse: (text) => text,
  defect: PIECE_DEFECTS.missingPiece,
  spell: (value, output) => output.requireString(value),
});

/** A decimal number, with or without a sign. */
export const number: Piece<number | null> = /* @__PURE__ */ defineWord<number>({
  name: 'number',
  parse: (text) => (NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : null),
  defect: PIECE_DEFECTS.malformedNumber,
  spell(value, output) {
    if (typeof value !== 'number') throw wrongType(output.label, 'a number', value);
    return Number.isFinite(value) ? String(value) : null;
  },
});

function parseIp(text: string): string | null {
  const address = text.replace(/^\[(?:ipv6:)?(.*)\]$/i, '$1');
  return isIpv4(address) || isIpv6(address) ? address : null;
}

/** An IPv4 or IPv6 address, with or without square brackets. */
export const ip: Piece<string | null> = /* @__PURE__ */ defineWord<string>({
  name: 'ip',
  parse: parseIp,
  defect: PIECE_DEFECTS.malformedIp,
  spell: (value, output) => parseIp(output.requireString(value)),
  own: /\[(?:ipv6:)?[\da-f:.]{2,45}\]|\d{1,3}(?:\.\d{1,3}){3}|(?:[\da-f]{0,4}:){2,7}(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4})/iy,
});

/** One of the words in any letter case, as it is spelled here. */
export function oneOf<const Word extends string>(words: readonly Word[]): Piece<Word | null> {
  if (!Array.isArray(words)) throw wrongType('words', 'an array of strings', words);
  const byKey = new Map<string, Word>();
  for (const choice of words as readonly Word[]) {
    assertString('Each of words', choice);
    if (choice === '' || byKey.has(choice.toLowerCase()))
      throw new RangeError(`oneOf has an empty or repeated word: ${JSON.stringify(choice)}`);
    byKey.set(choice.toLowerCase(), choice);
  }
  if (byKey.size === 0) throw new RangeError('oneOf needs at least one word');
  const parse = (text: string): Word | null => byKey.get(text.toLowerCase()) ?? null;
  return defineWord<Word>({
    name: 'oneOf',
    parse,
    defect: PIECE_DEFECTS.unknownWord,
    spell: (value, output) => parse(output.requireString(value)),
  });
}
