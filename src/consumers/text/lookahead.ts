// Where the constructs end in which a mark is only text.
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { encodedWordPattern } from '../../encoding/encoded-word-pattern.js';
import { isEscaped, matchesAt } from '../../tokens/patterns.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { findQuote } from './unclosed-quotes.js';

// Without white space, so that a damaged one hides no more than a word.
const ENCODED_WORD = /* @__PURE__ */ new RegExp(encodedWordPattern(String.raw`\s"`), 'y');

/** Finds the ends of comments, quoted strings and encoded words in one value, in linear time however often it is asked. */
export class Lookahead {
  /** The parentheses that a search to the end has shown to be unclosed. */
  private unclosed: ReadonlySet<number> | undefined;

  constructor(
    readonly source: string,
    private readonly maxDepth: number,
  ) {}

  /** The end of the comment that opens at `start`, or `start` if none does. */
  skipComment(start: number): number {
    const { source } = this;
    if (start >= source.length || source[start] !== '(' || isEscaped(source, start) || this.unclosed?.has(start))
      return start;
    const open: number[] = [];
    for (let index = start; index < source.length; index++) {
      const character = source[index];
      if (character === '\\') index++;
      else if (character === '(' && open.push(index) > this.maxDepth)
        throw new HeaderLimitError('maxDepth', this.maxDepth);
      else if (character === ')') open.pop();
      if (open.length === 0) return index + 1;
    }
    this.unclosed = new Set(open);
    return start;
  }

  /** The end of the quoted string or encoded word that opens at `start`, or `start` if none does. */
  skipQuoted(start: number): number {
    const { source } = this;
    if (source[start] === '"') return isEscaped(source, start) ? start : findQuote(source, start + 1) + 1 || start;
    return source[start + 1] === '?' && matchesAt(ENCODED_WORD, source, start) ? ENCODED_WORD.lastIndex : start;
  }
}

/** For `tokens.remember`. */
export function createLookahead({ source, options }: TokenIterator): Lookahead {
  return new Lookahead(source, options.maxDepth);
}
