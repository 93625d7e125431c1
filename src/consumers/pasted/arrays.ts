// An array copied from code, such as `to = ["a@x", 'Bo <b@x>'];`. Each item becomes a row. If an item is an array or an
// object, its values become the cells of that row.
import { blank, CELL_BREAK, ROW_BREAK } from './layout.js';

// An optional name for the array, its bracket, and then a string, a bracket or a line break.
const ARRAY_START = /^(?:[\w$.:"<>[\] \t]{1,80}[=:])?[ \t]*[[({](?= *["'`[({\n])/gm;
// A string that ends its item or is a key, any other key, or punctuation.
const TOKEN = /(["'`])(?:\\.|(?!\1)[^\\\n]){0,999}\1(?: *:|(?= *[,\])}\n]))|(?<=[{,]\s{0,99})\w+:|[[\](){},\n]/g;
const ROW_END = /[;,]? *$/my;

function unwrapString(literal: string): string {
  if (!literal.includes('@')) return literal;
  const unescape = (word: string): string =>
    word.replace(/\\(["'\\])/g, '$1')[word.startsWith('\\') ? 'padStart' : 'padEnd'](word.length);
  return ` ${literal.slice(1, -1).replace(/\S+/g, unescape)} `;
}

/** What a token stands for, inside `depth` brackets. */
function translate(token: string, depth: number): string {
  if (token === ',' || token === ROW_BREAK) return depth > 1 ? CELL_BREAK : ROW_BREAK;
  // At the top, a key is the name for its address.
  if (token.endsWith(':')) return depth > 1 ? blank(token) : token;
  return token.length === 1 ? ' ' : unwrapString(token);
}

/** The rows for the items from `start` on, up to and with the closing bracket. Null if the array is never closed. */
function readItems(text: string, start: number): string | null {
  let rows = '';
  let depth = 1;
  TOKEN.lastIndex = start;
  for (let match; depth > 0 && (match = TOKEN.exec(text));) {
    const [token] = match;
    if ('[({'.includes(token)) depth++;
    if ('])}'.includes(token)) depth--;
    rows += text.slice(start + rows.length, match.index) + translate(token, depth);
  }
  return depth > 0 ? null : rows;
}

/** The text with the items of each array in rows of their own. */
export function unwrapArrays(text: string): string {
  let unwrapped = '';
  ARRAY_START.lastIndex = 0;
  for (let match; (match = ARRAY_START.exec(text));) {
    const start = ARRAY_START.lastIndex;
    const rows = readItems(text, start);
    if (rows === null) break;
    ARRAY_START.lastIndex = ROW_END.lastIndex = start + rows.length;
    const rowEnd = rows.includes('@') && ROW_END.exec(text);
    if (rowEnd) unwrapped += text.slice(unwrapped.length, match.index) + blank(match[0]) + rows + blank(rowEnd[0]);
  }
  return unwrapped + text.slice(unwrapped.length);
}
