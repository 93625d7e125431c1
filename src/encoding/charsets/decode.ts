import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import type { DefectType } from '../../diagnostics/defect.js';
import { isAscii } from '../syntax.js';
import { dropIdleEscapes, iso2022KrToEucKr } from './iso-2022.js';
import { encodeUtf8 } from './platform.js';
import { decodeStandardCharset } from './standard.js';
import { decodeUtf16 } from './utf-16.js';
import { decodeUtf7 } from './utf-7.js';

/** The default of `fallbackCharset`. */
export const DEFAULT_FALLBACK_CHARSET = 'windows-1252';

/** Decoded text, with the repair that it took, if any. */
export interface Decoded {
  readonly text: string;
  readonly defect: DefectType | null;
}

/** Decodes bytes in a charset that `findCharset` named. */
export function decodeCharset(bytes: Uint8Array, charset: string): string {
  switch (charset) {
    case 'utf-7':
      return decodeUtf7(bytes);
    case 'utf-16':
    case 'utf-16le':
    case 'utf-16be':
      return decodeUtf16(bytes, charset);
    case 'iso-2022-jp':
      return decodeStandardCharset(dropIdleEscapes(bytes), charset);
    case 'iso-2022-kr':
      return decodeStandardCharset(iso2022KrToEucKr(bytes), 'euc-kr');
    default:
      return decodeStandardCharset(bytes, charset);
  }
}

/**
 * Whether `text`, the UTF-8 reading of `bytes`, has a U+FFFD that the bytes do not spell. Cheaper than a fatal
 * decoder's exception.
 */
function isDamagedUtf8(text: string, bytes: Uint8Array): boolean {
  if (!text.includes('\ufffd')) return false;
  // U+FFFD is spelled EF BF BD.
  return !bytes.includes(0xef) || encodeUtf8(text).some((byte, index) => byte !== bytes[index]);
}

// eslint-disable-next-line no-control-regex
const JAPANESE_ESCAPE = /\x1b(?:\$[@B]|\([IJ])/;
const AFTER_LINE_END = /(?<=[\r\n])/;

/** The bytes as UTF-8. Null if they are not valid UTF-8, or if they hold the escapes of ISO-2022-JP. */
export function decodeValidUtf8(bytes: Uint8Array): string | null {
  const text = decodeStandardCharset(bytes, 'utf-8');
  return isDamagedUtf8(text, bytes) || isIso2022Jp(text) ? null : text;
}

function isIso2022Jp(text: string): boolean {
  return text.includes('\x1b') && JAPANESE_ESCAPE.test(text) && isAscii(text);
}

/** Whether the text, read as UTF-8, has more than `odds` intact non-ASCII characters for each damaged character. */
function isMostlyUtf8(text: string, odds: number): boolean {
  let balance = 0;
  for (const character of text) balance += character === '\ufffd' ? -odds : character > '\x7f' ? 1 : 0;
  // Text that was cut at a length limit is damaged only at its end.
  return balance > 0 || (balance === 0 && text.trimEnd().endsWith('\ufffd'));
}

/** Decides line by line, so that one line in windows-1252 does not spoil a whole list. */
function keepUtf8Lines(utf8: string, bytes: Uint8Array): string {
  const lines = decodeStandardCharset(bytes, 'windows-1252').split(AFTER_LINE_END);
  return utf8
    .split(AFTER_LINE_END)
    .map((line, index) => (isMostlyUtf8(line, 1) ? line : lines[index]))
    .join('');
}

/**
 * Decodes bytes that name no charset. They are read as UTF-8 if most of them are UTF-8, and as ISO-2022-JP if they
 * hold its escapes. Any other bytes are read in the fallback charset.
 */
export function decodeUnlabelled(bytes: Uint8Array, fallbackCharset: string): Decoded {
  const utf8 = decodeStandardCharset(bytes, 'utf-8');
  if (isIso2022Jp(utf8)) return { text: decodeCharset(bytes, 'iso-2022-jp'), defect: TEXT_DEFECTS.undeclaredCharset };
  if (!isDamagedUtf8(utf8, bytes)) return { text: utf8, defect: null };
  // In other charsets than windows-1252, a few bytes are often UTF-8 by chance.
  const text =
    fallbackCharset === 'windows-1252'
      ? keepUtf8Lines(utf8, bytes)
      : isMostlyUtf8(utf8, 4)
        ? utf8
        : decodeCharset(bytes, fallbackCharset);
  return { text, defect: text === utf8 ? TEXT_DEFECTS.undecodableBytes : TEXT_DEFECTS.undeclaredCharset };
}

/** Decodes bytes whose label `findCharset` read as `charset`, which is undefined for an unknown label. */
export function decodeLabelled(bytes: Uint8Array, charset: string | undefined, fallbackCharset: string): Decoded {
  if (!charset) return { text: decodeUnlabelled(bytes, fallbackCharset).text, defect: TEXT_DEFECTS.unknownCharset };
  const text = decodeCharset(bytes, charset);
  const damaged = charset === 'utf-8' ? isDamagedUtf8(text, bytes) : text.includes('\ufffd');
  return { text, defect: damaged ? TEXT_DEFECTS.undecodableBytes : null };
}
