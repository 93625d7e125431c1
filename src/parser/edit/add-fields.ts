// Where a new field goes, so that every parser reads it as a field of its own.
import { fieldNameAt } from '../block/lines.js';
import { type Line, type MessageLines, refuseLine } from './message-lines.js';
import { hidesBodyStart, isFieldForAll } from './other-readers.js';

/** The index of the highest place for a new field. */
export function findTop(lines: readonly Line[]): number {
  return lines[0]?.staysOnTop ? 1 : 0;
}

/** The index of the lowest place for a new field: above the first line at which some parser starts the body. */
export function findBottom(lines: readonly Line[]): number {
  const index = lines.findIndex((line) => !line.staysOnTop && !isFieldForAll(line.text));
  return index < 0 ? lines.length : index;
}

/** Throws if this library ends the lines at CR, while a header with LF line ends seems to go on below them. */
function assertClearLineEnd(original: MessageLines): void {
  const { cut, disputed, hasPlainBlankLine, lines, span } = original;
  if (cut.lineEnd !== '\r') return;
  if (!hasPlainBlankLine && !disputed.split('\n').some((line, index) => index > 0 && fieldNameAt(line, 0))) return;
  const line = lines.at(-1) ?? { start: span.end, text: disputed };
  throw refuseLine(original, line, 'has a CR that ends the header for some parsers and is text to others');
}

/** Throws a RangeError if the header has no place for a new field that all parsers read. */
export function assertRoomForField(original: MessageLines, [top]: readonly Line[]): void {
  assertClearLineEnd(original);
  if (top?.staysOnTop && hidesBodyStart(top.text))
    throw refuseLine(original, top, 'must stay on top, but has a CR that ends the header for some parsers');
}

/** Returns `lines` with `line` at `index`. */
export function insertLine(original: MessageLines, lines: readonly Line[], index: number, line: Line): Line[] {
  assertRoomForField(original, lines);
  return [...lines.slice(0, index), line, ...lines.slice(index)];
}
