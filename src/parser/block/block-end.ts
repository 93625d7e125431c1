// Finds where a header block ends in text or bytes, without looking at the body behind it.
import { BLOCK_DEFECTS } from '../../diagnostics/catalog/block.js';
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { decodeCharset } from '../../encoding/charsets/decode.js';
import { detectUtf16, type HeaderInput, skipUtf8Mark } from '../../encoding/raw-input.js';
import type { CutBlock } from './cut-block.js';
import { isWhiteSpace } from './lines.js';
import { findOwnBoundary } from './own-fields.js';
import { cutPastedBlock } from './pasted/read-paste.js';
import { CR, fromView, indexOfUnit, LF, sliceUnits, unitAt, viewOf } from './units.js';

export type { CutBlock };

const HYPHEN = 45;
const FIRST_WINDOW = 16_384;

/** The most bytes that a byte-order mark and a blank line take. They do not count towards `maxLength`. */
export const MOST_UNCOUNTED_BYTES = 8;

/** CR ends lines only if no LF comes before the blank line. Otherwise a CR inside a value could smuggle in a field. */
function detectLineEnd(input: HeaderInput): number {
  for (let index = 0; index < input.length; index++) {
    const unit = unitAt(input, index);
    if (unit === LF) return LF;
    if (unit !== CR || (index > 0 && unitAt(input, index - 1) !== CR)) continue;
    while (unitAt(input, index + 1) === CR) index++;
    return unitAt(input, index + 1) === LF ? LF : CR;
  }
  return CR;
}

/** Repair: ends a block that lacks its blank line at its own multipart boundary. */
function cutAtBoundary(cut: CutBlock): CutBlock {
  const bodyOffset = findOwnBoundary(viewOf(cut.content), cut.lineEnd);
  if (bodyOffset === undefined) return cut;
  return {
    content: sliceUnits(cut.content, 0, bodyOffset),
    lineEnd: cut.lineEnd,
    bodyOffset,
    ending: BLOCK_DEFECTS.missingBlankLine,
  };
}

function cutAtBlankLine(input: HeaderInput): CutBlock {
  const unit = detectLineEnd(input);
  const lineEnd = unit === LF ? '\n' : '\r';
  const lineStarts: number[] = [];
  let mayHaveBoundary = false;
  for (let start = 0; ;) {
    const first = start < input.length ? unitAt(input, start) : 0;
    let index = start;
    if (unit === LF && first === CR) while (unitAt(input, index) === CR) index++;
    const next = indexOfUnit(input, unit, index) + 1;
    const isBlankLine = next === index + 1;
    if (!isBlankLine && start < input.length && (start === 0 || !isWhiteSpace(first))) lineStarts.push(start);
    mayHaveBoundary ||= first === HYPHEN;
    if (isBlankLine || next === 0) {
      const cut: CutBlock = isBlankLine
        ? { content: sliceUnits(input, 0, start), lineEnd, bodyOffset: next, lineStarts }
        : { content: input, lineEnd, bodyOffset: null, lineStarts };
      return mayHaveBoundary ? cutAtBoundary(cut) : cut;
    }
    start = next;
  }
}

function cutPasted(input: HeaderInput, maxLength: number): CutBlock {
  const cut = cutPastedBlock({ view: viewOf(input), isBytes: typeof input !== 'string' }, maxLength);
  return { ...cut, content: fromView(cut.content, input) };
}

/** Tries ever longer starts of the input, until the header ends in one. A long body is then never decoded. */
function cutGrowing(
  length: number,
  firstSize: number,
  maxLength: number,
  cutStart: (size: number) => CutBlock,
): CutBlock {
  for (let size = firstSize; ; size *= 4) {
    const cut = cutStart(size);
    if (cut.bodyOffset !== null || size >= length) return cut;
    if (size > maxLength) throw new HeaderLimitError('maxLength', maxLength);
  }
}

/** How many characters or bytes a byte-order mark takes at the start of the input. */
export function measureByteOrderMark(input: HeaderInput): number {
  if (typeof input === 'string') return input.startsWith('\ufeff') ? 1 : 0;
  if (!detectUtf16(input)) return input.length - skipUtf8Mark(input).length;
  // UTF-16 without a byte-order mark has a zero in its first two bytes.
  return input[0] && input[1] ? 2 : 0;
}

/** The header at the start of `input`, without any byte-order mark. Throws if it is longer than `maxLength`. */
export function cutHeaderBlock(input: HeaderInput, maxLength: number, pasted = false): CutBlock {
  const utf16 = typeof input === 'string' ? null : detectUtf16(input);
  const mark = measureByteOrderMark(input);
  const startOf = (size: number): HeaderInput =>
    utf16 ? decodeCharset(sliceUnits(input, 0, size) as Uint8Array, utf16) : sliceUnits(input, mark, mark + size);
  let cut: CutBlock;
  // A paste's header may start anywhere within maxLength, and its quoting and blank lines take room too.
  if (pasted)
    cut = cutGrowing(input.length, FIRST_WINDOW + 2 * maxLength, maxLength, (size) =>
      cutPasted(startOf(size), maxLength),
    );
  else if (utf16) cut = cutGrowing(input.length, FIRST_WINDOW, maxLength, (size) => cutAtBlankLine(startOf(size)));
  // Three more units show the blank line after a block of exactly maxLength.
  else cut = cutAtBlankLine(startOf(maxLength + 3));
  const width = utf16 ? 2 : 1;
  if (cut.content.length * width > maxLength) throw new HeaderLimitError('maxLength', maxLength);
  return cut.bodyOffset === null ? cut : { ...cut, bodyOffset: mark + cut.bodyOffset * width };
}
