// field     = field-name ":" value CRLF   (RFC 5322 sections 2.2 and 4.5)
// obs-field = field-name *WSP ":" value CRLF
import { BLOCK_DEFECTS } from '../../diagnostics/catalog/block.js';
import { logDefect } from '../../diagnostics/defect-log.js';
import type { Defect, Span } from '../../diagnostics/defect.js';
import { type Decoded, decodeUnlabelled, decodeValidUtf8 } from '../../encoding/charsets.js';
import { isAscii } from '../../encoding/syntax.js';
import { decodeWindows1252 } from '../../encoding/windows-1252.js';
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

/** The end of the printable ASCII before the first colon or space. A loop is faster than a regex on so few characters. */
function findNameEnd(line: string): number {
  let index = 0;
  for (; index < line.length; index++) {
    const code = line.charCodeAt(index);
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

/** Adds the field that `line` holds, which stands at `start` in the block's text; else reports the line. */
function addLine(block: SplitBlock, line: string, start: number, bytes: Uint8Array | null): void {
  const end = start + line.length;
  const nameEnd = findNameEnd(line);
  const colon = skipBlanks(line, nameEnd);
  if (nameEnd === 0 || line[colon] !== ':') {
    if (start > 0 || !matchesAt(MBOX_LINE, line, 0)) logDefect(block.defects, BLOCK_DEFECTS.notAField, { start, end });
    return;
  }
  if (colon > nameEnd)
    logDefect(block.defects, BLOCK_DEFECTS.spaceBeforeColon, { start: start + nameEnd, end: start + colon });
  const valueStart = skipBlanks(line, colon + 1);
  const field = { name: line.slice(0, nameEnd), raw: line.slice(valueStart), start, end };
  block.fields.push(field);
  // A copy, since the caller may reuse the buffer before the field is parsed.
  if (bytes) block.undecoded.set(field, new Uint8Array(bytes.subarray(valueStart)));
}

/** Splits a block into fields. Where its bytes are not all UTF-8, each field is decoded alone. */
export function splitFields({ content, lineEnd }: CutBlock, fallbackCharset: string): SplitBlock {
  const whole = typeof content === 'string' ? content : decodeValidUtf8(content);
  const bytes = whole === null ? (content as Uint8Array) : null;
  // One character for each byte, to find the lines in.
  const text = whole ?? decodeWindows1252(content as Uint8Array);
  const block: SplitBlock = { raw: whole ?? '', fields: [], undecoded: new Map(), defects: [] };
  for (let start = 0; start < text.length;) {
    const next = findNextLine(text, start, lineEnd);
    const end = withoutLineEnd(text, start, next);
    const line = text.slice(start, end);
    if (bytes) {
      const lineBytes = isAscii(line) ? null : bytes.subarray(start, end);
      const decoded = lineBytes && decodeLine(line, lineBytes, fallbackCharset);
      addLine(block, decoded?.text ?? line, block.raw.length, decoded?.defect ? lineBytes : null);
      block.raw += (decoded?.text ?? line) + text.slice(end, next);
    } else addLine(block, line, start, null);
    start = next;
  }
  return block;
}

/** Decodes a line from after its colon, so that no fallback charset can change the name. */
function decodeLine(line: string, bytes: Uint8Array, fallbackCharset: string): Decoded {
  const valueStart = skipBlanks(line, line.indexOf(':') + 1);
  const lead = isAscii(line.slice(0, valueStart)) ? valueStart : 0;
  const { text, defect } = decodeUnlabelled(bytes.subarray(lead), fallbackCharset);
  return { text: line.slice(0, lead) + text, defect };
}
