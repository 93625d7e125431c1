import type { Marks } from '../../consumers/helpers/marks.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import type { DefectType } from '../../diagnostics/defect.js';
import { assertObject } from '../../diagnostics/errors.js';
import { expecting, leftoverAfter, listChoices } from '../engine/messages.js';
import { isPlainObject, type PieceOutput } from '../engine/piece-output.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { RESERVED_NAMES } from '../engine/reserved-names.js';
import { inside, type Place } from '../engine/place.js';
import { inherit, type Plan, type Step } from '../engine/plan.js';
import { type AnyPiece, type Flat, type InputOf, type MemberInput, Piece, planOf, type ValueOf } from '../piece.js';

/** Pieces by name, in the order in which they are read. */
export type PieceFields = Readonly<Record<string, AnyPiece>>;

/** What a record gives. */
export type RecordValue<Fields extends PieceFields> = Flat<{ readonly [Key in keyof Fields]: ValueOf<Fields[Key]> }>;

/** The names of the fields that may be left out when a record is written. */
export type OptionalKeys<Fields extends PieceFields> = {
  [Key in keyof Fields]: undefined extends InputOf<Fields[Key]> ? Key : never;
}[keyof Fields];

/** What a record writes. Its optional pieces may be left out. */
export type RecordInput<Fields extends PieceFields> = Flat<
  { readonly [Key in Exclude<keyof Fields, OptionalKeys<Fields>>]: MemberInput<Fields[Key]> } & {
    readonly [Key in OptionalKeys<Fields>]?: MemberInput<Fields[Key]>;
  }
>;

interface Field {
  readonly key: string;
  readonly step: Step;
  /** Set if this field and all after it begin with marks. Any text before those marks is left over. */
  readonly leftovers: { readonly stops: Marks; readonly defect: DefectType } | null;
}

const subjectOf = (key = ''): string => `the field "${key}"`;

/** Whether text with no mark before it may be the first that these pieces read. */
function mayStartUnmarked(plans: readonly Plan[], place: Place): boolean {
  const decisive = plans.find(({ needsMark, mayBeAbsent }) => !needsMark || !mayBeAbsent);
  return decisive ? !decisive.needsMark : place.isFollowed;
}

function placeFields(keys: readonly string[], plans: readonly Plan[], place: Place): Field[] {
  const stopsFrom = (index: number): Marks => place.stops.and(...plans.slice(index).flatMap(({ leads }) => leads));
  return plans.map((plan, index) => {
    const isFollowed = mayStartUnmarked(plans.slice(index + 1), place);
    const hasOnlyMarksLeft = index > 0 && plans.slice(index).every(({ needsMark }) => needsMark);
    const stops = stopsFrom(index);
    return {
      key: keys[index] ?? '',
      step: plan.place(inside(place, { stops: stopsFrom(index + 1), subject: subjectOf(keys[index]), isFollowed })),
      leftovers: hasOnlyMarksLeft ? { stops, defect: leftoverAfter(subjectOf(keys[index - 1]), stops) } : null,
    };
  });
}

/** `either` must not pick a record that would leave some of the value out. */
function assertAllKnown(value: object, known: readonly string[], output: PieceOutput): void {
  const [stranger] = Object.entries(value).filter(([key, member]) => !known.includes(key) && (member ?? null) !== null);
  if (stranger) throw output.refuse(`its record has no field ${JSON.stringify(stranger[0])}`);
}

/** A Date or a Map has no entries that `assertAllKnown` could find, so any record of optional pieces would take it. */
function assertHasFields(value: object, known: readonly string[], output: PieceOutput): void {
  if (!isPlainObject(value) && !known.some((key) => key in value)) throw output.refuse('it is not a record');
}

function checkKey(key: string): string {
  if (key === '__proto__') throw new RangeError('A field cannot be named __proto__');
  if (/^\d+$/.test(key))
    throw new RangeError(`A field cannot be named ${key}, since JavaScript would move it to the front`);
  return key;
}

/** Reads the pieces in order, and gives an object with the value of each under its name. */
export function record<Fields extends PieceFields>(
  fields: Fields,
): Piece<RecordValue<Fields>, null, RecordInput<Fields>> {
  assertObject('fields', fields);
  const keys = Object.keys(fields).map(checkKey);
  const plans = keys.map((key) => planOf(`fields.${key}`, fields[key]));
  if (plans.length === 0) throw new RangeError('fields must hold at least one piece');
  const mayBeAbsent = plans.every((plan) => plan.mayBeAbsent);
  // Any field up to the first that is needed can be the one that comes first.
  const firstCount = mayBeAbsent ? plans.length : plans.findIndex((plan) => !plan.mayBeAbsent) + 1;
  const expected = listChoices(plans.slice(0, firstCount).map((plan) => plan.expected));
  const placeRecord = (place: Place): Step => {
    const { stops, isRoot } = place;
    const placed = placeFields(keys, plans, place);
    const firsts = placed.slice(0, firstCount);
    const isNext = (reader: PieceReader): boolean => firsts.some(({ step }) => step.isNext(reader));
    const isNeverNull = isRoot || mayBeAbsent;
    const missing = expecting(PIECE_DEFECTS.missingPiece, expected, place);
    return {
      name: 'record',
      children: placed.map(({ step }) => step),
      isNext,
      read(reader): object | null {
        if (!isNeverNull && !reader.hasText(stops) && !isNext(reader)) return reader.miss(missing, stops);
        const values: Record<string, unknown> = {};
        placed.forEach(({ key, leftovers }, index) => {
          if (leftovers) reader.skipLeftovers(leftovers.stops, leftovers.defect);
          values[key] = reader.readChild(index);
        });
        return values;
      },
      missing: () => (isNeverNull ? Object.fromEntries(placed.map(({ key, step }) => [key, step.missing()])) : null),
      write(value, output): void {
        output.require(value);
        assertObject(output.label, value);
        if (output.purpose === 'trial') {
          assertHasFields(value, keys, output);
          assertAllKnown(value, isRoot ? [...keys, ...RESERVED_NAMES] : keys, output);
        }
        for (const { key, step } of placed) output.writeMember(key, step, Reflect.get(value, key));
      },
    };
  };
  return new Piece({
    ...inherit(plans),
    expected,
    lastSubject: subjectOf(keys.at(-1)),
    leads: plans.flatMap(({ leads }) => leads),
    needsMark: plans.every((plan) => plan.needsMark),
    mayBeAbsent,
    place: placeRecord,
  });
}
