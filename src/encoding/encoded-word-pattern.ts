// encoded-word = "=?" charset ["*" language] "?" encoding "?" encoded-text "?="   (RFC 2047 section 2, RFC 2231 section 5)
//
// Mailers leave raw spaces and question marks in the encoded text, so both are allowed. The text never holds "=?",
// which stops a failed match at the next word's start and keeps a search linear.

/** The regex source of an encoded word whose text holds none of the `excluded` characters. */
export function encodedWordPattern(excluded: string): string {
  const text = `[^?${excluded}]*`;
  return String.raw`=\?[\w.:+*-]{1,100}\?[BbQq]\?${text}(?:(?<!=)\?(?!=)${text}){0,99}\?=`;
}

function runOf(word: string): string {
  return String.raw`${word}(?:[ \t\r\n]*${word}){0,9999}`;
}

/** The regex source of one RFC 2047 encoded word. */
export const MIME_PART_PATTERN: string = /* @__PURE__ */ encodedWordPattern('');

/** The regex source of one RFC 2047 encoded word that holds no quotation mark. */
export const MIME_PART_PATTERN_NO_QUOTES: string = /* @__PURE__ */ encodedWordPattern('"');

/** The regex source of neighbouring encoded words, which are decoded together since a character may straddle two. */
export const ENCODED_WORD_RUN = /* @__PURE__ */ runOf(MIME_PART_PATTERN_NO_QUOTES);

const ENCODED_WORD = /* @__PURE__ */ new RegExp(MIME_PART_PATTERN, 'y');
const ANY_ENCODED_WORD = /* @__PURE__ */ new RegExp(MIME_PART_PATTERN);

/** The end of the encoded word that starts at `start`, or -1 if none does. */
export function encodedWordEnd(text: string, start: number): number {
  ENCODED_WORD.lastIndex = start;
  return ENCODED_WORD.test(text) ? ENCODED_WORD.lastIndex : -1;
}

/** Whether the text holds an encoded word. */
export function hasEncodedWord(text: string): boolean {
  return ANY_ENCODED_WORD.test(text);
}
