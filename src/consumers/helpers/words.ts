// Consumers keep runs of plain text in one token, because every token costs a round of hook calls.
// These helpers find the words and the white space in such tokens.
import type { Span } from '../../diagnostics/defect.js';
import { skipSpace, skipSpaceBack } from '../../encoding/white-space.js';
import { CommentPart } from '../../parts/comment-part.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { isToken, Token } from '../../parts/token.js';
import { matchesAt } from '../../tokens/patterns.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';

// A word, for each set of punctuation at which a grammar cuts its text.
const WORDS = {
  '': /[^ \t\r\n]+/y,
  '@': /[^ \t\r\n@]+/y,
  '=': /[^ \t\r\n=]+/y,
  '=,': /[^ \t\r\n=,]+/y,
  '<>': /[^ \t\r\n<>]+/y,
};

type Punctuation = keyof typeof WORDS;

/** A stretch of a list of words: `words.slice(from, to)`. */
export interface WordRange {
  readonly from: number;
  readonly to: number;
}

/** The Token for the text of `token` without the white space around it; null if there is no such text. */
export function trimmedToken(token: string, tokens: TokenIterator, factory: HeaderPartFactory): Token | null {
  const start = skipSpace(token, 0);
  if (start === token.length) return null;
  const end = skipSpaceBack(token, token.length);
  if (end - start === token.length) return factory.newToken(token, tokens);
  return factory.newToken(token.slice(start, end), { start: tokens.start + start, end: tokens.start + end });
}

/** Whether a part is a comment. */
export function isComment(part: HeaderPart | undefined): part is CommentPart {
  return part instanceof CommentPart;
}

/** Whether any of the parts is a comment. */
export function hasComment(parts: readonly HeaderPart[]): boolean {
  return parts.some(isComment);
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

/** The end of the word that starts at `start`. Each character of `punctuation` is a word by itself. */
function findWordEnd(text: string, start: number, punctuation: Punctuation): number {
  const word = WORDS[punctuation];
  return matchesAt(word, text, start) ? word.lastIndex : start + 1;
}

function addWords(
  { value: text, start: offset, end: limit }: HeaderPart,
  punctuation: Punctuation,
  words: HeaderPart[],
): void {
  for (let start = skipSpace(text, 0); start < text.length;) {
    const end = findWordEnd(text, start, punctuation);
    // A subclass may have put longer text in the token. The offsets of its words must still lie within the token.
    const span = { start: Math.min(offset + start, limit), end: Math.min(offset + end, limit) };
    words.push(new Token(text.slice(start, end), span));
    start = skipSpace(text, end);
  }
}

/** Cuts each Token at white space and around each character of `punctuation`. A Token that `isWhole` picks is not cut. */
export function splitWords(
  parts: readonly HeaderPart[],
  punctuation: Punctuation = '',
  isWhole?: (text: string) => boolean,
): readonly HeaderPart[] {
  const needsCut = (part: HeaderPart): boolean =>
    part instanceof Token && findWordEnd(part.value, 0, punctuation) < part.value.length && !isWhole?.(part.value);
  if (!parts.some(needsCut)) return parts;
  const words: HeaderPart[] = [];
  for (const part of parts) {
    if (needsCut(part)) addWords(part, punctuation, words);
    else words.push(part);
  }
  return words;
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

/** Yields the parts between each two tokens that equal `separator`. An empty list is skipped. */
export function* splitAt(parts: readonly HeaderPart[], separator: string): Generator<HeaderPart[]> {
  let between: HeaderPart[] = [];
  for (const part of parts) {
    if (!isToken(part, separator)) between.push(part);
    else if (between.length > 0) {
      yield between;
      between = [];
    }
  }
  if (between.length > 0) yield between;
}
