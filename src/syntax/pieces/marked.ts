// The pieces that marks introduce or enclose.
import { checkMark, hasMark, Marks } from '../../consumers/text/marks.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { inherit, type Step } from '../engine/plan.js';
import { type AnyPiece, type InputOf, Piece, planOf, type ValueOf } from '../piece.js';

/** A piece inside marks; `Value` or `Missing` where those are there or not. */
type Marked<Inner extends AnyPiece> = Piece<ValueOf<Inner>, Inner['types']['missing'], InputOf<Inner>>;

/** Steps over `mark`, after reporting any text before it; or reports that it is missing. */
function findMark(reader: PieceReader, mark: string, stops: Marks): boolean {
  if (reader.takeMark(mark, stops)) return true;
  const next = reader.peek(stops, reader.measure(stops).end);
  if (next < reader.limit && hasMark(mark, reader.source, next)) {
    reader.skipLeftovers(stops, true);
    if (reader.takeMark(mark, stops)) return true;
  }
  reader.miss(PIECE_DEFECTS.missingMark, stops);
  return false;
}

/** A mark, and then the piece. */
export function after<Inner extends AnyPiece>(mark: string, piece: Inner): Marked<Inner> {
  const lead = checkMark('mark', mark);
  const plan = planOf('piece', piece);
  const place = (outer: Marks): Step => {
    const stops = outer.and(lead);
    const inner = plan.place(stops);
    return {
      name: 'after',
      children: [inner],
      isNext: (reader) => reader.hasMark(lead, stops),
      read: (reader) => (findMark(reader, lead, stops) ? reader.readChild(0) : inner.missing()),
      missing: () => inner.missing(),
      write(value, output): void {
        output.addMark(lead);
        inner.write(value, output);
      },
    };
  };
  return new Piece({ ...inherit([plan], lead), leads: [lead], needsMark: true, place });
}

/** Finds the closing marks of one pair of brackets, which may nest. */
class Brackets {
  /** The ends of the opening marks that a search has shown to be unclosed. */
  private unclosed: ReadonlySet<number> | undefined;

  constructor(
    private readonly close: string,
    private readonly open: string,
    private readonly both: Marks,
  ) {}

  /** The index of the mark that closes the one before the reader's position, or -1. */
  findCloser({ lookahead, source, position, limit }: PieceReader): number {
    if (this.unclosed?.has(position)) return -1;
    const opened = [position];
    for (
      let index = this.both.find(lookahead, position, limit);
      index < limit;
      index = this.both.find(lookahead, index, limit)
    ) {
      if (!hasMark(this.close, source, index)) opened.push((index += this.open.length));
      else if (opened.pop() === position) return index;
      else index += this.close.length;
    }
    this.unclosed = new Set(opened);
    return -1;
  }
}

/** The piece between two marks. Once both are there, the marks of the pieces around it are text inside. */
export function enclosed<Inner extends AnyPiece>(open: string, close: string, piece: Inner): Marked<Inner> {
  const [opener, closer] = [checkMark('open', open), checkMark('close', close)];
  const plan = planOf('piece', piece);
  const place = (outer: Marks): Step => {
    const stops = outer.and(opener);
    const noMarks = new Marks([], outer.hasComments);
    const both = noMarks.and(closer, opener);
    const inner = plan.place(both);
    const createBrackets = (): Brackets => new Brackets(closer, opener, both);
    return {
      name: 'enclosed',
      children: [inner],
      isNext: (reader) => reader.hasMark(opener, stops),
      read(reader): unknown {
        if (!findMark(reader, opener, stops)) return inner.missing();
        const { limit } = reader;
        const end = reader.tokens.remember(createBrackets).findCloser(reader);
        reader.limit = end < 0 ? reader.measure(outer, reader.position).end : end;
        const value = reader.readChild(0);
        reader.skipLeftovers(noMarks);
        reader.moveTo(end < 0 ? reader.limit : end + closer.length);
        reader.limit = limit;
        if (end < 0) reader.miss(PIECE_DEFECTS.missingMark, stops);
        return value;
      },
      missing: () => inner.missing(),
      write(value, output): void {
        output.add('', false);
        output.addMark(opener, false);
        inner.write(value, output);
        output.addMark(closer, true);
      },
    };
  };
  return new Piece({ ...inherit([plan], opener, closer), leads: [opener], needsMark: true, place });
}
