// Finds where a header block ends in text or bytes, without looking at the body behind it.
import { BLOCK_DEFECTS } from '../../diagnostics/catalog/block.js';
import type { DefectType } from '../../diagnostics/defect.js';
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { decodeCharset } from '../../encoding/charsets/decode.js';
import { detectUtf16, type HeaderInput, skipUtf8Mark } from '../../encoding/raw-input.js';
import { matchesAt } from '../../tokens/patterns.js';
import { readOwnContentType } from './own-content-type.js';
import { tidyPastedBlock } from './pasted-block.js';
import { CR, fromView, indexOfUnit, LF, sliceUnits, unitAt, viewOf } from './units.js';

const HYPHEN = 45;
const DELIMITER_END = /(?:--)?[ \t]*(?:[\r\n]|$)/y;
const FIRST_WINDOW = 16_384;

/** The most bytes that a byte-order mark and a blank line take. They do not count towards `maxLength`. */
export const MOST_UNCOUNTED_BYTES = 8;

/** A header block without its blank line. */
export interface CutBlock {
  readonly content: HeaderInput;
  /** What ends a line. Under `\n`, the CRs before it belong to the line end, and any other CR is content. */
  readonly lineEnd: '\n' | '\r';
  /** Where the body starts in the input; null if the input ended first. */
  readonly bodyOffset: number | null;
  /** What ended the block in place of a blank line, if that is to be reported. */
  readonly ending?: DefectType;
  /** Of a pasted block: which of its fields, counted with the lines that are none, took in a line without an indent. */
  readonly rejoined?: ReadonlySet<number>;
}

/** CR ends lines only in a block that has no LF. Otherwise a CR inside a value could smuggle in a field. */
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

/** Repair: some mailers leave out the blank line before a multipart body, whose first part would add its fields. */
function cutAtBoundary(cut: CutBlock): CutBlock {
  const view = viewOf(cut.content);
  const { field, boundary } = readOwnContentType(view, cut.lineEnd);
  if (!field || !boundary) return cut;
  const delimiter = `${cut.lineEnd}--${boundary}`;
  for (
    let index = view.indexOf(delimiter, field.end);
    index >= 0;
    index = view.indexOf(delimiter, index + delimiter.length)
  ) {
    if (!matchesAt(DELIMITER_END, view, index + delimiter.length)) continue;
    return {
      ...cut,
      content: sliceUnits(cut.content, 0, index + 1),
      bodyOffset: index + 1,
      ending: BLOCK_DEFECTS.missingBlankLine,
    };
  }
  return cut;
}

function cutAtBlankLine(input: HeaderInput): CutBlock {
  const unit = detectLineEnd(input);
  const lineEnd = unit === LF ? '\n' : '\r';
  let mayHaveBoundary = false;
  for (let start = 0; ;) {
    let index = start;
    while (unit === LF && unitAt(input, index) === CR) index++;
    const first = unitAt(input, index);
    mayHaveBoundary ||= first === HYPHEN;
    const next = indexOfUnit(input, unit, index) + 1;
    if (first === unit || next === 0) {
      const cut: CutBlock =
        next === 0
          ? { content: input, lineEnd, bodyOffset: null }
          : { content: sliceUnits(input, 0, start), lineEnd, bodyOffset: next };
      return mayHaveBoundary ? cutAtBoundary(cut) : cut;
    }
    start = next;
  }
}

function cutPasted(input: HeaderInput): CutBlock {
  const { text, bodyOffset, rejoined } = tidyPastedBlock(viewOf(input), typeof input !== 'string');
  return { ...cutAtBlankLine(fromView(text, input)), bodyOffset, rejoined };
}

/** Cuts ever larger starts of a message until one holds the end of the block, for input that must be converted first. */
function cutGrowing(length: number, maxLength: number, cutStart: (size: number) => CutBlock): CutBlock {
  for (let size = FIRST_WINDOW; ; size *= 4) {
    const cut = cutStart(size);
    if (cut.bodyOffset !== null || size >= length) return cut;
    if (size > maxLength) throw new HeaderLimitError('maxLength', maxLength);
  }
}

/** How many units a byte-order mark takes at the start of the input. */
export function measureMark(input: HeaderInput): number {
  if (typeof input === 'string') return input.startsWith('\ufeff') ? 1 : 0;
  return detectUtf16(input)
    ? (input[0] ?? 0) + (input[1] ?? 0) === 0xff + 0xfe
      ? 2
      : 0
    : input.length - skipUtf8Mark(input).length;
}

/** The header block at the start of `input`, without any byte-order mark. Throws where it passes `maxLength`. */
export function cutHeaderBlock(input: HeaderInput, maxLength: number, pasted = false): CutBlock {
  const utf16 = typeof input === 'string' ? null : detectUtf16(input);
  const mark = measureMark(input);
  const startOf = (size: number): HeaderInput =>
    utf16 ? decodeCharset(sliceUnits(input, 0, size) as Uint8Array, utf16) : sliceUnits(input, mark, mark + size);
  // Three more units let the blank line after a block of exactly maxLength show.
  const cut =
    utf16 || pasted
      ? cutGrowing(input.length, maxLength, (size) => (pasted ? cutPasted : cutAtBlankLine)(startOf(size)))
      : cutAtBlankLine(startOf(maxLength + 3));
  const width = utf16 ? 2 : 1;
  if (cut.content.length * width > maxLength) throw new HeaderLimitError('maxLength', maxLength);
  return cut.bodyOffset === null || (mark === 0 && !utf16)
    ? cut
    : { ...cut, bodyOffset: mark + cut.bodyOffset * width };
}
