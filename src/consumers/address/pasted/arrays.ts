// An array of strings copied from code, such as `to = ["a@x", 'Bo <b@x>'];`. Each item becomes a row.
import { blank, ROW_BREAK } from './layout.js';

// An optional name and the bracket; the items; and the bracket that ends a line. Without that last one the match runs to
// the end of the text, so that the search is not repeated for later lines.
const ARRAY = /^((?:[\w$.:"<>[\] \t]{1,80}[=:])?[ \t]*\[)(?=\s*["'`])([^]*?)(?:((?<=["'`,\s])\][;,]? *$)|(?![^]))/gm;
const STRING_OR_COMMA = /(["'`])(?:\\.|(?!\1)[^\\\n]){0,999}\1(?=\s*(?:,|$))|,/g;

/** The word without the backslashes of its escapes. The padding goes outside the quote that an escape stands for. */
function unescape(word: string): string {
  const plain = word.replace(/\\(["'\\])/g, '$1');
  return word.startsWith('\\') ? plain.padStart(word.length) : plain.padEnd(word.length);
}

function readToken(token: string): string {
  return token === ',' ? ROW_BREAK : ` ${token.slice(1, -1).replace(/\S+/g, unescape)} `;
}

/** The text with the items of each array in rows of their own. */
export function unwrapArrays(text: string): string {
  return text.replace(ARRAY, (all, opener: string, items: string, closer?: string) =>
    closer ? blank(opener) + items.replace(STRING_OR_COMMA, readToken) + blank(closer) : all,
  );
}
