// Finds the addresses among words that have no angle brackets to mark them.
import type { HeaderPart } from '../../../parts/header-part.js';
import { QuotedStringPart } from '../../../parts/quoted-string-part.js';
import { isToken, Token } from '../../../parts/token.js';
import { isApart, isComment, withoutComments } from '../../text/words.js';

/** A stretch of a list of pieces: `pieces.slice(from, to)`. */
export interface PieceRange {
  readonly from: number;
  readonly to: number;
}

interface Word {
  readonly from: number;
  to: number;
  hasAt: boolean;
}

const isAt = (piece: HeaderPart | undefined): boolean => isToken(piece, '@');
const endsWithLink = (piece: HeaderPart): boolean =>
  piece instanceof Token && (piece.value.endsWith('.') || piece.value.endsWith('@'));
const startsWithLink = (piece: HeaderPart): boolean =>
  piece instanceof Token && (piece.value.startsWith('.') || piece.value.startsWith('@'));

/** Whether a piece is a `(` or `[` that opened nothing. */
export function isUnclosedOpener(piece: HeaderPart | undefined): boolean {
  return isToken(piece, '(') || isToken(piece, '[');
}

/** Whether a new word starts: after a gap, at an unclosed `(`, or right after a quoted name, as in `"Ann"ann@x`. */
function startsWord(previous: HeaderPart, piece: HeaderPart): boolean {
  return (
    isApart(previous, piece) || isToken(piece, '(') || (previous instanceof QuotedStringPart && !startsWithLink(piece))
  );
}

/** Whether all pieces form one address, with white space or comments only next to its dots and its one `@`. */
function isOneAddress(pieces: readonly HeaderPart[]): boolean {
  const words = withoutComments(pieces);
  const isLinked = (piece: HeaderPart, index: number): boolean => {
    const previous = words[index - 1];
    return !previous || !startsWord(previous, piece) || endsWithLink(previous) || startsWithLink(piece);
  };
  return (
    words.length > 1 &&
    !isUnclosedOpener(words[0]) &&
    words.findIndex(isAt) === words.findLastIndex(isAt) &&
    words.every(isLinked)
  );
}

function findWords(pieces: readonly HeaderPart[]): Word[] {
  const words: Word[] = [];
  let word: Word | undefined;
  let previous: HeaderPart | undefined;
  pieces.forEach((piece, index) => {
    if (isComment(piece)) return;
    const followsOpener = word?.from === index - 1 && isUnclosedOpener(previous);
    if (!word || !previous || followsOpener || startsWord(previous, piece))
      words.push((word = { from: index, to: index, hasAt: false }));
    word.to = index + 1;
    word.hasAt ||= isAt(piece);
    previous = piece;
  });
  return words;
}

/** Repair: a word that begins or ends with its `@` takes in the neighbour on that side. */
function bridgeGapsAtAt(words: readonly Word[], pieces: readonly HeaderPart[]): Word[] {
  const bridged: Word[] = [];
  for (const word of words) {
    const last = bridged.at(-1);
    if (last && last.hasAt !== word.hasAt && (isAt(pieces[last.to - 1]) || isAt(pieces[word.from]))) {
      last.to = word.to;
      last.hasAt = true;
    } else bridged.push(word);
  }
  return bridged;
}

/** The stretches of `pieces` that are addresses, in order. */
export function findBareAddresses(pieces: readonly HeaderPart[]): PieceRange[] {
  if (!pieces.some(isAt)) return [];
  if (isOneAddress(pieces)) {
    return [{ from: skipComments(pieces, 0), to: pieces.findLastIndex((piece) => !isComment(piece)) + 1 }];
  }
  return bridgeGapsAtAt(findWords(pieces), pieces).filter(({ from, to, hasAt }) => hasAt && to - from > 1);
}

/** The index after the comments that start at `index`. */
export function skipComments(pieces: readonly HeaderPart[], index: number): number {
  let end = index;
  while (isComment(pieces[end])) end++;
  return end;
}
