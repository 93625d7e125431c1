import type * as Libmime from 'libmime/lib/charset.js';
import { decodeOnPlatform } from './platform-decoder.js';
import { decodeWindows1252 } from './windows-1252.js';

// Node maps the Hong Kong supplement of Big5 to private-use characters, and 0xF9FE to U+2593.
const BIG5_MISREAD = /[\ue000-\uf8ff\u2593\x80]/;

let libmime: typeof Libmime | undefined;

function decodeWithLibmime(bytes: Uint8Array, charset: string): string {
  // libmime is slow to load and seldom needed. Bundlers follow a literal require().
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  libmime ??= require('libmime/lib/charset.js') as typeof Libmime;
  return libmime.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), charset);
}

/** Decodes a charset of the Encoding Standard, and makes up for where Node's TextDecoder departs from it. */
export function decodeStandardCharset(bytes: Uint8Array, charset: string): string {
  switch (charset) {
    case 'utf-8':
      return decodeOnPlatform(bytes, charset);
    case 'windows-1252':
      return decodeWindows1252(bytes);
    case 'euc-kr': // Node lacks the CP949 extension.
    case 'iso-8859-16': // Node lacks it altogether.
    case 'ibm866': // Node swaps three control characters.
      return decodeWithLibmime(bytes, charset);
    case 'big5': {
      const text = decodeOnPlatform(bytes, charset);
      return BIG5_MISREAD.test(text) ? decodeWithLibmime(bytes, charset) : text;
    }
    case 'koi8-u': // Node and libmime both have box drawings in place of the Belarusian short U.
      return decodeOnPlatform(bytes, charset).replaceAll('╝', 'ў').replaceAll('╬', 'Ў');
    default:
      return decodeOnPlatform(bytes, charset);
  }
}
