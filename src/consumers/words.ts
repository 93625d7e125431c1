// Consumers keep runs of plain text in one token, because every token costs a round of hook calls.
// These helpers find the words and the white space in such tokens.
import type { Span } from '../diagnostics/defect.js';
import { skipSpace, skipSpaceBack } from '../encoding/white-space.js';
import { CommentPart } from '../parts/comment-part.js';
import type { HeaderPartFactory } from '../parts/header-part-factory.js';
import type { HeaderPart } from '../parts/header-part.js';
import { isToken, Token } from '../parts/token.js';
import type { TokenIterator } from '../tokens/token-iterator.js';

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

/** The parts that are not comments. */
export function withoutComments(parts: readonly HeaderPart[]): readonly HeaderPart[] {
  return parts.some(isComment) ? parts.filter((part) => !isComment(part)) : parts;
}

/** Whether white space or a comment lies between two parts. */
export function isApart(before: Span, after: Span): boolean {
  return after.start > before.end;
}

/** The parts, with each Token cut into the matches of the global regex `piece`, unless `isWhole` says otherwise. */
export function splitTokens(
  parts: readonly HeaderPart[],
  piece: RegExp,
  isWhole?: (text: string) => boolean,
): HeaderPart[] {
  const pieces: HeaderPart[] = [];
  for (const part of parts) {
    if (!(part instanceof Token) || isWhole?.(part.value)) {
      pieces.push(part);
      continue;
    }
    piece.lastIndex = 0;
    for (let match = piece.exec(part.value); match; match = piece.exec(part.value)) {
      const [text] = match;
      // A subclass may have put longer text in the token; its pieces still lie within it.
      const span = {
        start: Math.min(part.start + match.index, part.end),
        end: Math.min(part.start + piece.lastIndex, part.end),
      };
      pieces.push(text.length === part.value.length ? part : new Token(text, span));
    }
  }
  return pieces;
}

const WORD = /[^ \t\r\n]+/g;

/** The parts, with each Token cut at white space, unless `isWhole` says otherwise. */
export function splitWords(parts: readonly HeaderPart[], isWhole?: (text: string) => boolean): HeaderPart[] {
  return splitTokens(parts, WORD, isWhole);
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

/** The non-empty lists of parts between the tokens that equal `separator`. */
export function splitAt(parts: readonly HeaderPart[], separator: string): HeaderPart[][] {
  const lists: HeaderPart[][] = [];
  let start = 0;
  for (let index = 0; index <= parts.length; index++) {
    if (index < parts.length && !isToken(parts[index], separator)) continue;
    if (index > start) lists.push(parts.slice(start, index));
    start = index + 1;
  }
  return lists;
}
