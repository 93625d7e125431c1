// field     = field-name ":" value CRLF   (RFC 5322 sections 2.2 and 4.5)
// obs-field = field-name *WSP ":" value CRLF
import { BLOCK_DEFECTS } from '../../diagnostics/catalog/block.js';
import { logDefect } from '../../diagnostics/defect-log.js';
import type { Defect, Span } from '../../diagnostics/defect.js';
import { type Decoded, decodeUnlabelled, decodeValidUtf8 } from '../../encoding/charsets/decode.js';
import { decodeWindows1252 } from '../../encoding/charsets/windows-1252.js';
import { isAscii } from '../../encoding/syntax.js';
import { matchesAt } from '../../tokens/patterns.js';
import type { CutBlock } from './block-end.js';

/** A field of a block before it is parsed. Its offsets cover name and value, in the block's `raw`. */
export interface RawField extends Span {
  /** The name as it was spelled. */
  readonly name: string;
  /** The value with its folds, without the spaces after the colon and the final line end. */
  readonly raw: string;
}

/** The fields of a block, and what else was in it. */
export interface SplitBlock {
  raw: string;
  readonly fields: RawField[];
  /** The bytes of each value that is not UTF-8, so that parsing it reports the guess. */
  readonly undecoded: Map<RawField, Uint8Array>;
  readonly defects: Defect[];
}

const COLON = 58;
const MBOX_LINE = />?From /y;

function isBlankAt(text: string, index: number): boolean {
  const code = index < text.length ? text.charCodeAt(index) : 0;
  return code === 32 || code === 9;
}

function skipBlanks(text: string, from: number): number {
  let index = from;
  while (isBlankAt(text, index)) index++;
  return index;
}

/**
 * The end of the printable ASCII before the first colon or space. A loop is faster than a regex on so few characters.
 */
function findNameEnd(text: string, start: number): number {
  let index = start;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= 32 || code === COLON || code > 126) break;
  }
  return index;
}

/** The start of the line after the one at `start` and its continuation lines. */
function findNextLine(text: string, start: number, lineEnd: string): number {
  let next = start;
  do next = text.indexOf(lineEnd, next) + 1;
  while (next > 0 && isBlankAt(text, next));
  return next > 0 ? next : text.length;
}

function withoutLineEnd(text: string, start: number, next: number): number {
  let end = next;
  while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
  return end;
}

/**
 * Adds the field between `start` and `end` of `text`, which stands `shift` later in the block's text; else reports the
 * line.
 */
function addLine(block: SplitBlock, text: string, start: number, end: number, shift: number): RawField | null {
  const nameEnd = findNameEnd(text, start);
  const colon = skipBlanks(text, nameEnd);
  if (nameEnd === start || colon >= end || text.charCodeAt(colon) !== COLON) {
    const isMboxLine = start + shift === 0 && matchesAt(MBOX_LINE, text, 0);
    if (!isMboxLine) logDefect(block.defects, BLOCK_DEFECTS.notAField, { start: start + shift, end: end + shift });
    return null;
  }
  if (colon > nameEnd)
    logDefect(block.defects, BLOCK_DEFECTS.spaceBeforeColon, { start: nameEnd + shift, end: colon + shift });
  const field = {
    name: text.slice(start, nameEnd),
    raw: text.slice(skipBlanks(text, colon + 1), end),
    start: start + shift,
    end: end + shift,
  };
  block.fields.push(field);
  return field;
}

/**
 * Calls `visit` for each line with its continuation lines: where it starts, where it ends, and where the next starts.
 */
function forEachLine(text: string, lineEnd: string, visit: (start: number, end: number, next: number) => void): void {
  for (let start = 0; start < text.length;) {
    const next = findNextLine(text, start, lineEnd);
    visit(start, withoutLineEnd(text, start, next), next);
    start = next;
  }
}

function splitMixedBytes(block: SplitBlock, bytes: Uint8Array, lineEnd: string, fallbackCharset: string): void {
  // One character for each byte, to find the lines in.
  const view = decodeWindows1252(bytes);
  forEachLine(view, lineEnd, (start, end, next) => {
    const line = view.slice(start, end);
    const { text, defect } = isAscii(line)
      ? { text: line, defect: null }
      : decodeLine(line, bytes.subarray(start, end), fallbackCharset);
    const field = addLine(block, text, 0, text.length, block.raw.length);
    // A copy, since the caller may reuse the buffer before the field is parsed.
    if (field && defect)
      block.undecoded.set(field, new Uint8Array(bytes.subarray(start + text.length - field.raw.length, end)));
    block.raw += text + view.slice(end, next);
  });
}

/** Splits a block into fields. Where its bytes are not all UTF-8, each field is decoded alone. */
export function splitFields({ content, lineEnd }: CutBlock, fallbackCharset: string): SplitBlock {
  const text = typeof content === 'string' ? content : decodeValidUtf8(content);
  const block: SplitBlock = { raw: text ?? '', fields: [], undecoded: new Map(), defects: [] };
  if (text === null) splitMixedBytes(block, content as Uint8Array, lineEnd, fallbackCharset);
  else forEachLine(text, lineEnd, (start, end) => addLine(block, text, start, end, 0));
  return block;
}

/** Decodes a line from after its colon, so that no fallback charset can change the name. */
function decodeLine(line: string, bytes: Uint8Array, fallbackCharset: string): Decoded {
  const valueStart = skipBlanks(line, line.indexOf(':') + 1);
  const lead = isAscii(line.slice(0, valueStart)) ? valueStart : 0;
  const { text, defect } = decodeUnlabelled(bytes.subarray(lead), fallbackCharset);
  return { text: line.slice(0, lead) + text, defect };
}
