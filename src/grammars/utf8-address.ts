// The escapes of the address type utf-8 (RFC 6533 section 3)
// utf-8-addr-xtext    = 1*(QCHAR / EmbeddedUnicodeChar)
// QCHAR               = <printable ASCII except the space, "\", "+" and "=">
// EmbeddedUnicodeChar = "\x{" 2*6HEXDIG "}"
import type { Report } from '../syntax/index.js';

const MALFORMED_ESCAPE = {
  code: 'malformed-escape',
  severity: 'invalid',
  message: 'A \\x{...} escape does not stand for a character that may be escaped in an address',
} as const;

const ESCAPE = /\\x\{([\da-f]{2,6})\}/gi;
const NOT_QCHAR = /[^!-~]|[\\+=]/gu;
// Controls, surrogates, line separators, and the characters that reorder text on a screen.
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u;
const MAX_CODE_POINT = 0x10ffff;

/** Turns `j\x{F6}rn` into `jörn`. A malformed escape is reported, and stays as it was written. */
export function unescapeAddress(text: string, report: Report): string {
  return text.replace(ESCAPE, (escape, digits: string) => {
    const codePoint = parseInt(digits, 16);
    const character = codePoint <= MAX_CODE_POINT ? String.fromCodePoint(codePoint) : '';
    if (character.search(NOT_QCHAR) === 0 && !UNSAFE.test(character)) return character;
    report(MALFORMED_ESCAPE);
    return escape;
  });
}

/** Turns `jörn` into `j\x{F6}rn`. */
export function escapeAddress(address: string): string {
  const toDigits = (character: string): string => (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return address.replace(NOT_QCHAR, (character) => `\\x{${toDigits(character).padStart(2, '0')}}`);
}

/** Whether a reader would find an escape in the address if it were written as it is. */
export function looksEscaped(address: string): boolean {
  return address.search(ESCAPE) >= 0;
}
