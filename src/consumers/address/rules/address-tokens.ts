import { encodedWordEnd, encodedWordPattern } from '../../../encoding/encoded-word-pattern.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { Token } from '../../../parts/token.js';
import type { Separator } from '../../engine/separators.js';
import { splitWords } from '../../helpers/words.js';

// domain-literal (RFC 5322 section 3.4.1), after an "@" or a comment.
const DOMAIN_LITERAL = /\[(?<=[@)][ \t\r\n]*\[)[^[\]\\]*(?:\\[^][^[\]\\]*){0,999}\]/;
// A tag in a name, such as [Sales: North].
const TAG = /\[[^[\]<>"@()\\]*\]/;

const Q_WORD_START = String.raw`=\?[\w.:+*-]{1,100}\?[Qq]\?`;
// The quotes must be pairs. Otherwise the word would change which of the text after it is quoted.
const Q_WORD_WITH_QUOTES = String.raw`${Q_WORD_START}(?:[^?"\\<>@]*"[^?"\\]*"){1,9}[^?"\\<>@]*\?=`;
const Q_WORD_BEFORE_ADDRESS = String.raw`${Q_WORD_START}[^?"<>@]*(?=<[^<>?]*>\?=)`;

/** Keep a domain literal in one token; any other square bracket is a token alone. */
export const ADDR_SPEC_SEPARATORS: readonly Separator[] = [DOMAIN_LITERAL, /[[\]]/];

/**
 * Mailers put tags and encoded words into names unquoted, even if they hold a comma. These separators keep each in one
 * token. None of them can hide an address.
 */
export const MAILBOX_SEPARATORS: readonly Separator[] = [
  DOMAIN_LITERAL,
  TAG,
  /* @__PURE__ */ encodedWordPattern('<>"@'),
  /* @__PURE__ */ encodedWordPattern('<>",;'),
  // Text with both an "@" and a comma counts only as one unbroken word right before the real address.
  /* @__PURE__ */ encodedWordPattern(String.raw`<>"\s`) + String.raw`(?=\s*<)`,
  Q_WORD_WITH_QUOTES,
  Q_WORD_BEFORE_ADDRESS,
  ...ADDR_SPEC_SEPARATORS,
];

/** Whether a token is a domain literal or a tag. */
export function isBracketed(text: string): boolean {
  return text.length > 1 && text.startsWith('[') && text.endsWith(']');
}

/** Whether a token is one encoded word. */
export function isEncodedWord(text: string): boolean {
  return encodedWordEnd(text, 0) === text.length;
}

/** Cuts the text of an address at white space and around each `@`. */
export function splitAddrSpec(parts: readonly HeaderPart[]): readonly HeaderPart[] {
  return splitWords(parts, '@', isBracketed);
}

/** As `splitAddrSpec`, for text that may hold a name: an encoded word stays whole. */
export function splitIntoWords(parts: readonly HeaderPart[]): readonly HeaderPart[] {
  return splitWords(parts, '@', (text) => isBracketed(text) || isEncodedWord(text));
}

/** Whether any of the parts has an `@` outside quotes and comments. */
export function hasAtSign(parts: readonly HeaderPart[]): boolean {
  return parts.some((part) => part instanceof Token && part.value.includes('@'));
}
