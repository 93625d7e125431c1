/** A separator for a run of white space, folds included. */
export const WHITE_SPACE = String.raw`[ \t\r\n]+`;

/** quoted-pair (RFC 5322 section 3.2.1); a fold after the backslash is unfolded first. */
export const ESCAPE_PATTERN = String.raw`\\(?:(?:\r\n?|\n)(?=[ \t]))?[^]`;

/** Whether a sticky regex matches `text` at `position`; its `lastIndex` is then the end of the match. */
export function matchesAt(pattern: RegExp, text: string, position: number): boolean {
  pattern.lastIndex = position;
  return pattern.test(text);
}

/** Whether an odd number of backslashes comes before `position`. */
export function isEscaped(text: string, position: number): boolean {
  let start = position;
  while (start > 0 && text[start - 1] === '\\') start--;
  return (position - start) % 2 === 1;
}
