import { wrongType } from '../diagnostics/errors.js';
import { decodeCharset, type Decoded, decodeUnlabelled } from './charsets/decode.js';

/** A header value or block: text, or the bytes as they came. */
export type HeaderInput = string | Uint8Array;

/** Whether a value is a Uint8Array. `instanceof` fails for one from another realm, such as a Buffer under Jest. */
export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || Object.prototype.toString.call(value) === '[object Uint8Array]';
}

/** Throws a TypeError that names the argument unless it is a string or a Uint8Array. */
export function assertInput(name: string, input: unknown): asserts input is HeaderInput {
  if (typeof input !== 'string' && !isBytes(input)) throw wrongType(name, 'a string or a Uint8Array', input);
}

/** The UTF-16 charset that bytes are in, going by a byte-order mark or two leading ASCII characters; else null. */
export function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
  return null;
}

/** The bytes without a leading UTF-8 byte-order mark. */
export function skipUtf8Mark(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

/** Decodes the bytes of one value, as they came from the wire or from a saved file. */
export function decodeRawBytes(bytes: Uint8Array, fallbackCharset: string): Decoded {
  const utf16 = detectUtf16(bytes);
  if (utf16) return { text: decodeCharset(bytes, utf16), defect: null };
  return decodeUnlabelled(skipUtf8Mark(bytes), fallbackCharset);
}
