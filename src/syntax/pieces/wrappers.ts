// The pieces that change the value of another piece.
import type { DefectType } from '../../diagnostics/defect.js';
import { assertObject, wrongType } from '../../diagnostics/errors.js';
import { skipSpace } from '../../encoding/white-space.js';
import type { Trace } from '../engine/piece-reader.js';
import { inside, type Place } from '../engine/place.js';
import type { Step } from '../engine/plan.js';
import { isSameValue } from '../engine/same-value.js';
import { type AnyPiece, type InputOf, type MemberInput, Piece, planOf, type ValueOf } from '../piece.js';

/** Notes for the read-back check whether a piece had text. An empty list has none, so its own notes are dropped. */
function notePresence(notes: Trace, length: number, isPresent: boolean): void {
  if (!isPresent) notes.length = length;
  notes.push(isPresent);
}

/** Lets the piece be absent without a defect. Its value is then null. */
export function optional<Inner extends AnyPiece>(
  piece: Inner,
): Piece<Inner['types']['value'] | null, null, InputOf<Inner> | null | undefined>;
/** Lets the piece be absent without a defect. Its value is then `fallback`, which is not written. */
export function optional<Inner extends AnyPiece>(
  piece: Inner,
  fallback: Inner['types']['value'],
): Piece<Inner['types']['value'], never, InputOf<Inner> | null | undefined>;
export function optional(piece: AnyPiece, fallback: unknown = null): AnyPiece {
  const plan = planOf('s.optional: piece', piece);
  const isLeftOut = (value: unknown): boolean => value === undefined || value === null || isSameValue(value, fallback);
  const placeOptional = (place: Place): Step => {
    const inner = plan.place(inside(place));
    return {
      name: 'optional',
      children: [inner],
      isNext: (reader) => inner.isNext(reader),
      read(reader): unknown {
        const { position, trace } = reader;
        const length = trace?.length ?? 0;
        const value = inner.isNext(reader) ? reader.readChild(0) : fallback;
        if (trace) notePresence(trace, length, reader.position > position);
        return value;
      },
      missing: () => fallback,
      write(value, output): void {
        const { text, shape } = output;
        const { length } = shape;
        if (!isLeftOut(value)) inner.write(value, output);
        notePresence(shape, length, output.text.length > text.length);
      },
    };
  };
  return new Piece({ ...plan, mayBeAbsent: true, place: placeOptional });
}

/** Reports a defect of your own at the text of the piece. */
export type Report = (defect: DefectType) => void;

/**
 * Gives what `read` makes of the piece's value. `read` is not called for null. `write` changes a value back for writing.
 * Without `write`, the piece can only be read.
 */
export function convert<Inner extends AnyPiece, Value>(
  piece: Inner,
  read: (value: NonNullable<ValueOf<Inner>>, report: Report) => Value,
  write?: (value: NonNullable<Value>) => MemberInput<Inner>,
): Piece<
  Value | Extract<Inner['types']['value'], null>,
  Inner['types']['missing'],
  Value | Extract<InputOf<Inner>, undefined>
> {
  const plan = planOf('s.convert: piece', piece);
  if (typeof read !== 'function') throw wrongType('s.convert: read', 'a function', read);
  if (write !== undefined && typeof write !== 'function') throw wrongType('s.convert: write', 'a function', write);
  const change = (value: unknown, report: Report): unknown =>
    value === null ? null : read(value as NonNullable<ValueOf<Inner>>, report);
  const placeConvert = (place: Place): Step => {
    const inner = plan.place(place);
    return {
      name: 'convert',
      children: [inner],
      isNext: (reader) => inner.isNext(reader),
      read(reader): unknown {
        const start = plan.readsRest ? skipSpace(reader.source, reader.position) : reader.peek(place.stops);
        const value = reader.readChild(0);
        const span = { start: Math.min(start, reader.position), end: reader.position };
        return change(value, (defect) => reader.tokens.report(checkDefect(defect), span));
      },
      missing: () => change(inner.missing(), () => undefined),
      write(value, output): void {
        const isAbsent = value === null || value === undefined;
        if (!isAbsent && !write) throw output.refuse('its convert() has no function to write with');
        const written = isAbsent ? value : write?.(value as NonNullable<Value>);
        // `either` offers each choice any value. A function that was not made for this one often finds nothing in it.
        if (!isAbsent && written === undefined && output.purpose === 'trial')
          throw output.refuse('its convert() returns nothing for it');
        inner.write(written, output);
      },
    };
  };
  return new Piece({ ...plan, place: placeConvert });
}

function checkDefect(defect: DefectType): DefectType {
  assertObject('A defect', defect);
  return defect;
}
