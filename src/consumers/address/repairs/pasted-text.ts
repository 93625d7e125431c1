// Turns what people type or copy into list syntax. Every replacement is as long as what it replaces, so offsets hold.
import { TEXT_DEFECTS } from '../../../diagnostics/catalog/text.js';
import { hasLineBreak } from '../../../encoding/white-space.js';
import { matchesAt } from '../../../tokens/patterns.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { unwrapPastedLinks } from './mailto-links.js';
import { blankColumnTitles } from './pasted-rows.js';

const INVISIBLE = String.raw`\xad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff`;
const BOUNDARY = String.raw`\s,;:<>，；、：＜＞${INVISIBLE}`;

const QUOTED = /* @__PURE__ */ new RegExp(
  [
    String.raw`\\[^]`,
    // Only a name without an address may wrap; else one lost quote would swallow the lines after it.
    String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*){0,99}"|"[^"\\@]*"(?=[ \t]*<)`,
    String.raw`(?<![^${BOUNDARY}])[“„«][^“”„«»"\r\n]*[”“»](?![^${BOUNDARY}(])`,
    // An apostrophe inside a word, as in O'Brien, closes nothing.
    String.raw`(?<![^${BOUNDARY}])['‘][^'‘’"\r\n]*(?:(?<![${BOUNDARY}])['’](?![${BOUNDARY}])[^'‘’"\r\n]*){0,9}['’](?![^${BOUNDARY}(])`,
    '"',
  ].join('|'),
  'g',
);
const NAMES_AN_ADDRESS = /[ \t\xa0]*[<＜@]|[ \t\xa0]*\[mailto:/iy;
const SINGLE_QUOTED = /^['‘].*['’]$/;

const FIELD_NAME = /(?<![^\r\n])[ \t\ufeff]*(?:to|b?cc|from|reply-to)[ \t]*[:：]/gi;
const WIDE_SPACE = /[\xa0\u2000-\u200a\u202f\u205f\u3000]/g;
const WIDE_COMMA = /[，、､。]/g;
const WIDE_PUNCTUATION = /[；＜＞＠]/g;
const WIDE_COMMENT = /(?<=[\w>] ?)（([^（）@\r\n]*)）(?= ?(?:[,;\r\n]|$))/g;
const LINE_BREAK = /[\r\n\v\f\x85\u2028\u2029]/g;
const WORD = /[^ \t\r\n,;<>()]+/g;
const HAS_INVISIBLE = /* @__PURE__ */ new RegExp(`[${INVISIBLE}]`);
const VISIBLE = /* @__PURE__ */ new RegExp(`[^${INVISIBLE}]`);

const blank = (text: string): string => ' '.repeat(text.length);

function blankInvisibleEnds(word: string): string {
  if (!HAS_INVISIBLE.test(word)) return word;
  const start = word.search(VISIBLE);
  if (start < 0) return blank(word);
  if (!word.includes('@')) return word.replace(/^\ufeff/, ' ');
  let end = word.length;
  while (!VISIBLE.test(word.charAt(end - 1))) end--;
  return word.slice(start, end).padStart(end).padEnd(word.length);
}

function cleanUnquoted(text: string): string {
  const plain = text
    .replace(WIDE_SPACE, ' ')
    .replace(WIDE_COMMA, ',')
    .replace(WIDE_PUNCTUATION, (mark) => mark.normalize('NFKC'))
    .replace(WIDE_COMMENT, '($1)');
  return unwrapPastedLinks(plain).replace(LINE_BREAK, ',').replace(WORD, blankInvisibleEnds);
}

function cleanQuoted(quoted: string, end: number, text: string): string {
  const content = quoted.slice(1, -1);
  // Outlook puts single quotes inside the double ones.
  const inner = SINGLE_QUOTED.test(content) ? ` ${content.slice(1, -1)} ` : content;
  const isStraight = quoted.startsWith('"');
  const isName =
    !content.includes('@') || (matchesAt(NAMES_AN_ADDRESS, text, end) && (isStraight || !content.includes('<')));
  if (!isName) return ` ${cleanUnquoted(inner)} `;
  // A local part keeps its exact text.
  if (text[end] === '@') return quoted;
  return `"${hasLineBreak(inner) ? inner.replace(LINE_BREAK, ' ') : inner}"`;
}

/** The pasted text as an address list of the same length. */
export function cleanPastedText(pasted: string, tokens: TokenIterator): string {
  const { defaultDomain } = tokens.options;
  const text = blankColumnTitles(pasted.replace(FIELD_NAME, blank), defaultDomain !== undefined);
  let cleaned = '';
  let position = 0;
  for (const { 0: match, index } of text.matchAll(QUOTED)) {
    if (match.startsWith('\\')) continue;
    const end = index + match.length;
    if (match === '"') tokens.report(TEXT_DEFECTS.unclosedQuote, { start: index, end });
    cleaned += cleanUnquoted(text.slice(position, index)) + (match === '"' ? ' ' : cleanQuoted(match, end, text));
    position = end;
  }
  return cleaned + cleanUnquoted(text.slice(position));
}
