import { type AnyHeaderBlock, firstField } from './fields.js';

const MAX_BYTES = 255;
// What follows the last dot counts as an extension only if it is short.
const EXTENSION = /\.[^.]{1,32}$/u;
// Controls, lone surrogates, line separators and bidi controls, and the spaces without width.
const UNSEEN = /[\p{Cc}\p{Cs}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\u200b\ufeff]/gu;
const FORBIDDEN_ON_WINDOWS = /[<>:"|?*]/g;
// Windows opens the device, whatever the extension.
const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|clock\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

function countBytes(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

function trimEnds(name: string): string {
  let end = name.length;
  while (/[.\s]/.test(name.charAt(end - 1))) end--;
  return name.slice(0, end).replace(/^[.\s]+/, '');
}

function shorten(name: string): string {
  const extension = EXTENSION.exec(name)?.[0] ?? '';
  let room = Array.from(extension).reduce((left, character) => left - countBytes(character), MAX_BYTES);
  let stem = '';
  for (const character of name.slice(0, name.length - extension.length)) {
    if ((room -= countBytes(character)) < 0) break;
    stem += character;
  }
  return trimEnds(stem + extension);
}

function makeSafe(given = ''): string {
  const base = given.slice(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
  const name = shorten(trimEnds(base.replace(UNSEEN, '').replace(FORBIDDEN_ON_WINDOWS, '_')));
  return DEVICE.test(name) ? shorten(`_${name}`) : name;
}

/** A part's file name in a form that is safe to create on Linux, macOS and Windows; null if it has none. */
export function safeFileName(headers: AnyHeaderBlock): string | null {
  return (
    makeSafe(firstField(headers, 'Content-Disposition')?.params.filename) ||
    makeSafe(firstField(headers, 'Content-Type')?.params.name) ||
    null
  );
}
