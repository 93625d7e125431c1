import type { Marks } from '../../consumers/helpers/marks.js';
import type { PieceReader } from './piece-reader.js';

/** Finds the closing marks of one pair of brackets in one value. Pairs may nest. */
export class Brackets {
  /** The ends of the opening marks that a search has shown to be unclosed. */
  private unclosed: ReadonlySet<number> | undefined;

  constructor(
    private readonly open: string,
    private readonly close: string,
    private readonly both: Marks,
    /** Whether a bracket also counts in quotes, comments and encoded words, as it does around `rest`. */
    private readonly isLiteral: boolean,
  ) {}

  /** The index of the mark that closes the one before the reader's position, or -1. */
  findCloser(reader: PieceReader): number {
    const { source, position, limit } = reader;
    if (this.unclosed?.has(position)) return -1;
    const opened = [position];
    for (let index = this.findNext(reader, position); index < limit; index = this.findNext(reader, index)) {
      if (!this.both.syntax.has(this.close, source, index)) opened.push((index += this.open.length));
      else if (opened.pop() === position) return index;
      else index += this.close.length;
    }
    this.unclosed = new Set(opened);
    return -1;
  }

  private findNext({ lookahead, source, limit }: PieceReader, from: number): number {
    if (!this.isLiteral) return this.both.find(lookahead, from, limit);
    let index = from;
    while (index < limit && !this.both.isAt(source, index)) index++;
    return index;
  }
}
