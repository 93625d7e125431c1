// Only space, tab, CR and LF are white space in a header; `\s` and `trim()` would also eat U+00A0 and U+FEFF.
const LINE_BREAK = /\r\n?|\n/g;
const FOLD = /(?:\r\n?|\n)(?=[ \t])/g;
// Any white space but a single space, so that tidy text is not rebuilt.
const LOOSE_SPACE = /[ \t\r\n]{2,}|[\t\r\n]/g;
const WHITE_SPACE = /[ \t\r\n]+/g;

/** Whether a character code is a space, tab, CR or LF. */
export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

/** The first index from `start` on that holds no white space. */
export function skipSpace(text: string, start: number): number {
  let index = start;
  while (index < text.length && isSpace(text.charCodeAt(index))) index++;
  return index;
}

/** The first index from `start` on that holds white space, or else the length of the text. */
export function findSpace(text: string, start: number): number {
  let index = start;
  while (index < text.length && !isSpace(text.charCodeAt(index))) index++;
  return index;
}

/** `end`, moved back over any white space before it. */
export function skipSpaceBack(text: string, end: number): number {
  let index = end;
  while (index > 0 && isSpace(text.charCodeAt(index - 1))) index--;
  return index;
}

/** Whether the text is empty or all white space. */
export function isBlank(text: string): boolean {
  return skipSpace(text, 0) === text.length;
}

/** The text without white space at its ends. */
export function trimSpace(text: string): string {
  return text.slice(skipSpace(text, 0), skipSpaceBack(text, text.length));
}

/** The text with each run of white space as one space. */
export function collapseSpace(text: string): string {
  return text.replace(LOOSE_SPACE, ' ');
}

/** The text without any white space. */
export function removeSpace(text: string): string {
  return text.replace(WHITE_SPACE, '');
}

/** Whether the text holds a CR or LF. */
export function hasLineBreak(text: string): boolean {
  return text.includes('\n') || text.includes('\r');
}

/** Whether each line break in the text is a fold. `indexOf` steps over a line several times as fast as a regex. */
export function hasOnlyFolds(text: string): boolean {
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) {
    if (text[index + 1] !== ' ' && text[index + 1] !== '\t') return false;
  }
  for (let index = text.indexOf('\r'); index >= 0; index = text.indexOf('\r', index + 1)) {
    if (text[index + 1] !== '\n') return false;
  }
  return true;
}

/** The text with each line break as one space. */
export function lineBreaksToSpaces(text: string): string {
  return text.replace(LINE_BREAK, ' ');
}

/** Removes the line break of each fold (RFC 5322 section 2.2.3); any other line break becomes a space. */
export function unfold(text: string): string {
  if (!hasLineBreak(text)) return text;
  const unfolded = text.replace(FOLD, '');
  return hasLineBreak(unfolded) ? lineBreaksToSpaces(unfolded) : unfolded;
}
