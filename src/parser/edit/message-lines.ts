// Takes a header apart into the lines that the editor moves.
import type { Span } from '../../diagnostics/defect.js';
import { detectUtf16, type HeaderInput } from '../../encoding/raw-input.js';
import { countOctets } from '../../encoding/syntax.js';
import { type CutBlock, cutHeaderBlock, measureByteOrderMark } from '../block/block-end.js';
import { fieldNameAt, findLineStarts, skipBlanks, startsWithMboxLine } from '../block/lines.js';
import { CR, unitAt, viewOf } from '../block/units.js';
import { findDisputedText, MAX_DISPUTED_LENGTH, withDisputedText } from './disputed-text.js';

/** A field with its folds, or a line that is not a field. */
export interface Line {
  /** The line with its line end, if it has one. For a message in bytes, each character stands for one byte. */
  readonly text: string;
  /** Where the line starts in the message; -1 for a new field. */
  readonly start: number;
  /** Whether `text` differs from what the message has at `start`. */
  readonly isChanged?: boolean;
  /** True for an mbox's "From " line, and for an indented first line, which would join a field above it. */
  readonly staysOnTop?: boolean;
  /** For a new signature, the lines that it was made for. */
  readonly signedLines?: readonly Line[] | undefined;
}

/** A line, or a stretch of text that some parser reads as a field. */
export type FieldText = Pick<Line, 'text'>;

/** A message whose header has been taken apart. */
export interface MessageLines {
  readonly message: HeaderInput;
  readonly cut: CutBlock;
  readonly lines: readonly Line[];
  /** The stretch of the message that the lines fill. Only a byte-order mark can come before it. */
  readonly span: Span;
  /** The line end for new fields: the message's own, or CRLF if it has none. */
  readonly lineEnd: string;
  /** The text after `span` that some parsers read as part of the header. */
  readonly disputed: string;
  /** Whether the header ends at a MIME boundary, with no blank line. */
  readonly endsAtBoundary: boolean;
  /** Whether a line that is only LF or CRLF follows the disputed text. */
  readonly hasPlainBlankLine: boolean;
}

/** The field's name in lower case; null if the line is not a field. */
export function keyOf({ text }: FieldText): string | null {
  return fieldNameAt(text, 0)?.toLowerCase() ?? null;
}

/** The number of bytes that this text of a line takes in the message. */
export function countBytes({ message }: MessageLines, text: string): number {
  return typeof message === 'string' ? countOctets(text) : text.length;
}

function mustStayOnTop(header: string): boolean {
  return fieldNameAt(header, 0) === null && (skipBlanks(header, 0) > 0 || startsWithMboxLine(header));
}

/** The lines of the header in `view`, which starts at `top` in the message. */
function splitLines(view: string, cut: CutBlock, top: number): Line[] {
  const starts = cut.lineStarts ?? findLineStarts(view, cut.lineEnd);
  const lines = starts.map((start, index) => ({
    text: view.slice(start, starts[index + 1]),
    start: top + start,
    staysOnTop: start === 0 && mustStayOnTop(view),
  }));
  // If the message is cut short inside its blank line, that half line stays below the fields.
  return /^[\r\n]+$/.test(lines.at(-1)?.text ?? '') ? lines.slice(0, -1) : lines;
}

function findLineEnd(view: string, cut: CutBlock, lines: readonly Line[], message: HeaderInput): string {
  // A single CR at the very end of the message is half of a CRLF.
  if (cut.lineEnd === '\r') return view.slice(0, -1).includes('\r') || cut.bodyOffset !== null ? '\r' : '\r\n';
  // An mbox's "From " line may end differently from the message's own lines.
  const top = lines[0]?.staysOnTop ? lines[0].text.length : 0;
  const index = view.includes('\n', top) ? view.indexOf('\n', top) : view.indexOf('\n');
  const before = index < 0 ? unitAt(message, (cut.bodyOffset ?? 0) - 2) : view.charCodeAt(index - 1);
  return before === CR ? '\r\n' : '\n';
}

/** Takes the header of a message apart. */
export function splitMessage(message: HeaderInput, maxLength: number): MessageLines {
  if (typeof message !== 'string' && detectUtf16(message))
    throw new RangeError('message is in UTF-16, which cannot be edited byte for byte; decode it to a string first');
  const whole = withDisputedText(message);
  const cut = cutHeaderBlock(whole, maxLength);
  const top = measureByteOrderMark(message);
  const view = viewOf(cut.content);
  const lines = splitLines(view, cut, top);
  const last = lines.at(-1);
  const bottom = last ? last.start + last.text.length : top;
  const disputed = findDisputedText(whole, bottom);
  return {
    message,
    cut,
    lines,
    span: { start: top, end: bottom },
    lineEnd: findLineEnd(view, cut, lines, message),
    disputed,
    hasPlainBlankLine: disputed.length < MAX_DISPUTED_LENGTH && bottom + disputed.length < whole.length,
    endsAtBoundary: cut.bodyOffset === bottom,
  };
}

/** The error for a change that cannot be made safely. It names the line that has `text` at `start`. */
export function refuseLine({ message }: MessageLines, { start, text }: Line, reason: string): RangeError {
  const breaks = viewOf(withDisputedText(message).slice(0, start)).match(/\r*\n|\r+/g) ?? [];
  const number = breaks.reduce((count, lineBreak) => count + (lineBreak.endsWith('\n') ? 1 : lineBreak.length), 1);
  // Any sender can write this text, and the error may be shown in a terminal.
  const shown = JSON.stringify(text.trimEnd().slice(0, 60)).replace(/[^ -~]/g, '?');
  return new RangeError(`Cannot edit the header safely: line ${number} (${shown}) ${reason}`);
}
