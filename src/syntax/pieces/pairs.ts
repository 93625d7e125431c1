import { checkMark } from '../../consumers/helpers/marks.js';
import { assertObject, assertString, checkFlag } from '../../diagnostics/errors.js';
import { showMark } from '../engine/messages.js';
import type { Quoting } from '../engine/place.js';
import { inherit } from '../engine/plan.js';
import { type AnyPiece, type Flat, type MemberInput, Piece, planOf, type ValueOf } from '../piece.js';
import { PairsStep } from './pairs-step.js';
import type { PieceFields } from './record.js';

/** The options of `pairs`. */
export interface PairsOptions<Keys extends PieceFields, Flags extends boolean = boolean> {
  /** The mark between two pairs. `' '` stands for any white space. */
  readonly separator: string;
  /** The mark between a key and its value. Default: `=`. */
  readonly assign?: string | undefined;
  /** The pieces that read the values of these keys. The values of all other keys are strings. */
  readonly keys?: Keys | undefined;
  /** With `false`, no space is written after the separator. Default: `true`. */
  readonly space?: boolean | undefined;
  /** With `true`, a key without a value is read as `true`, and `true` is written as the bare key. Default: `false`. */
  readonly flags?: Flags | undefined;
  /** When a value is written in quotes. Default: `'needed'`. */
  readonly quote?: Quoting | undefined;
}

/** The `keys` of `pairs` when it has none. */
// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- no keys is the point
export type NoKeys = Record<never, AnyPiece>;

/** What `pairs` gives: an object without a prototype. `Flag` is `true` if it reads flags. */
export type PairsValue<Keys extends PieceFields, Flag = never> = [keyof Keys] extends [never]
  ? Readonly<Record<string, string | Flag>>
  : Flat<{ readonly [Key in keyof Keys & string as Lowercase<Key>]?: ValueOf<Keys[Key]> | Flag }> &
      Readonly<Record<string, string | Flag>>;

/** What `pairs` writes. A pair whose value is undefined is left out. */
export type PairsInput<Keys extends PieceFields, Flag = never> =
  | ({ readonly [Key in keyof Keys & string as Lowercase<Key>]?: MemberInput<Keys[Key]> | Flag | undefined } & Readonly<
      Record<string, string | number | Flag | undefined | MemberInput<Keys[keyof Keys]>>
    >)
  | undefined;

function checkQuoting(quote: unknown = 'needed'): Quoting {
  assertString('s.pairs: quote', quote);
  if (quote === 'needed' || quote === 'non-token' || quote === 'never') return quote;
  throw new RangeError(`s.pairs: quote must be "needed", "non-token" or "never", not ${JSON.stringify(quote)}`);
}

/** Reads `a=1; b=2` into a dictionary with its keys in lower case. If a key comes twice, its first value counts. */
export function pairs<Keys extends PieceFields = NoKeys, Flags extends boolean = false>(
  options: PairsOptions<Keys, Flags>,
): Piece<PairsValue<Keys, Extract<Flags, true>>, never, PairsInput<Keys, Extract<Flags, true>>> {
  assertObject('s.pairs: options', options, ['separator', 'assign', 'keys', 'space', 'flags', 'quote']);
  const separator = checkMark('s.pairs: separator', options.separator, true);
  const assign = checkMark('s.pairs: assign', options.assign ?? '=');
  if (assign === separator)
    throw new RangeError(`s.pairs: separator and assign must differ, but both are ${JSON.stringify(assign)}`);
  const known: PieceFields = options.keys ?? {};
  assertObject('s.pairs: keys', known);
  const flags = checkFlag('s.pairs: flags', options.flags, false);
  const rules = {
    separator,
    assign,
    keys: Object.keys(known).map((key) => key.toLowerCase()),
    plans: Object.entries(known).map(([key, piece]) => planOf(`s.pairs: keys.${key}`, piece)),
    space: checkFlag('s.pairs: space', options.space, true),
    flags,
    quote: checkQuoting(options.quote),
    expected: flags ? 'a key' : `a key and ${showMark(assign)}`,
  };
  return new Piece({
    ...inherit(rules.plans, separator, assign),
    expected: rules.expected,
    leads: [separator],
    mayBeAbsent: true,
    place: (place) => new PairsStep(rules, place),
  });
}
