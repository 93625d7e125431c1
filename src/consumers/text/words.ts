// Consumers keep runs of plain text in one token, because every token costs a round of hook calls.
// These helpers find the words and the white space in such tokens.
import type { Span } from '../../diagnostics/defect.js';
import { isSpace, skipSpace, skipSpaceBack } from '../../encoding/white-space.js';
import { CommentPart } from '../../parts/comment-part.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { isToken, Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';

/** The Token for the text of `token` without the white space around it; null if there is no such text. */
export function trimmedToken(token: string, tokens: TokenIterator, factory: HeaderPartFactory): Token | null {
  const start = skipSpace(token, 0);
  if (start === token.length) return null;
  const end = skipSpaceBack(token, token.length);
  if (end - start === token.length) return factory.newToken(token, tokens);
  return factory.newToken(token.slice(start, end), { start: tokens.start + start, end: tokens.start + end });
}

// No grammar gives a meaning to this many equal marks in a row.
const SHORTEST_NOISE = 9;

/**
 * The index after the mark at `start`; or after all its repeats, if they are so many that a part for each is a waste.
 */
export function skipNoise(text: string, start: number): number {
  const code = text.charCodeAt(start);
  let end = start + 1;
  while (end < text.length && text.charCodeAt(end) === code) end++;
  return end - start < SHORTEST_NOISE ? start + 1 : end;
}

/** Whether a part is a comment. */
export function isComment(part: HeaderPart | undefined): part is CommentPart {
  return part instanceof CommentPart;
}

/** Whether any of the parts is a comment. A loop, since most lists have one part or none. */
export function hasComment(parts: readonly HeaderPart[]): boolean {
  for (let index = 0; index < parts.length; index++) if (parts[index] instanceof CommentPart) return true;
  return false;
}

/** The parts that are not comments. */
export function withoutComments(parts: readonly HeaderPart[]): readonly HeaderPart[] {
  if (!hasComment(parts)) return parts;
  return parts.filter((part) => !isComment(part));
}

/** Whether white space or a comment lies between two parts. */
export function isApart(before: Span, after: Span): boolean {
  return after.start > before.end;
}

/** There are at most two marks, so a loop is cheaper than a call to includes(). */
function isMark(code: number, marks: string): boolean {
  for (let index = 0; index < marks.length; index++) if (marks.charCodeAt(index) === code) return true;
  return false;
}

/** The end of the piece that starts at `start`: one of the `marks`, or a word up to a mark or white space. */
function findPieceEnd(text: string, start: number, marks: string): number {
  if (isMark(text.charCodeAt(start), marks)) return skipNoise(text, start);
  let end = start + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (isSpace(code) || isMark(code, marks)) break;
  }
  return end;
}

function addPieces({ value: text, start: offset, end: limit }: HeaderPart, marks: string, pieces: HeaderPart[]): void {
  for (let start = skipSpace(text, 0); start < text.length;) {
    const end = findPieceEnd(text, start, marks);
    // A subclass may have put longer text in the token; its pieces still lie within it.
    const span = { start: Math.min(offset + start, limit), end: Math.min(offset + end, limit) };
    pieces.push(new Token(text.slice(start, end), span));
    start = skipSpace(text, end);
  }
}

/** The parts, with each Token cut at white space and around each of the `marks`, unless `isWhole` says otherwise. */
export function splitWords(
  parts: readonly HeaderPart[],
  marks = '',
  isWhole?: (text: string) => boolean,
): readonly HeaderPart[] {
  const needsCut = (part: HeaderPart): boolean =>
    part instanceof Token && findPieceEnd(part.value, 0, marks) < part.value.length && !isWhole?.(part.value);
  if (!parts.some(needsCut)) return parts;
  const pieces: HeaderPart[] = [];
  for (const part of parts) {
    if (needsCut(part)) addPieces(part, marks, pieces);
    else pieces.push(part);
  }
  return pieces;
}

/** The parts, with touching ones glued into one Token as written, except for those that `standsAlone` picks. */
export function glueWords(
  parts: readonly HeaderPart[],
  source: string,
  standsAlone: (part: HeaderPart) => boolean,
): HeaderPart[] {
  const words: HeaderPart[] = [];
  let first: HeaderPart | undefined;
  parts.forEach((part, index) => {
    const next = parts[index + 1];
    first ??= part;
    if (next && !isApart(part, next) && !standsAlone(part) && !standsAlone(next)) return;
    words.push(
      first === part ? part : new Token(source.slice(first.start, part.end), { start: first.start, end: part.end }),
    );
    first = undefined;
  });
  return words;
}

/**
 * The non-empty lists of parts between the tokens that equal `separator`; one at a time, so that each is soon garbage.
 */
export function* splitAt(parts: readonly HeaderPart[], separator: string): Generator<HeaderPart[]> {
  let start = 0;
  for (let index = 0; index <= parts.length; index++) {
    if (index < parts.length && !isToken(parts[index], separator)) continue;
    if (index > start) yield parts.slice(start, index);
    start = index + 1;
  }
}
