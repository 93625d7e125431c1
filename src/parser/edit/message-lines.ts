import type { Span } from '../../diagnostics/defect.js';
import { detectUtf16, type HeaderInput } from '../../encoding/raw-input.js';
import { type CutBlock, cutHeaderBlock, measureMark } from '../block/block-end.js';
import { findColon, findNameEnd, forEachLine, skipBlanks, startsWithMboxLine } from '../block/lines.js';
import { CR, unitAt, viewOf } from '../block/units.js';

/** A field with its folds, or a line that is no field. */
export interface Line {
  /** The field's name in lower case; null for a line that is no field. */
  readonly key: string | null;
  /** With its line end, if it has one. Of a message in bytes, each character is one byte. */
  readonly text: string;
  /** Where it stands in the message; -1 for a new field. */
  readonly start: number;
}

/** A message, taken apart where an editor can change it. */
export interface MessageLines {
  readonly lines: readonly Line[];
  /** The stretch of the message that the lines fill. New fields go below what comes before it. */
  readonly span: Span;
  /** The message's own line end, else CRLF. */
  readonly lineEnd: string;
  /** What must stand between the text before `span` and a first line. */
  readonly lead: string;
}

function findLineEnd(view: string, { lineEnd, bodyOffset }: CutBlock, top: number, message: HeaderInput): string {
  if (lineEnd === '\r') return view.includes('\r') || bodyOffset !== null ? '\r' : '\r\n';
  // An mbox line may end otherwise than the message.
  const index = view.includes('\n', top) ? view.indexOf('\n', top) : view.indexOf('\n');
  const before = index < 0 ? unitAt(message, (bodyOffset ?? 0) - 2) : view.charCodeAt(index - 1);
  return before === CR ? '\r\n' : '\n';
}

/** Takes the header of a message apart, without looking at its body. */
export function splitMessage(message: HeaderInput, maxLength: number): MessageLines {
  if (typeof message !== 'string' && detectUtf16(message))
    throw new RangeError('message is in UTF-16, which cannot be edited byte for byte; decode it to a string first');
  const cut = cutHeaderBlock(message, maxLength);
  const mark = measureMark(message);
  const view = viewOf(cut.content);
  const lines: Line[] = [];
  let [top, bottom] = [0, 0];
  forEachLine(view, cut.lineEnd, (start, end, next) => {
    // Half a blank line, where the message was cut short, stays behind the fields.
    if (end === start) return;
    const nameEnd = findNameEnd(view, start);
    const key = findColon(view, start, nameEnd) < 0 ? null : view.slice(start, nameEnd).toLowerCase();
    // An indented first line would become part of a field above it.
    if (start === 0 && key === null && (nameEnd === 0 ? skipBlanks(view, 0) > 0 : startsWithMboxLine(view))) top = next;
    else lines.push({ key, text: view.slice(start, next), start: mark + start });
    bottom = next;
  });
  const lineEnd = findLineEnd(view, cut, top, message);
  const lead = top > 0 && view[top - 1] !== cut.lineEnd ? lineEnd : '';
  return { lines, span: { start: mark + top, end: mark + bottom }, lineEnd, lead };
}

/** A Buffer for a Buffer, whose memory needs no clearing. */
function allocateLike(bytes: Uint8Array, length: number): Uint8Array {
  const type = bytes.constructor as { allocUnsafe?: (size: number) => Uint8Array };
  return type.allocUnsafe?.(length) ?? new Uint8Array(length);
}

function joinPieces(message: HeaderInput, pieces: readonly (Span | string)[]): HeaderInput {
  if (typeof message === 'string')
    return pieces.map((piece) => (typeof piece === 'string' ? piece : message.slice(piece.start, piece.end))).join('');
  const lengthOf = (piece: Span | string): number =>
    typeof piece === 'string' ? piece.length : piece.end - piece.start;
  const bytes = allocateLike(
    message,
    pieces.reduce((sum, piece) => sum + lengthOf(piece), 0),
  );
  let position = 0;
  for (const piece of pieces) {
    if (typeof piece === 'string')
      for (let index = 0; index < piece.length; index++) bytes[position + index] = piece.charCodeAt(index);
    else bytes.set(message.subarray(piece.start, piece.end), position);
    position += lengthOf(piece);
  }
  return bytes;
}

/** The message with `lines` in place of its own. What is kept is copied once, in as few stretches as can be. */
export function joinMessage(
  message: HeaderInput,
  { span, lineEnd, lead }: MessageLines,
  lines: readonly Line[],
): HeaderInput {
  let kept = { start: 0, end: span.start };
  const pieces: (Span | string)[] = [kept];
  const keep = (start: number, end: number): void => {
    if (kept.end === start && pieces.at(-1) === kept) kept.end = end;
    else pieces.push((kept = { start, end }));
  };
  let missingLineEnd = lead;
  for (const { text, start } of lines) {
    if (missingLineEnd) pieces.push(missingLineEnd);
    if (start < 0) pieces.push(text);
    else keep(start, start + text.length);
    missingLineEnd = text.endsWith(lineEnd.slice(-1)) ? '' : lineEnd;
  }
  keep(span.end, message.length);
  return joinPieces(message, pieces);
}
