// Finds the blank line in text or bytes, without looking at the body behind it.
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { decodeCharset } from '../../encoding/charsets/decode.js';
import { detectUtf16, type HeaderInput, skipUtf8Mark } from '../../encoding/raw-input.js';

const LF = 10;
const CR = 13;
const FIRST_UTF16_WINDOW = 16_384;

/** A header block without its blank line. */
export interface CutBlock {
  readonly content: HeaderInput;
  /** What ends a line. Under `\n`, the CRs before it belong to the line end, and any other CR is content. */
  readonly lineEnd: '\n' | '\r';
  /** Whether a blank line was found, rather than the end of the input. */
  readonly isComplete: boolean;
}

function unitAt(input: HeaderInput, index: number): number | undefined {
  return typeof input === 'string' ? input.charCodeAt(index) : input[index];
}

function indexOfUnit(input: HeaderInput, unit: number, from: number): number {
  return typeof input === 'string' ? input.indexOf(String.fromCharCode(unit), from) : input.indexOf(unit, from);
}

function head(input: HeaderInput, length: number): HeaderInput {
  if (length >= input.length) return input;
  return typeof input === 'string' ? input.slice(0, length) : input.subarray(0, length);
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

function cutAtBlankLine(input: HeaderInput): CutBlock {
  const unit = detectLineEnd(input);
  const lineEnd = unit === LF ? '\n' : '\r';
  for (let start = 0; ;) {
    let index = start;
    while (unit === LF && unitAt(input, index) === CR) index++;
    if (unitAt(input, index) === unit) return { content: head(input, start), lineEnd, isComplete: true };
    start = indexOfUnit(input, unit, index) + 1;
    if (start === 0) return { content: input, lineEnd, isComplete: false };
  }
}

/** Decodes ever larger starts of the message until one holds the blank line. */
function cutUtf16(bytes: Uint8Array, charset: string, maxLength: number): CutBlock {
  for (let size = FIRST_UTF16_WINDOW; ; size *= 4) {
    const cut = cutAtBlankLine(decodeCharset(bytes.subarray(0, size), charset));
    if (cut.isComplete || size >= bytes.length || size > maxLength) return cut;
  }
}

/** The header block at the start of `input`, without any byte-order mark. Throws where it passes `maxLength`. */
export function cutHeaderBlock(input: HeaderInput, maxLength: number): CutBlock {
  const utf16 = typeof input === 'string' ? null : detectUtf16(input);
  const unmarked = typeof input === 'string' ? input.slice(input.startsWith('\ufeff') ? 1 : 0) : skipUtf8Mark(input);
  // Three more units let the blank line after a block of exactly maxLength show.
  const cut = utf16 ? cutUtf16(input as Uint8Array, utf16, maxLength) : cutAtBlankLine(head(unmarked, maxLength + 3));
  if (cut.content.length * (utf16 ? 2 : 1) > maxLength) throw new HeaderLimitError('maxLength', maxLength);
  return cut;
}
