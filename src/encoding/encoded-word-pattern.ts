// encoded-word = "=?" charset ["*" language] "?" encoding "?" encoded-text "?="   (RFC 2047 section 2, RFC 2231 section 5)
//
// Mailers leave raw spaces and question marks in the encoded text, so both are allowed. The text never holds "=?",
// which stops a failed match at the next word's start and keeps a search linear.

/** The regex source of an encoded word whose text holds none of the `excluded` characters. */
export function encodedWordPattern(excluded: string): string {
  const text = `[^?${excluded}]*`;
  return String.raw`=\?[\w.:+*-]{1,100}\?[BbQq]\?${text}(?:(?<!=)\?(?!=)${text}){0,99}\?=`;
}

/** The regex source of one RFC 2047 encoded word. */
export const MIME_PART_PATTERN: string = /* @__PURE__ */ encodedWordPattern('');

/** The regex source of one RFC 2047 encoded word that holds no quotation mark. */
export const MIME_PART_PATTERN_NO_QUOTES: string = /* @__PURE__ */ encodedWordPattern('"');

/** The regex source of neighbouring encoded words, which are decoded together since a character may straddle two. */
export const ENCODED_WORD_RUN = `${MIME_PART_PATTERN_NO_QUOTES}(?:[ \\t\\r\\n]*${MIME_PART_PATTERN_NO_QUOTES}){0,9999}`;

const ENCODED_WORD = /* @__PURE__ */ new RegExp(MIME_PART_PATTERN, 'y');

/** The end of the encoded word that starts at `start`, or -1 if none does. */
export function encodedWordEnd(text: string, start: number): number {
  ENCODED_WORD.lastIndex = start;
  return ENCODED_WORD.test(text) ? ENCODED_WORD.lastIndex : -1;
}

/** Whether the text holds an encoded word. */
export function hasEncodedWord(text: string): boolean {
  for (let start = text.indexOf('=?'); start >= 0; start = text.indexOf('=?', start + 2)) {
    if (encodedWordEnd(text, start) >= 0) return true;
  }
  return false;
}
