import type { Marks } from '../../consumers/text/marks.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { assertObject } from '../../diagnostics/errors.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { inherit, type Plan, type Step } from '../engine/plan.js';
import { type AnyPiece, type Flat, type InputOf, Piece, planOf, type ValueOf } from '../piece.js';

/** Pieces by name, in the order in which they are read. */
export type PieceFields = Readonly<Record<string, AnyPiece>>;

/** What a record gives. */
export type RecordValue<Fields extends PieceFields> = Flat<{ readonly [Key in keyof Fields]: ValueOf<Fields[Key]> }>;

type OptionalKeys<Fields extends PieceFields> = {
  [Key in keyof Fields]: undefined extends InputOf<Fields[Key]> ? Key : never;
}[keyof Fields];

/** What a record writes. Its optional pieces may be left out. */
export type RecordInput<Fields extends PieceFields> = Flat<
  { readonly [Key in Exclude<keyof Fields, OptionalKeys<Fields>>]: InputOf<Fields[Key]> } & {
    readonly [Key in OptionalKeys<Fields>]?: InputOf<Fields[Key]>;
  }
>;

interface Field {
  readonly key: string;
  readonly step: Step;
  /** Where only marks can follow: those that end any text before them. */
  readonly leftoverStops: Marks | null;
}

function placeFields(keys: readonly string[], plans: readonly Plan[], stops: Marks): Field[] {
  const stopsFrom = (index: number): Marks => stops.and(...plans.slice(index).flatMap(({ leads }) => leads));
  return plans.map((plan, index) => ({
    key: keys[index] ?? '',
    step: plan.place(stopsFrom(index + 1)),
    leftoverStops: index > 0 && plans.slice(index).every(({ needsMark }) => needsMark) ? stopsFrom(index) : null,
  }));
}

function checkKey(key: string): string {
  if (key === '__proto__') throw new RangeError('A field cannot be named __proto__');
  if (/^\d+$/.test(key))
    throw new RangeError(`A field cannot be named ${key}, since JavaScript would move it to the front`);
  return key;
}

/** The pieces in order, as an object. */
export function record<Fields extends PieceFields>(
  fields: Fields,
): Piece<RecordValue<Fields>, null, RecordInput<Fields>> {
  assertObject('fields', fields);
  const keys = Object.keys(fields).map(checkKey);
  const plans = keys.map((key) => planOf(`fields.${key}`, fields[key]));
  if (plans.length === 0) throw new RangeError('fields must hold at least one piece');
  const mayBeAbsent = plans.every((plan) => plan.mayBeAbsent);
  const place = (stops: Marks, isRoot = false): Step => {
    const placed = placeFields(keys, plans, stops);
    // Any field up to the first that is needed can be the one that comes first.
    const firsts = placed.slice(0, mayBeAbsent ? undefined : plans.findIndex((plan) => !plan.mayBeAbsent) + 1);
    const isNext = (reader: PieceReader): boolean => firsts.some(({ step }) => step.isNext(reader));
    const isNeverNull = isRoot || mayBeAbsent;
    return {
      name: 'record',
      children: placed.map(({ step }) => step),
      isNext,
      read(reader): object | null {
        if (!isNeverNull && !reader.hasText(stops) && !isNext(reader))
          return reader.miss(PIECE_DEFECTS.missingPiece, stops);
        const values: Record<string, unknown> = {};
        placed.forEach(({ key, leftoverStops }, index) => {
          if (leftoverStops) reader.skipLeftovers(leftoverStops);
          values[key] = reader.readChild(index);
        });
        return values;
      },
      missing: () => (isNeverNull ? Object.fromEntries(placed.map(({ key, step }) => [key, step.missing()])) : null),
      write(value, output): void {
        output.require(value);
        assertObject(output.label, value);
        for (const { key, step } of placed) output.writeMember(key, step, Reflect.get(value, key));
      },
    };
  };
  return new Piece({
    ...inherit(plans),
    leads: plans.flatMap(({ leads }) => leads),
    needsMark: plans.every((plan) => plan.needsMark),
    mayBeAbsent,
    place,
  });
}
