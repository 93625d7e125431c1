import type { Cursor } from '../../consumers/engine/cursor.js';
import type { Driver } from '../../consumers/engine/driver.js';
import { createLookahead, type Lookahead } from '../../consumers/helpers/lookahead.js';
import { BLANK, type Marks } from '../../consumers/helpers/marks.js';
import type { Defect, DefectType, Span } from '../../diagnostics/defect.js';
import { MAX_DEFECTS } from '../../diagnostics/limits.js';
import { skipSpace, skipSpaceBack } from '../../encoding/white-space.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { PiecePart } from './piece-consumer.js';
import type { ShapeEntry } from './piece-output.js';
import type { Step } from './plan.js';
import type { SkippedComments } from './skipped-comments.js';

/** What was read, in order: each single value with its step, and the same notes on structure that writing makes. */
export type Trace = (ShapeEntry | { readonly step: Step; readonly value: unknown })[];

/** What a piece read before the reader went back. */
export interface Attempt {
  readonly value: unknown;
  readonly end: number;
  readonly defects: readonly Defect[];
  readonly leaves: readonly HeaderPart[];
  readonly trace: Trace;
}

/** The token iterator as pieces use it. Only `attempt` ever moves it back. */
export class PieceReader {
  readonly source: string;
  readonly lookahead: Lookahead;
  /** A part for each value read. */
  readonly leaves: HeaderPart[] = [];
  /** The end of the value, or of the brackets that are open. */
  limit: number;
  /** Kept only while written text is read back. */
  trace: Trace | null = null;
  /** Set only if the user has replaced the consumer for comments. */
  skippedComments: SkippedComments | null = null;
  /** Where the last missing or malformed piece left off, and the index of its defect. */
  private failure = { position: -1, index: -1 };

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

  /** Moves on over text that no piece reads. */
  skipTo(offset: number): void {
    this.skippedComments?.read({ start: this.position, end: offset }, this.tokens);
    this.moveTo(offset);
  }

  /** Where the next text starts, after any white space and comments. */
  peek({ hasComments }: Marks, from = this.position): number {
    const { source, limit } = this;
    let index = skipSpace(source, from);
    while (hasComments && index < limit && source[index] === '(') {
      const end = this.lookahead.skipComment(index);
      if (end === index) break;
      index = skipSpace(source, end);
    }
    return Math.min(index, limit);
  }

  /** Whether there is text before the next of `stops`. */
  hasText(stops: Marks, from = this.position): boolean {
    const start = this.peek(stops, from);
    return (
      start < this.limit && (this.source[start] === '(' && stops.hasComments ? true : !stops.isAt(this.source, start))
    );
  }

  /** Whether a mark or the end comes next. If white space is a mark, that counts too, and so does a comment. */
  isAtStop(stops: Marks, position = this.position): boolean {
    return (stops.all.includes(BLANK) && this.peek(stops, position) > position) || !this.hasText(stops, position);
  }

  /** Whether `mark` comes next. */
  hasMark(mark: string, stops: Marks): boolean {
    const start = this.peek(stops);
    return start + mark.length <= this.limit && stops.syntax.has(mark, this.source, start);
  }

  /** Steps over `mark` if it comes next. */
  takeMark(mark: string, stops: Marks): boolean {
    if (!this.hasMark(mark, stops)) return false;
    this.skipTo(this.peek(stops) + mark.length);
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

  /** Lets a piece below the active one read, and then goes back as if it had not. */
  attempt(index: number): Attempt {
    const { position, failure, leaves, trace } = this;
    const [leafCount, traceLength] = [leaves.length, trace?.length ?? 0];
    const [value, defects] = this.withholdDefects(() => this.readChild(index));
    const end = this.position;
    this.moveTo(position);
    this.failure = failure;
    return { value, end, defects, leaves: leaves.splice(leafCount), trace: trace?.splice(traceLength) ?? [] };
  }

  /** Makes an attempt count, and gives its value. */
  accept({ value, end, defects, leaves, trace }: Attempt): unknown {
    for (const defect of defects) this.tokens.report(defect, defect);
    for (const leaf of leaves) this.leaves.push(leaf);
    for (const entry of trace) this.trace?.push(entry);
    this.moveTo(end);
    return value;
  }

  /** Runs `read`, and returns its result and its defects. The caller decides which of those to report. */
  withholdDefects<Result>(read: () => Result): [Result, Defect[]] {
    const log = this.tokens.defects;
    // A full log would not show whether `read` finds anything, so its last entries make room for a while.
    const lastEntries = log.splice(MAX_DEFECTS - 1);
    const { length } = log;
    const result = read();
    const defects = log.splice(length);
    log.push(...lastEntries);
    return [result, defects];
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
    this.skipTo(span.end);
    return this.fail(type, span);
  }

  /** Reports that something is missing where the next text starts. */
  miss(type: DefectType, stops: Marks): null {
    const start = this.peek(stops);
    return this.fail(type, { start, end: start });
  }

  /** Skips the text before the next of `stops`, and reports it as `type`. */
  skipLeftovers(stops: Marks, type: DefectType, evenAfterBlank = false): void {
    if (this.position >= this.limit || (evenAfterBlank ? !this.hasText(stops) : this.isAtStop(stops))) return;
    const span = this.measure(stops);
    const { defects } = this.tokens;
    const { position, index } = this.failure;
    const cause = position === this.position ? defects[index] : undefined;
    // One fault gets one defect, so the defect of a piece that has just failed grows to cover this text.
    if (cause) defects[index] = { ...cause, end: Math.max(cause.end, span.end) };
    else this.tokens.report(type, span);
    this.skipTo(span.end);
  }

  private fail(type: DefectType, span: Span): null {
    this.failure = { position: this.position, index: this.tokens.defects.length };
    this.tokens.report(type, span);
    return null;
  }
}
