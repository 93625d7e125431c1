// The pieces that change what another gives.
import type { Marks } from '../../consumers/text/marks.js';
import type { DefectType } from '../../diagnostics/defect.js';
import { assertObject, wrongType } from '../../diagnostics/errors.js';
import type { Step } from '../engine/plan.js';
import { isSameValue } from '../engine/same-value.js';
import { type AnyPiece, type InputOf, Piece, planOf, type ValueOf } from '../piece.js';

/** The piece's value, or null with no defect where it is absent. */
export function optional<Inner extends AnyPiece>(
  piece: Inner,
): Piece<Inner['types']['value'] | null, null, InputOf<Inner> | null | undefined>;
/** The piece's value, or `fallback` with no defect where it is absent. The fallback is not written. */
export function optional<Inner extends AnyPiece>(
  piece: Inner,
  fallback: Inner['types']['value'],
): Piece<Inner['types']['value'], never, InputOf<Inner> | null | undefined>;
export function optional(piece: AnyPiece, fallback: unknown = null): AnyPiece {
  const plan = planOf('piece', piece);
  const isLeftOut = (value: unknown): boolean => value === undefined || value === null || isSameValue(value, fallback);
  const place = (stops: Marks): Step => {
    const inner = plan.place(stops);
    return {
      name: 'optional',
      children: [inner],
      isNext: (reader) => inner.isNext(reader),
      read: (reader) => (inner.isNext(reader) ? reader.readChild(0) : fallback),
      missing: () => fallback,
      write(value, output): void {
        const { text, shape } = output;
        const { length } = shape;
        if (!isLeftOut(value)) inner.write(value, output);
        // An empty list leaves no trace, and so is the same as none.
        if (output.text === text) shape.length = length;
        shape.push(Number(output.text !== text));
      },
    };
  };
  return new Piece({ ...plan, mayBeAbsent: true, place });
}

/** Reports a defect of your own at the text of the piece. */
export type Report = (defect: DefectType) => void;

/**
 * The piece's value as `read` changes it. Null is passed on without a call. `write` is the way back, and without it the
 * piece cannot be written.
 */
export function convert<Inner extends AnyPiece, Value>(
  piece: Inner,
  read: (value: NonNullable<ValueOf<Inner>>, report: Report) => Value,
  write?: (value: NonNullable<Value>) => InputOf<Inner>,
): Piece<
  Value | Extract<Inner['types']['value'], null>,
  Inner['types']['missing'],
  Value | Extract<InputOf<Inner>, undefined>
> {
  const plan = planOf('piece', piece);
  if (typeof read !== 'function') throw wrongType('read', 'a function', read);
  if (write !== undefined && typeof write !== 'function') throw wrongType('write', 'a function', write);
  const change = (value: unknown, report: Report): unknown =>
    value === null ? null : read(value as NonNullable<ValueOf<Inner>>, report);
  const place = (stops: Marks, isRoot?: boolean): Step => {
    const inner = plan.place(stops, isRoot);
    return {
      name: 'convert',
      children: [inner],
      isNext: (reader) => inner.isNext(reader),
      read(reader): unknown {
        const start = reader.peek(stops);
        const value = reader.readChild(0);
        const span = { start: Math.min(start, reader.position), end: reader.position };
        return change(value, (defect) => reader.tokens.report(checkDefect(defect), span));
      },
      missing: () => change(inner.missing(), () => undefined),
      write(value, output): void {
        const isAbsent = value === null || value === undefined;
        if (!isAbsent && !write) throw output.refuse('its convert() has no function to write with');
        output.conversions++;
        inner.write(isAbsent ? value : write?.(value as NonNullable<Value>), output);
        output.conversions--;
      },
    };
  };
  return new Piece({ ...plan, place });
}

function checkDefect(defect: DefectType): DefectType {
  assertObject('A defect', defect);
  return defect;
}
