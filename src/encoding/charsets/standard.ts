import { needsLibmime } from './labels.js';
import { decodeWithLibmime } from './libmime.js';
import { decodeOnPlatform } from './platform.js';
import { decodeWindows1252 } from './windows-1252.js';

// Node maps the Hong Kong supplement of Big5 to private-use characters, and 0xF9FE to U+2593.
const BIG5_MISREAD = /[\ue000-\uf8ff\u2593\x80]/;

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
      return decodeWithLibmime(bytes, charset) ?? decodeOnPlatform(bytes, charset);
    case 'big5': {
      const text = decodeOnPlatform(bytes, charset);
      return BIG5_MISREAD.test(text) ? (decodeWithLibmime(bytes, charset) ?? text) : text;
    }
    case 'koi8-u': // Node and libmime both have box drawings in place of the Belarusian short U.
      return decodeOnPlatform(bytes, charset).replaceAll('╝', 'ў').replaceAll('╬', 'Ў');
    default:
      return (needsLibmime(charset) ? decodeWithLibmime(bytes, charset) : null) ?? decodeOnPlatform(bytes, charset);
  }
}
