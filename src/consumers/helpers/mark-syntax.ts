// Says where a mark stands. A mark made of letters must be a whole word, and what a word is depends on the other marks.
import { isSpace } from '../../encoding/white-space.js';
import { matchesAt, WHITE_SPACE } from '../../tokens/patterns.js';

/** The mark that stands for any white space. */
export const BLANK = ' ';

// The ranges hold the letters beyond ASCII. A consumer's separator cannot have the flag that \p{L} needs.
const LETTER = String.raw`[\w\u00c0-\u1fff\u3040-\ufdff]`;
// These continue a word, as in a host name or an address.
const JOINER = '[.+@-]';
const SIGNED_NUMBER = String.raw`[+-](?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?`;

/** Whether a mark is one character that is a mark wherever it stands. */
export function isPunctuation(mark: string): boolean {
  const code = mark.charCodeAt(0);
  const isWordCharacter = (code >= 48 && code <= 57) || code === 95 || ((code | 32) >= 97 && (code | 32) <= 122);
  return mark.length === 1 && !isWordCharacter;
}

function inAnyCase(mark: string): string {
  return mark.replace(/\W/g, '\\$&').replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
}

/** What holds for all marks of one grammar. */
export class MarkSyntax {
  private readonly patterns = new Map<string, RegExp>();

  constructor(
    /** Every mark in the grammar. */
    private readonly marks: readonly string[],
    readonly hasComments = true,
    readonly hasQuotes = true,
  ) {}

  /** The regex source for one of the marks. `for` matches in `FOR` and `for-1.5`, but not in `forum` or `for.example`. */
  toPattern(mark: string): string {
    if (mark === BLANK) return WHITE_SPACE;
    const anyMark = this.marks.map(inAnyCase).join('|');
    const wordStart = `(?<!${LETTER})(?:(?<!${JOINER})|(?<=${anyMark}))`;
    const wordEnd = `(?!${LETTER})(?:(?!${JOINER})|(?=${anyMark}))`;
    const before = /^\w/.test(mark) ? wordStart : '';
    const behind = /\w$/.test(mark) ? `(?=(?:${SIGNED_NUMBER})?${wordEnd})` : '';
    return before + inAnyCase(mark) + behind;
  }

  /** Whether `mark` stands at `index`. */
  has(mark: string, source: string, index: number): boolean {
    if (mark === BLANK) return isSpace(source.charCodeAt(index));
    if (isPunctuation(mark)) return source[index] === mark;
    let pattern = this.patterns.get(mark);
    if (!pattern) this.patterns.set(mark, (pattern = new RegExp(this.toPattern(mark), 'y')));
    return matchesAt(pattern, source, index);
  }
}
