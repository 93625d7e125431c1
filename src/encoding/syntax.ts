// The character classes that reading and writing share.

/** atext of RFC 5322 section 3.2.3, for use inside a regex character class. */
export const ASCII_ATEXT = "\\w!#$%&'*+/=?^`{|}~\\-";

/** atext with the non-ASCII characters of RFC 6532. */
export const ATEXT = `${ASCII_ATEXT}\\x80-\\uffff`;

const NON_ASCII = /[\x80-\uffff]/;
const ASCII_STRETCH = /[^\x80-\uffff]+/g;
// Searching for a fault needs no backtracking stack, where matching atom after atom would.
const DOT_ATOM_FAULT = /* @__PURE__ */ new RegExp(String.raw`[^${ATEXT}.]|^\.|\.\.|\.$`);
const DOMAIN_LITERAL = /^\[[!-Z^-~\x80-\uffff]*\]$/;
// token of RFC 2045 section 5.1
const MIME_TOKEN = /^[\w!#$%&'*+.^`{|}~-]+$/;
// field-name of RFC 5322 section 3.6.8
const FIELD_NAME = /^[!-9;-~]+$/;
const NEEDS_BACKSLASH = /["\\\0\r\n]/g;

/** Whether the text is all ASCII. */
export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** dot-atom-text = 1*atext *("." 1*atext) */
export function isDotAtom(text: string): boolean {
  return text !== '' && !DOT_ATOM_FAULT.test(text);
}

/** domain = dot-atom-text / "[" *dtext "]" */
export function isDomain(text: string): boolean {
  return isDotAtom(text) || DOMAIN_LITERAL.test(text);
}

/** Whether the text needs no quotes as a MIME parameter. */
export function isMimeToken(text: string): boolean {
  return MIME_TOKEN.test(text);
}

/** Whether the text is `tokenCount` tokens with a slash between them: two for a media type, one for a disposition. */
export function isMimeValue(text: string, tokenCount: 1 | 2): boolean {
  const tokens = text.split('/', tokenCount + 1);
  return tokens.length === tokenCount && tokens.every(isMimeToken);
}

/** The text with each ASCII stretch decoded. Raw non-ASCII characters inside encoded text are text already. */
export function decodeAsciiStretches(text: string, decode: (stretch: string) => string): string {
  return text.replace(ASCII_STRETCH, decode);
}

/** Whether the text is printable ASCII with no space or colon. */
export function isFieldName(text: string): boolean {
  return FIELD_NAME.test(text);
}

/** The text as a quoted string. */
export function quote(text: string): string {
  return `"${text.replace(NEEDS_BACKSLASH, '\\$&')}"`;
}

/** The length of the text in UTF-8. */
export function countOctets(text: string): number {
  let octets = text.length;
  if (isAscii(text)) return octets;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // Each half of a surrogate pair is two of its four octets.
    if (code >= 0x80) octets += code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 1 : 2;
  }
  return octets;
}
