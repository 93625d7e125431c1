// received-token = word / angle-addr / addr-spec / domain   (RFC 5322 section 3.6.7)
//
// Each word is sorted into its kind once, here. The later steps only look at that kind.
import type { Span } from '../../diagnostics/defect.js';
import { findSpace, skipSpace } from '../../encoding/white-space.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { Token } from '../../parts/token.js';
import { isApart, isComment } from '../helpers/words.js';

const KEYWORDS = ['from', 'by', 'via', 'with', 'id', 'for'] as const;
const KEYWORD = /* @__PURE__ */ new RegExp(`^(?:${KEYWORDS.join('|')})$`, 'i');

/** A word that begins a clause, in lower case. */
export type Keyword = (typeof KEYWORDS)[number];

/** One word, comment or semicolon of the field. */
export interface Word extends Span {
  /** A quoted string and an escaped character are `quoted`, so they are never syntax. */
  readonly kind: 'bare' | 'quoted' | 'comment' | 'semicolon';
  readonly value: string;
  readonly keyword: Keyword | null;
  /** Whether it stays a word of its own when it touches another. */
  readonly standsAlone: boolean;
}

/** A keyword and what follows it, up to the next keyword. */
export interface Clause extends Span {
  /** The keyword. In a field that does not begin with one, the first clause has another word or a comment here. */
  readonly first: Word;
  /** The further words outside comments. */
  readonly words: Word[];
  readonly comments: Word[];
  end: number;
}

/** Whether a word is a semicolon. */
export const isSemicolon = (word: Word | undefined): boolean => word?.kind === 'semicolon';

const isAngleAddress = (text: string): boolean => text[0] === '<' && text.endsWith('>') && !text.includes('<', 1);

function toKeyword(text: string): Keyword | null {
  if (text.length > 'from'.length || !KEYWORD.test(text)) return null;
  const lowerCase = text.toLowerCase();
  return KEYWORDS.find((keyword) => keyword === lowerCase) ?? null;
}

/** Makes a word, and finds out whether it is a keyword. */
export function createWord(kind: Word['kind'], value: string, start: number, end: number): Word {
  const keyword = kind === 'bare' ? toKeyword(value) : null;
  const standsAlone = kind === 'comment' || kind === 'semicolon' || isAngleAddress(value);
  return { kind, value, keyword, standsAlone, start, end };
}

/** Adds a word to the list. If it touches the last one, as in `"ann"@example.com`, the two become one as written. */
function addWord(words: Word[], word: Word, source: string): void {
  const last = words.at(-1);
  if (last && !isApart(last, word) && !last.standsAlone && !word.standsAlone) {
    const value = source.slice(last.start, word.end);
    words[words.length - 1] = { ...createWord('bare', value, last.start, word.end), standsAlone: false };
  } else words.push(word);
}

function addBareWords(words: Word[], { value: text, start: offset, end: limit }: HeaderPart, source: string): void {
  for (let start = skipSpace(text, 0); start < text.length;) {
    const end = findSpace(text, start);
    // A subclass may have put other text in the token. The offsets of its words must still lie within the token.
    const wordEnd = end === text.length ? limit : Math.min(offset + end, limit);
    addWord(words, createWord('bare', text.slice(start, end), Math.min(offset + start, limit), wordEnd), source);
    start = skipSpace(text, end);
  }
}

function kindOf(part: HeaderPart): Word['kind'] {
  if (part instanceof Token) return part.value === ';' ? 'semicolon' : 'bare';
  return isComment(part) ? 'comment' : 'quoted';
}

/** Cuts what the consumer has collected into words. */
export function readWords(parts: readonly HeaderPart[], source: string): Word[] {
  const words: Word[] = [];
  for (const part of parts) {
    const kind = kindOf(part);
    if (kind === 'bare' && !isAngleAddress(part.value)) addBareWords(words, part, source);
    else addWord(words, createWord(kind, part.value, part.start, part.end), source);
  }
  return words;
}

/** The values of the words, with a space between them. */
export function joinWords(words: readonly Word[]): string {
  let text: string | undefined;
  for (const { value } of words) text = text === undefined ? value : `${text} ${value}`;
  return text ?? '';
}
