import { wrongType } from '../diagnostics/errors.js';
import { encodeWords } from '../encoding/encode-words.js';
import { ATEXT, countOctets, isAscii, quote } from '../encoding/syntax.js';
import { lineBreaksToSpaces, trimSpace, unfold } from '../encoding/white-space.js';
import { LINE_LENGTH } from './fold.js';

// The first space of a run that lies between other characters; folding there leaves no blank line and no trailing
// space.
const FOLDING_POINT = /(?<=[^ \t]) (?=[ \t]*[^ \t])/;
// Controls but for the tab, line separators and lone surrogates.
const UNWRITABLE = /[^\t -~\xa0-\u2027\u202a-\ud7ff\ue000-\u{10ffff}]/u;
const NOT_ATOMS = /* @__PURE__ */ new RegExp(`[^${ATEXT} ]|  `);
// Leaves room on the line for quotes and punctuation.
const MAX_RAW_WORD_OCTETS = 990;

// Leaves room on a line for the space before, and for an empty group's ":;," after.
const MAX_UNFOLDED_QUOTE_LENGTH = LINE_LENGTH - 4;

/** Cuts text at the spaces where a line may fold. */
export function splitAtFoldingPoints(text: string): string[] {
  return text === '' ? [] : text.split(FOLDING_POINT);
}

/** Whether the text holds a character that cannot stand in a header as it is. */
export function hasUnwritable(text: string, utf8: boolean): boolean {
  return UNWRITABLE.test(text) || (!utf8 && !isAscii(text));
}

function mustEncode(word: string, utf8: boolean): boolean {
  return hasUnwritable(word, utf8) || word.includes('=?') || countOctets(word) > MAX_RAW_WORD_OCTETS;
}

/** The words of unstructured text. Only those that need it are encoded; `firstLength` is the room on the first line. */
export function writeText(text: string, utf8: boolean, firstLength?: number): string[] {
  const words = splitAtFoldingPoints(lineBreaksToSpaces(text));
  // A reader trims white space at the ends, unless it is encoded.
  const isEncoded = words.map(
    (word, index) =>
      mustEncode(word, utf8) ||
      (index === 0 && /^[ \t]/.test(word)) ||
      (index === words.length - 1 && /[ \t]$/.test(word)),
  );
  const written: string[] = [];
  for (let start = 0, end = 1; start < words.length; start = end++) {
    // Neighbours are encoded together, since a reader drops the space between two encoded words.
    while (isEncoded[start] && isEncoded[end]) end++;
    const run = words.slice(start, end).join(' ');
    for (const word of isEncoded[start] ? encodeWords(run, start === 0 ? firstLength : undefined) : [run])
      written.push(word);
  }
  return written;
}

/** The words of a display name or other phrase: atoms if it can be, else a quoted string, else encoded. */
export function writePhrase(phrase: string, utf8: boolean, firstLength?: number): string[] {
  const text = lineBreaksToSpaces(phrase);
  if (text === '') return [];
  const needsQuotes = NOT_ATOMS.test(text);
  const spelled = needsQuotes ? quote(text) : text;
  const words = splitAtFoldingPoints(spelled);
  if (trimSpace(text) !== text || words.some((word) => mustEncode(word, utf8))) return encodeWords(text, firstLength);
  // Not all readers unfold inside quotes, so a quoted string that fits on a line stays whole.
  return needsQuotes && spelled.length <= MAX_UNFOLDED_QUOTE_LENGTH ? [spelled] : words;
}

/** A value that is a string, or the string under `key` of a parse result. */
export function stringOf(name: string, value: unknown, key: 'text' | 'raw'): string {
  const text: unknown = typeof value === 'string' ? value : Reflect.get(Object(value), key);
  if (typeof text !== 'string') throw wrongType(`value for ${name}`, 'a string or a parse result', value);
  return text;
}

/** The words of a value that is only folded anew. Trace and signature fields allow no encoded words. */
export function writeAsGiven(
  value: unknown,
  { name, utf8 }: { readonly name: string; readonly utf8: boolean },
): string[] {
  const text = trimSpace(unfold(stringOf(name, value, 'raw')));
  if (hasUnwritable(text, utf8)) throw new RangeError(`value for ${name} must be printable ${utf8 ? 'text' : 'ASCII'}`);
  return splitAtFoldingPoints(text);
}
