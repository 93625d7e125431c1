import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import type { DefectType } from '../../diagnostics/defect.js';
import { dropIdleEscapes, iso2022KrToEucKr } from './iso-2022.js';
import { encodeUtf8 } from './platform.js';
import { decodeStandardCharset } from './standard.js';
import { decodeUtf7 } from './utf-7.js';

/** The default of `fallbackCharset`. */
export const DEFAULT_FALLBACK_CHARSET = 'windows-1252';

/** Decoded text, with the repair that it took, if any. */
export interface Decoded {
  readonly text: string;
  readonly defect: DefectType | null;
}

function decodeUtf16(bytes: Uint8Array, charset: string): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const marked = mark === 0xfeff ? 'utf-16be' : mark === 0xfffe ? 'utf-16le' : charset;
  // Each of several joined words brings its own byte-order mark.
  return decodeStandardCharset(bytes, marked).replaceAll('\ufeff', '');
}

/** Decodes bytes in a charset that `findCharset` named. */
export function decodeCharset(bytes: Uint8Array, charset: string): string {
  switch (charset) {
    case 'utf-7':
      return decodeUtf7(bytes);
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
  return text.includes('\ufffd') && encodeUtf8(text).some((byte, index) => byte !== bytes[index]);
}

/** The bytes as UTF-8, or null where they are not valid UTF-8. */
export function decodeValidUtf8(bytes: Uint8Array): string | null {
  const text = decodeStandardCharset(bytes, 'utf-8');
  return isDamagedUtf8(text, bytes) ? null : text;
}

const AFTER_LINE_END = /(?<=[\r\n])/;

/**
 * Keeps the lines that are UTF-8, so that one stray byte does not spoil a whole list. In other charsets a line is too
 * often UTF-8 by chance.
 */
function keepUtf8Lines(bytes: Uint8Array): string {
  const text = decodeStandardCharset(bytes, 'windows-1252');
  const utf8Lines = decodeStandardCharset(bytes, 'utf-8').split(AFTER_LINE_END);
  const lines = text.split(AFTER_LINE_END);
  return utf8Lines.map((line, index) => (line.includes('\ufffd') ? lines[index] : line)).join('');
}

/** Decodes bytes that name no charset: UTF-8 where valid, else the fallback. */
export function decodeUnlabelled(bytes: Uint8Array, fallbackCharset: string): Decoded {
  const text = decodeValidUtf8(bytes);
  if (text !== null) return { text, defect: null };
  const guess = fallbackCharset === 'windows-1252' ? keepUtf8Lines(bytes) : decodeCharset(bytes, fallbackCharset);
  return { text: guess, defect: TEXT_DEFECTS.undeclaredCharset };
}

/** Decodes bytes whose label `findCharset` read as `charset`, which is undefined for an unknown label. */
export function decodeLabelled(bytes: Uint8Array, charset: string | undefined, fallbackCharset: string): Decoded {
  if (!charset) return { text: decodeUnlabelled(bytes, fallbackCharset).text, defect: TEXT_DEFECTS.unknownCharset };
  const text = decodeCharset(bytes, charset);
  const damaged = charset === 'utf-8' ? isDamagedUtf8(text, bytes) : text.includes('\ufffd');
  return { text, defect: damaged ? TEXT_DEFECTS.undecodableBytes : null };
}
