import { decodeStandardCharset } from './standard.js';

/**
 * Whether a zero byte and then `byte` is also a common character in little-endian order. That holds for letters,
 * symbols and ideographs such as Ā (U+0100), ☀ (U+2600), 一 (U+4E00) and 가 (U+AC00), and for half of 😀 (U+DE00).
 */
function isCommonAfterZero(byte: number): boolean {
  return byte < 0x20 || (byte >= 0x25 && byte <= 0x27) || byte === 0x30 || (byte >= 0x4e && byte < 0xe0);
}

/** Whether the zero bytes stand where big-endian text has them: before each character of ASCII or Latin-1. */
function looksBigEndian(bytes: Uint8Array): boolean {
  let zerosFirst = 0;
  let zerosLast = 0;
  let hasRareCharacter = false;
  for (let index = 0; index + 1 < bytes.length; index += 2) {
    const last = bytes[index + 1] ?? 0;
    if (last === 0) zerosLast++;
    if (bytes[index] !== 0) continue;
    zerosFirst++;
    hasRareCharacter ||= !isCommonAfterZero(last);
  }
  const isMostlyLatin = zerosFirst > (bytes.length / 2 + 1) / 2;
  return zerosFirst > zerosLast && (hasRareCharacter || isMostlyLatin);
}

/** A byte-order mark counts most, then the label, then the zero bytes. With no sign, it is little-endian, as in browsers. */
function findByteOrder(bytes: Uint8Array, charset: string): string {
  const firstTwo = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  if (firstTwo === 0xfeff) return 'utf-16be';
  if (firstTwo === 0xfffe) return 'utf-16le';
  if (charset !== 'utf-16') return charset;
  return looksBigEndian(bytes) ? 'utf-16be' : 'utf-16le';
}

/** Decodes `utf-16le`, `utf-16be`, or `utf-16` in either order. */
export function decodeUtf16(bytes: Uint8Array, charset: string): string {
  // Each of several joined words brings its own byte-order mark.
  return decodeStandardCharset(bytes, findByteOrder(bytes, charset)).replaceAll('\ufeff', '');
}
