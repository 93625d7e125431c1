import { BLANK, checkMark, hasMark, type Marks } from '../../consumers/text/marks.js';
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import type { Span } from '../../diagnostics/defect.js';
import { assertObject } from '../../diagnostics/errors.js';
import { singleRun } from '../../encoding/languages.js';
import { isSpace } from '../../encoding/white-space.js';
import { createDictionary } from '../../parts/dictionary.js';
import { ParameterPart } from '../../parts/parameter-part.js';
import type { PieceOutput } from '../engine/piece-output.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { inherit, type Plan, type Step } from '../engine/plan.js';
import { isSameValue } from '../engine/same-value.js';
import { type AnyPiece, type Flat, type InputOf, Piece, planOf, type ValueOf } from '../piece.js';
import { readEntries } from './list.js';
import type { PieceFields } from './record.js';
import { readUnquoted, wordStops, writeWord } from './words.js';

/** The options of `pairs`. */
export interface PairsOptions<Keys extends PieceFields> {
  /** The mark between two pairs; `' '` stands for any white space. */
  readonly separator: string;
  /** The mark between a key and its value. Default: `=`. */
  readonly assign?: string | undefined;
  /** The pieces for the values of known keys. */
  readonly keys?: Keys | undefined;
}

// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- no keys is the point
type NoKeys = Record<never, AnyPiece>;

/** What `pairs` gives. It has no prototype. */
export type PairsValue<Keys extends PieceFields> = [keyof Keys] extends [never]
  ? Readonly<Record<string, string>>
  : Flat<{ readonly [Key in keyof Keys & string as Lowercase<Key>]?: ValueOf<Keys[Key]> }> &
      Readonly<Record<string, string>>;

/** What `pairs` writes. A pair whose value is undefined is left out. */
export type PairsInput<Keys extends PieceFields> =
  | ({ readonly [Key in keyof Keys & string as Lowercase<Key>]?: InputOf<Keys[Key]> | undefined } & Readonly<
      Record<string, string | number | undefined | InputOf<Keys[keyof Keys]>>
    >)
  | undefined;

/** The value of an unknown key. Parentheses that touch it are text, as in Microsoft's `SFS:(1)(2)`. */
function placeValue(stops: Marks): Step {
  const ends = stops.and(BLANK);
  const readWords = (reader: PieceReader): Span[] => {
    const words: Span[] = [];
    const glued = reader.measure(ends, reader.position);
    const isAllComments = reader.source[glued.start] === '(' && reader.peek(stops) >= glued.end;
    const isKept = glued.end > glued.start && !(isAllComments && reader.hasText(stops) && !stops.all.includes(BLANK));
    for (let word = isKept ? glued : null; word || reader.hasText(stops); word = null) {
      word ??= reader.measure(ends);
      words.push(word);
      reader.moveTo(word.end);
      if (stops.all.includes(BLANK)) break;
    }
    return words;
  };
  return {
    name: 'value',
    subConsumer: 'quotedString',
    isNext: () => true,
    read: (reader) =>
      readWords(reader)
        .map((word, _, all) => readUnquoted(reader, word, all.length === 1))
        .join(' '),
    missing: () => '',
    write(value, output): void {
      const text = typeof value === 'number' ? String(value) : output.requireString(value);
      if (text !== '' || stops.all.includes(BLANK)) writeWord(text, stops, output);
    },
  };
}

class PairsStep implements Step {
  readonly name = 'pairs';
  readonly children: readonly Step[];
  private readonly stops: Marks;
  private readonly wordEnds: Marks;
  private readonly keyStops: Marks;

  constructor(
    private readonly separator: string,
    private readonly assign: string,
    private readonly keys: readonly string[],
    plans: readonly Plan[],
    outer: Marks,
  ) {
    this.stops = outer.and(separator);
    this.wordEnds = wordStops(this.stops);
    this.keyStops = this.wordEnds.and(assign);
    this.children = [placeValue(this.stops), ...plans.map((plan) => plan.place(this.stops))];
  }

  isNext(reader: PieceReader): boolean {
    return reader.hasMark(this.separator, this.stops) || this.startsPair(reader, reader.peek(this.stops));
  }

  read(reader: PieceReader): Record<string, unknown> {
    const pairs: Record<string, unknown> = createDictionary();
    readEntries(reader, this.separator, this.stops, () => {
      if (!this.skipToPair(reader)) return;
      this.readPair(reader, pairs);
      reader.skipLeftovers(this.stops);
    });
    return pairs;
  }

  missing(): Record<string, string> {
    return createDictionary();
  }

  write(value: unknown, output: PieceOutput): void {
    const pairs = value ?? {};
    assertObject(output.label, pairs);
    const entries = Object.entries(pairs).filter(([, member]) => member !== undefined);
    output.shape.push(entries.length);
    if (new Set(entries.map(([key]) => key.toLowerCase())).size < entries.length)
      throw output.refuse('a key is given twice');
    entries.forEach(([key, member], index) => {
      if (!/^[!#-'*->@-[\]-~]+$/.test(key) || this.keyStops.occurIn(key))
        throw output.refuse(`the key ${JSON.stringify(key)} is no plain word`);
      if (index > 0) output.addMark(this.separator);
      output.add(key, false);
      output.addMark(this.assign, false);
      output.writeMember(key, this.children[this.keys.indexOf(key.toLowerCase()) + 1] as Step, member);
    });
  }

  private startsPair(reader: PieceReader, start: number): boolean {
    const { end } = reader.measure(this.keyStops, start);
    const mark = reader.peek(this.stops, end);
    return end > start && mark < reader.limit && hasMark(this.assign, reader.source, mark);
  }

  /** Reports and skips words that are no key. Tells whether a pair follows before the next mark. */
  private skipToPair(reader: PieceReader): boolean {
    const start = reader.peek(this.stops);
    while (reader.hasText(this.stops) && !this.startsPair(reader, reader.peek(this.stops)))
      reader.moveTo(reader.measure(this.wordEnds).end);
    if (reader.position > start)
      reader.tokens.report(PARAMETER_DEFECTS.malformedParameter, { start, end: reader.position });
    return reader.hasText(this.stops);
  }

  private readPair(reader: PieceReader, pairs: Record<string, unknown>): void {
    const { start, end } = reader.measure(this.keyStops);
    const key = reader.source.slice(start, end).toLowerCase();
    reportDeceptiveText(key, { start, end }, reader.tokens);
    reader.moveTo(end);
    reader.takeMark(this.assign, this.stops);
    const index = this.keys.indexOf(key) + 1;
    const value = this.isEmpty(reader) ? this.readEmpty(reader, index) : reader.readChild(index);
    const span = { start, end: reader.position };
    if (index === 0)
      reader.addLeaf(new ParameterPart(key, { value: value as string, languages: singleRun(value as string) }, span));
    if (!(key in pairs)) pairs[key] = value;
    else if (!isSameValue(pairs[key], value)) reader.tokens.report(PARAMETER_DEFECTS.conflictingParameter, span);
  }

  /** Between blanks, `a= b=c` is an empty value and then a pair. */
  private isEmpty(reader: PieceReader): boolean {
    return (
      this.separator === BLANK &&
      isSpace(reader.source.charCodeAt(reader.position)) &&
      this.startsPair(reader, reader.peek(this.stops))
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

/** A dictionary with its keys in lower case; of two with one key, the first counts. Values are as written, unquoted. */
export function pairs<Keys extends PieceFields = NoKeys>(
  options: PairsOptions<Keys>,
): Piece<PairsValue<Keys>, never, PairsInput<Keys>> {
  assertObject('options', options, ['separator', 'assign', 'keys']);
  const separator = checkMark('separator', options.separator, true);
  const assign = checkMark('assign', options.assign ?? '=');
  if (assign === separator)
    throw new RangeError(`separator and assign must differ, but both are ${JSON.stringify(assign)}`);
  const known: PieceFields = options.keys ?? {};
  assertObject('keys', known);
  const keys = Object.keys(known).map((key) => key.toLowerCase());
  const plans = Object.entries(known).map(([key, piece]) => planOf(`keys.${key}`, piece));
  return new Piece({
    ...inherit(plans, separator, assign),
    leads: [separator],
    mayBeAbsent: true,
    place: (stops) => new PairsStep(separator, assign, keys, plans, stops),
  });
}
