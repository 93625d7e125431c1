import type { Cursor } from '../../consumers/engine/cursor.js';
import type { Driver } from '../../consumers/engine/driver.js';
import { createLookahead, type Lookahead } from '../../consumers/text/lookahead.js';
import { BLANK, hasMark, type Marks } from '../../consumers/text/marks.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import type { DefectType, Span } from '../../diagnostics/defect.js';
import { isSpace, skipSpace, skipSpaceBack } from '../../encoding/white-space.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { PiecePart } from './piece-consumer.js';

/** The token iterator as pieces use it. Reading only moves forward. */
export class PieceReader {
  readonly source: string;
  readonly lookahead: Lookahead;
  /** A part for each value read. */
  readonly leaves: HeaderPart[] = [];
  /** The end of the value, or of the brackets that are open. */
  limit: number;
  /** Where the last missing or malformed piece left off. Its defect also stands for the text from there to the next mark. */
  private failedAt = -1;

  constructor(readonly tokens: Cursor<Driver>) {
    this.source = tokens.source;
    this.lookahead = createLookahead(tokens);
    this.limit = this.source.length;
    tokens.resumeAt(0);
  }

  get position(): number {
    return this.tokens.start;
  }

  moveTo(offset: number): void {
    this.tokens.resumeAt(offset);
  }

  /** Where the next text starts, after any white space and comments. */
  peek({ hasComments }: Marks, from = this.position): number {
    let index = skipSpace(this.source, from);
    for (let end; hasComments && (end = this.lookahead.skipComment(index)) > index;)
      index = skipSpace(this.source, end);
    return Math.min(index, this.limit);
  }

  /** Whether there is text before the next of `stops`. */
  hasText(stops: Marks): boolean {
    const start = this.peek(stops);
    return (
      start < this.limit && (this.source[start] === '(' && stops.hasComments ? true : !stops.isAt(this.source, start))
    );
  }

  /** Whether `mark` comes next. */
  hasMark(mark: string, stops: Marks): boolean {
    const start = this.peek(stops);
    return start + mark.length <= this.limit && hasMark(mark, this.source, start);
  }

  /** Steps over `mark` if it comes next. */
  takeMark(mark: string, stops: Marks): boolean {
    if (!this.hasMark(mark, stops)) return false;
    this.moveTo(this.peek(stops) + mark.length);
    return true;
  }

  /** The text from where the next starts up to one of `stops`, without white space at its end. */
  measure(stops: Marks, start = this.peek(stops)): Span {
    let end = stops.find(this.lookahead, start, this.limit);
    // A parenthesis that opens no comment is text.
    while (stops.hasComments && end < this.limit && this.source[end] === '(' && this.lookahead.skipComment(end) === end)
      end = stops.find(this.lookahead, end + 1, this.limit);
    return { start, end: Math.max(skipSpaceBack(this.source, end), start) };
  }

  /** Hands over to a piece below the active one, and gives its value. */
  readChild(index: number): unknown {
    return (this.tokens.turn.driver.delegate(index, this.tokens)[0] as PiecePart).data;
  }

  /** Hands over to the active piece's sub-consumer at `start`, and gives its part. */
  readEnclosed(start: number): HeaderPart | undefined {
    const { tokens } = this;
    tokens.resumeAt(start);
    tokens.next();
    return tokens.turn.driver.offerToken(tokens)?.[0];
  }

  /** Notes the part of a value, and moves behind it. */
  addLeaf(part: HeaderPart): void {
    this.leaves.push(part);
    if (part.end > this.position) this.moveTo(part.end);
  }

  /** Reports a malformed piece and moves behind it. */
  reject(type: DefectType, span: Span): null {
    this.tokens.report(type, span);
    this.moveTo(span.end);
    return this.fail();
  }

  /** Reports that something is missing where the next text starts. */
  miss(type: DefectType, stops: Marks): null {
    const start = this.peek(stops);
    this.tokens.report(type, { start, end: start });
    return this.fail();
  }

  /** Notes that a piece has failed here, and has been reported. */
  fail(): null {
    this.failedAt = this.position;
    return null;
  }

  /** Reports and skips the text before the next of `stops`. */
  skipLeftovers(stops: Marks, evenAfterBlank = false): void {
    if (this.position >= this.limit) return;
    const isAtBlankMark = isSpace(this.source.charCodeAt(this.position)) && stops.all.includes(BLANK);
    if ((isAtBlankMark && !evenAfterBlank) || !this.hasText(stops)) return;
    const span = this.measure(stops);
    if (this.failedAt !== this.position) this.tokens.report(TEXT_DEFECTS.unexpectedText, span);
    this.moveTo(span.end);
  }
}
