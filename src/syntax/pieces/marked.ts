// The pieces that marks introduce or enclose.
import { checkMark, Marks } from '../../consumers/helpers/marks.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { assertObject, checkFlag } from '../../diagnostics/errors.js';
import { Brackets } from '../engine/brackets.js';
import { expecting, leftoverAfter, showMark } from '../engine/messages.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { inside, type Place } from '../engine/place.js';
import { inherit, type Step } from '../engine/plan.js';
import { type AnyPiece, type InputOf, Piece, planOf, type ValueOf } from '../piece.js';

/** What `after` and `enclosed` return: a piece that gives and writes the value of `Inner`. */
export type Marked<Inner extends AnyPiece> = Piece<ValueOf<Inner>, Inner['types']['missing'], InputOf<Inner>>;

/** The options of `after`. */
export interface AfterOptions {
  /** With `false`, no space is written after the mark. Default: `true`. */
  readonly space?: boolean | undefined;
}

// These end a value even if they cannot come again, because senders often put one after the last value.
const TERMINATORS = [';', ','];

/** Makes a function that steps over `mark`. That function reports any text before the mark, or that it is missing. */
function markFinder(mark: string, stops: Marks, place: Place): (reader: PieceReader) => boolean {
  const missing = expecting(PIECE_DEFECTS.missingMark, showMark(mark), place, 'before');
  const leftover = { ...TEXT_DEFECTS.unexpectedText, message: `${missing.message}; the text is ignored` };
  return (reader) => {
    if (reader.takeMark(mark, stops)) return true;
    const next = reader.peek(stops, reader.measure(stops).end);
    if (next < reader.limit && stops.syntax.has(mark, reader.source, next)) {
      reader.skipLeftovers(stops, leftover, true);
      if (reader.takeMark(mark, stops)) return true;
    }
    reader.miss(missing, stops);
    return false;
  };
}

/** Reads a mark and then the piece, and gives the piece's value. */
export function after<Inner extends AnyPiece>(mark: string, piece: Inner, options: AfterOptions = {}): Marked<Inner> {
  const lead = checkMark('s.after: mark', mark);
  const plan = planOf('s.after: piece', piece);
  assertObject('s.after: options', options, ['space']);
  const space = checkFlag('s.after: space', options.space, true);
  const placeAfter = (place: Place): Step => {
    const stops = place.stops.and(lead);
    const inner = plan.place(inside(place, { stops: TERMINATORS.includes(lead) ? stops : place.stops.andUsed(lead) }));
    const findMark = markFinder(lead, stops, place);
    return {
      name: 'after',
      children: [inner],
      isNext: (reader) => reader.hasMark(lead, stops),
      read: (reader) => (findMark(reader) ? reader.readChild(0) : inner.missing()),
      missing: () => inner.missing(),
      write(value, output): void {
        output.addMark(lead, space);
        inner.write(value, output);
      },
    };
  };
  const expected = showMark(lead);
  return new Piece({ ...inherit([plan], lead), expected, leads: [lead], needsMark: true, place: placeAfter });
}

/** Reads the piece between two marks. Between those two, the grammar's other marks are ordinary text. */
export function enclosed<Inner extends AnyPiece>(open: string, close: string, piece: Inner): Marked<Inner> {
  const [opener, closer] = [checkMark('s.enclosed: open', open), checkMark('s.enclosed: close', close)];
  const plan = planOf('s.enclosed: piece', piece);
  const placeEnclosed = (place: Place): Step => {
    const stops = place.stops.and(opener);
    const noMarks = new Marks([], stops.syntax);
    const both = noMarks.and(closer, opener);
    const inner = plan.place(inside(place, { stops: both, isFollowed: false }));
    const findOpener = markFinder(opener, stops, place);
    const unclosed = expecting(PIECE_DEFECTS.missingMark, showMark(closer), place, 'after');
    const leftover = leftoverAfter(place.subject, noMarks.and(closer));
    const createBrackets = (): Brackets => new Brackets(opener, closer, both, plan.readsRest ?? false);
    return {
      name: 'enclosed',
      children: [inner],
      isNext: (reader) => reader.hasMark(opener, stops),
      read(reader): unknown {
        if (!findOpener(reader)) return inner.missing();
        const { limit } = reader;
        const end = reader.tokens.remember(createBrackets).findCloser(reader);
        reader.limit = end < 0 ? reader.measure(place.stops, reader.position).end : end;
        const value = reader.readChild(0);
        reader.skipLeftovers(noMarks, leftover);
        reader.skipTo(end < 0 ? reader.limit : end + closer.length);
        reader.limit = limit;
        if (end < 0) reader.miss(unclosed, stops);
        return value;
      },
      missing: () => inner.missing(),
      write(value, output): void {
        output.add('', false);
        output.addMark(opener, false);
        inner.write(value, output);
        output.addCloser(closer);
      },
    };
  };
  return new Piece({
    ...inherit([plan], opener, closer),
    expected: showMark(opener),
    leads: [opener],
    needsMark: true,
    readsRest: false,
    place: placeEnclosed,
  });
}
