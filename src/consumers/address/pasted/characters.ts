// Word processors and East Asian keyboards have their own spaces and punctuation.
import { unwrapAllLinks } from '../repairs/mailto-links.js';
import { blank } from './layout.js';

/** The invisible characters that copying leaves behind, for use inside a regex character class. */
export const INVISIBLE = String.raw`\xad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff`;

const WIDE_SPACE = /[\xa0\u2000-\u200a\u202f\u205f\u3000]/g;
const WIDE_COMMA = /[，、､。،]/g;
const WIDE_PUNCTUATION = /[；＜＞＠]/g;
// After an address, or around one. Elsewhere these parentheses are part of a name.
const WIDE_COMMENT = /(?<=[\w>] ?)（[^（）@\n]*）(?= ?(?:[,;\n]|$))|（[^（）@\s]+@[^（）\s]+）/g;
const WORD = /[^ \t\n,;<>()]+/g;
const HAS_INVISIBLE = /* @__PURE__ */ new RegExp(`[${INVISIBLE}]`);
const VISIBLE = /* @__PURE__ */ new RegExp(`[^${INVISIBLE}]`);

function blankInvisibleEnds(word: string): string {
  if (!HAS_INVISIBLE.test(word)) return word;
  const start = word.search(VISIBLE);
  if (start < 0) return blank(word);
  if (!word.includes('@')) return word.replace(/^\ufeff/, ' ');
  let end = word.length;
  while (!VISIBLE.test(word.charAt(end - 1))) end--;
  return word.slice(start, end).padStart(end).padEnd(word.length);
}

/** Text outside quotes, with plain spaces and punctuation, and with each `mailto:` link as its address. */
export function cleanUnquoted(text: string): string {
  const plain = text
    .replace(WIDE_SPACE, ' ')
    .replace(WIDE_COMMA, ',')
    .replace(WIDE_PUNCTUATION, (character) => character.normalize('NFKC'))
    .replace(WIDE_COMMENT, (comment) => `(${comment.slice(1, -1)})`);
  return unwrapAllLinks(plain).replace(WORD, blankInvisibleEnds);
}
