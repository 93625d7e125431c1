// The lines of a header block, each with its continuation lines.

function isBlankAt(text: string, index: number): boolean {
  const code = index < text.length ? text.charCodeAt(index) : 0;
  return code === 32 || code === 9;
}

/** The first index from `from` on that holds no space or tab. */
export function skipBlanks(text: string, from: number): number {
  let index = from;
  while (isBlankAt(text, index)) index++;
  return index;
}

/** The start of the line after the one at `start` and its continuation lines. */
export function findNextLine(text: string, start: number, lineEnd: string): number {
  let next = start;
  do next = text.indexOf(lineEnd, next) + 1;
  while (next > 0 && isBlankAt(text, next));
  return next > 0 ? next : text.length;
}

/** Where the line from `start` to `next` ends without its line end. */
export function withoutLineEnd(text: string, start: number, next: number): number {
  let end = next;
  while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
  return end;
}

/**
 * Calls `visit` for each line with its continuation lines: where it starts, where it ends, and where the next starts.
 */
export function forEachLine(
  text: string,
  lineEnd: string,
  visit: (start: number, end: number, next: number) => void,
): void {
  for (let start = 0; start < text.length;) {
    const next = findNextLine(text, start, lineEnd);
    visit(start, withoutLineEnd(text, start, next), next);
    start = next;
  }
}
