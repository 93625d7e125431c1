// Quotes of any style around a name become straight ones. Quotes around an address are dropped.
import { TEXT_DEFECTS } from '../../../diagnostics/catalog/text.js';
import { matchesAt } from '../../../tokens/patterns.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { Lookahead } from '../../helpers/lookahead.js';
import { mayWrap } from './brackets.js';
import { cleanUnquoted, INVISIBLE } from './characters.js';
import { ROW_BREAK, TEXT_MARK } from './layout.js';

const BOUNDARY = String.raw`\s,;:<>|，；、：＜＞${INVISIBLE}`;

// An escape, text in typographic or single quotes, or a straight quote, whose partner the Lookahead finds.
const QUOTED = /* @__PURE__ */ new RegExp(
  [
    String.raw`\\[^]`,
    String.raw`(?<![^${BOUNDARY}])[“„«][^“”„«»"\n]*[”“»](?![^${BOUNDARY}(])`,
    // An apostrophe inside a word, as in O'Brien, closes nothing.
    String.raw`(?<![^${BOUNDARY}])['‘][^'‘’"\n]*(?:(?<![${BOUNDARY}])['’](?![${BOUNDARY}])[^'‘’"\n]*){0,9}['’](?![^${BOUNDARY}(])`,
    '"',
  ].join('|'),
  'g',
);
const NAMES_AN_ADDRESS = /[ \t\xa0]*[<＜@]|[ \t\xa0]*\[mailto:/iy;
const BRACKET_FOLLOWS = /[ \t]*</y;
const SINGLE_QUOTED = /^['‘].*['’]$/;
// As in o"neil@example.com, where the text after the quote would pass for an address.
const INSIDE_ADDRESS = /(?<=\w)"[^\s"@<,;]*@|(?<=@[\w.-]+)"\w/y;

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
  return `"${inner.replaceAll(ROW_BREAK, ' ')}"`;
}

/** The end of the quoted string at `start`, or `start` if the quote has no partner. */
function skipPastedQuote(lookahead: Lookahead, start: number): number {
  const { source } = lookahead;
  const end = lookahead.skipQuotedString(start);
  const quoted = source.slice(start, end);
  if (!quoted.includes(ROW_BREAK)) return end;
  // Only a name before its address may wrap. Otherwise one lost quote would swallow the lines after it.
  return !/[@\\]/.test(quoted) && matchesAt(BRACKET_FOLLOWS, source, end) && mayWrap(source, start) ? end : start;
}

/** The text with its quotes settled, and with the text outside them cleaned. */
export function cleanAroundQuotes(text: string, tokens: TokenIterator): string {
  const lookahead = new Lookahead(text, tokens.options.maxDepth);
  const quotes = new RegExp(QUOTED);
  let cleaned = '';
  for (let match; (match = quotes.exec(text));) {
    const { 0: found, index: start } = match;
    if (found.startsWith('\\')) continue;
    cleaned += cleanUnquoted(text.slice(cleaned.length, start));
    const end = found === '"' ? skipPastedQuote(lookahead, start) : quotes.lastIndex;
    if (matchesAt(INSIDE_ADDRESS, text, start)) cleaned += TEXT_MARK;
    else if (end > start) cleaned += cleanQuoted(text.slice(start, end), end, text);
    else {
      tokens.report(TEXT_DEFECTS.unclosedQuote, { start, end: start + 1 });
      cleaned += ' ';
    }
    quotes.lastIndex = cleaned.length;
  }
  return cleaned + cleanUnquoted(text.slice(cleaned.length));
}
