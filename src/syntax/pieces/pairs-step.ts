import { BLANK, type Marks } from '../../consumers/helpers/marks.js';
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import type { DefectType, Span } from '../../diagnostics/defect.js';
import { singleRun } from '../../encoding/languages.js';
import { isSpace } from '../../encoding/white-space.js';
import { createDictionary } from '../../parts/dictionary.js';
import { ParameterPart } from '../../parts/parameter-part.js';
import { expecting, leftoverAfter } from '../engine/messages.js';
import type { PieceOutput } from '../engine/piece-output.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { inside, type Place, type Quoting } from '../engine/place.js';
import type { Plan, Step } from '../engine/plan.js';
import { isSameValue } from '../../format/changes.js';
import { mayQuote, readUnquoted, wordStops, writeWord } from '../engine/word-text.js';
import { readEntries } from './list.js';

/** The options of `pairs`, checked. */
export interface PairsRules {
  readonly separator: string;
  readonly assign: string;
  /** The known keys in lower case, and the plans of their values in the same order. */
  readonly keys: readonly string[];
  readonly plans: readonly Plan[];
  readonly space: boolean;
  readonly flags: boolean;
  readonly quote: Quoting;
  readonly expected: string;
}

// Printable ASCII without a space, quotation mark, parenthesis, question mark or backslash.
const PLAIN_KEY = /^[!#-'*->@-[\]-~]+$/;

/** The value of an unknown key. Parentheses that touch it are text, as in Microsoft's `SFS:(1)(2)`. */
function placeValue(place: Place): Step {
  const { stops } = place;
  const ends = stops.and(BLANK);
  const readWords = (reader: PieceReader): Span[] => {
    const words: Span[] = [];
    const { position } = reader;
    const glued = reader.measure(ends, reader.position);
    const isAllComments = reader.source[glued.start] === '(' && reader.peek(stops) >= glued.end;
    const isKept = glued.end > glued.start && !(isAllComments && reader.hasText(stops) && !stops.all.includes(BLANK));
    for (let word = isKept ? glued : null; word || reader.hasText(stops); word = null) {
      word ??= reader.measure(ends);
      words.push(word);
      reader.moveTo(word.end);
      if (stops.all.includes(BLANK)) break;
    }
    reader.moveTo(position);
    return words;
  };
  return {
    name: 'value',
    subConsumer: 'quotedString',
    isNext: () => true,
    read: (reader) =>
      readWords(reader)
        .map((word, _, all) => readUnquoted(reader, word, stops, all.length === 1))
        .join(' '),
    missing: () => '',
    write(value, output): void {
      const text = typeof value === 'number' ? String(value) : output.requireString(value);
      const isQuotedIfEmpty = place.quote === 'non-token' || (stops.all.includes(BLANK) && mayQuote(place));
      if (text === '' && !isQuotedIfEmpty) return;
      const isWordByWord = !stops.syntax.hasQuotes && !stops.all.includes(BLANK) && place.quote !== 'non-token';
      for (const word of isWordByWord ? text.split(' ') : [text]) writeWord(word, place, output);
    },
  };
}

/** `pairs` in its place. */
export class PairsStep implements Step {
  readonly name = 'pairs';
  /** The step for the values of unknown keys, and then one for each known key. */
  readonly children: readonly Step[];
  private readonly stops: Marks;
  private readonly wordEnds: Marks;
  private readonly keyStops: Marks;
  private readonly malformed: DefectType;
  private readonly conflicting: DefectType;
  private readonly leftover: DefectType;

  constructor(
    private readonly rules: PairsRules,
    private readonly place: Place,
  ) {
    const { separator, assign, keys, plans, quote, expected } = rules;
    this.stops = place.stops.and(separator);
    this.wordEnds = wordStops(this.stops);
    this.keyStops = this.wordEnds.and(assign);
    const inner = inside(place, { stops: this.stops, quote, isFollowed: false });
    const known = plans.map((plan, index) => plan.place({ ...inner, subject: `the value of "${keys[index] ?? ''}"` }));
    this.children = [placeValue(inner), ...known];
    this.malformed = expecting(PARAMETER_DEFECTS.malformedParameter, expected, place);
    this.conflicting = expecting(PARAMETER_DEFECTS.conflictingParameter, 'only one value for each key', place);
    this.leftover = leftoverAfter(`a pair in ${place.subject}`, this.stops);
  }

  isNext(reader: PieceReader): boolean {
    return reader.hasMark(this.rules.separator, this.stops) || this.startsEntry(reader);
  }

  read(reader: PieceReader): Record<string, unknown> {
    const pairs: Record<string, unknown> = createDictionary();
    let count = 0;
    readEntries(reader, this.rules.separator, this.stops, () => {
      if (!this.skipToEntry(reader)) return;
      this.readEntry(reader, pairs);
      count++;
      reader.skipLeftovers(this.stops, this.leftover);
    });
    reader.trace?.push(count);
    return pairs;
  }

  missing(): Record<string, string> {
    return createDictionary();
  }

  write(value: unknown, output: PieceOutput): void {
    const { separator, assign, keys, space, flags } = this.rules;
    const entries = output.requireEntries(value, this.place.isRoot);
    if (new Set(entries.map(([key]) => key.toLowerCase())).size < entries.length)
      throw output.refuse('a key is given twice');
    entries.forEach(([key, member], index) => {
      if (!PLAIN_KEY.test(key) || this.keyStops.occurIn(key))
        throw output.refuse(`the key ${JSON.stringify(key)} is not a plain word`);
      if (index > 0) output.addSeparator(separator, space);
      const isFlag = flags && member === true;
      output.add(key, false);
      output.shape.push(key.toLowerCase(), isFlag);
      if (isFlag) return;
      output.addMark(assign, false);
      output.writeMember(key, this.children[keys.indexOf(key.toLowerCase()) + 1] as Step, member);
    });
    output.shape.push(entries.length);
  }

  private startsPair(reader: PieceReader): boolean {
    const { start, end } = reader.measure(this.keyStops);
    const mark = reader.peek(this.stops, end);
    return end > start && mark < reader.limit && this.stops.syntax.has(this.rules.assign, reader.source, mark);
  }

  private startsFlag(reader: PieceReader): boolean {
    const { start, end } = reader.measure(this.keyStops);
    return PLAIN_KEY.test(reader.source.slice(start, end)) && reader.isAtStop(this.stops, end);
  }

  private startsEntry(reader: PieceReader): boolean {
    return this.startsPair(reader) || (this.rules.flags && this.startsFlag(reader));
  }

  /** Reports and skips words that are not a key. Tells whether an entry follows before the next mark. */
  private skipToEntry(reader: PieceReader): boolean {
    const start = reader.peek(this.stops);
    while (reader.hasText(this.stops) && !this.startsEntry(reader)) reader.skipTo(reader.measure(this.wordEnds).end);
    if (reader.position > start) reader.tokens.report(this.malformed, { start, end: reader.position });
    return reader.hasText(this.stops);
  }

  private readEntry(reader: PieceReader, pairs: Record<string, unknown>): void {
    const { start, end } = reader.measure(this.keyStops);
    const key = reader.source.slice(start, end).toLowerCase();
    reportDeceptiveText(key, { start, end }, reader.tokens);
    reader.skipTo(end);
    const isFlag = !reader.takeMark(this.rules.assign, this.stops);
    reader.trace?.push(key, isFlag);
    const index = this.rules.keys.indexOf(key) + 1;
    const value = isFlag || (this.isEmpty(reader) ? this.readEmpty(reader, index) : reader.readChild(index));
    const span = { start, end: reader.position };
    if (isFlag || index === 0) {
      const text = isFlag ? '' : (value as string);
      reader.addLeaf(new ParameterPart(key, { value: text, languages: singleRun(text) }, span));
    }
    if (!(key in pairs)) pairs[key] = value;
    else if (!isSameValue(pairs[key], value)) reader.tokens.report(this.conflicting, span);
  }

  /** Between blanks, `a= b=c` is an empty value and then a pair. */
  private isEmpty(reader: PieceReader): boolean {
    return (
      this.rules.separator === BLANK && isSpace(reader.source.charCodeAt(reader.position)) && this.startsPair(reader)
    );
  }

  private readEmpty(reader: PieceReader, index: number): unknown {
    const { limit } = reader;
    reader.limit = reader.position;
    const value = reader.readChild(index);
    reader.limit = limit;
    return value;
  }
}
