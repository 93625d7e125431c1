// Turns the text or bytes of a header into the text of a block.
import {
  type Decoded,
  decodeUnlabelled,
  decodeValidUtf8,
  DEFAULT_FALLBACK_CHARSET,
} from '../../encoding/charsets/decode.js';
import { ownCopy } from '../../encoding/own-copy.js';
import { isAscii } from '../../encoding/syntax.js';
import type { CutBlock } from './cut-block.js';
import { findLineStarts, findValueStart, forEachLine } from './lines.js';
import { findOwnCharset } from './own-fields.js';
import { viewOf } from './units.js';

// Bytes beyond ASCII, or the escape of ISO-2022-JP.
// eslint-disable-next-line no-control-regex
const NEEDS_DECODING = /[\x1b\x80-\xff]/;

/** The text of a block, and where its lines start. */
export interface BlockText {
  readonly raw: string;
  readonly lineStarts: readonly number[];
  /** Null if the whole block was text or UTF-8. */
  readonly guessed: GuessedValues | null;
}

/** The values whose charset was guessed. Each is parsed from its bytes, so that its own defects report the guess. */
interface GuessedValues {
  readonly charset: string;
  /** The bytes of each value, by the number of its line. */
  readonly bytes: ReadonlyMap<number, Uint8Array>;
}

/** Decodes a line from after its colon, so that no fallback charset can change the name. */
function decodeLine(line: string, bytes: Uint8Array, fallbackCharset: string): Decoded {
  const valueStart = findValueStart(line, 0);
  const lead = isAscii(line.slice(0, valueStart)) ? valueStart : 0;
  const { text, defect } = decodeUnlabelled(bytes.subarray(lead), fallbackCharset);
  return { text: line.slice(0, lead) + text, defect };
}

/** Decodes each field on its own, because different programs may have written them in different charsets. */
function decodeByLine(content: Uint8Array, lineEnd: string, namedCharset: string | undefined): BlockText {
  const view = viewOf(content);
  const charset = namedCharset ?? findOwnCharset(view, lineEnd) ?? DEFAULT_FALLBACK_CHARSET;
  const bytes = new Map<number, Uint8Array>();
  const lineStarts: number[] = [];
  let raw = '';
  forEachLine(view, lineEnd, (start, end, next) => {
    const line = view.slice(start, end);
    const decoded = NEEDS_DECODING.test(line) ? decodeLine(line, content.subarray(start, end), charset) : null;
    // A copy, since the caller may reuse the buffer before the field is parsed.
    if (decoded?.defect)
      bytes.set(lineStarts.length, new Uint8Array(content.subarray(start + findValueStart(line, 0), end)));
    lineStarts.push(raw.length);
    raw += (decoded?.text ?? line) + view.slice(end, next);
  });
  return { raw, lineStarts, guessed: { charset, bytes } };
}

/** The text of a block. Bytes that are not UTF-8 are read in `namedCharset`, or else in the block's own charset. */
export function decodeBlock({ content, lineEnd, lineStarts }: CutBlock, namedCharset: string | undefined): BlockText {
  const raw = typeof content === 'string' ? ownCopy(content) : decodeValidUtf8(content);
  if (raw === null) return decodeByLine(content as Uint8Array, lineEnd, namedCharset);
  // Offsets in bytes hold for the text too, unless some character took more than one byte.
  const known = raw.length === content.length ? lineStarts : undefined;
  return { raw, lineStarts: known ?? findLineStarts(raw, lineEnd), guessed: null };
}
