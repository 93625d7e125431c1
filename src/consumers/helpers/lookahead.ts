// The one place that finds where a comment or a quoted string ends. The consumers, the repairs and the pieces all ask
// here, so they agree about which text is syntax.
import type { Span } from '../../diagnostics/defect.js';
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { encodedWordPattern } from '../../encoding/encoded-word-pattern.js';
import { isEscaped, matchesAt } from '../../tokens/patterns.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';

// White space is not allowed inside, so a damaged encoded word hides one word at most.
const ENCODED_WORD = /* @__PURE__ */ new RegExp(encodedWordPattern(String.raw`\s"`), 'y');
// A quote that follows a comma and comes right before a word.
const OPENS_NEXT_NAME = /(?<=[,;][ \t\r\n]*)"[^ \t\r\n<@,;:.()"]/y;
// Examining a quote costs a pass over the rest of the value, so this limit keeps the work linear.
const MOST_QUOTES_EXAMINED = 5;

/** The index of the next quote that is not escaped, or -1. */
function findQuote(source: string, from: number): number {
  let index = source.indexOf('"', from);
  while (index >= 0 && isEscaped(source, index)) index = source.indexOf('"', index + 1);
  return index;
}

/** The indices of all quotes that are not escaped. */
export function findQuotes(source: string): number[] {
  const quotes: number[] = [];
  for (let index = findQuote(source, 0); index >= 0; index = findQuote(source, index + 1)) quotes.push(index);
  return quotes;
}

/** Finds the ends of comments, quoted strings and encoded words in one value. One pass over the value takes linear time. */
export class Lookahead {
  /** The parentheses that a search to the end of the value or row has shown to be unclosed. */
  private unclosed: ReadonlySet<number> | undefined;
  /** The comment that was found last. */
  private lastComment: Span | undefined;
  /** What `lacksPartner` has found for each quote that it has examined. */
  private verdicts: Map<number, boolean> | undefined;

  constructor(
    readonly source: string,
    private readonly maxDepth: number,
    /** Whether a comment or a quoted string must close on the line where it opens. */
    private readonly staysInRow = false,
  ) {}

  /** The end of the comment that opens at `start`, or `start` if no comment opens there. */
  skipComment(start: number): number {
    const { source } = this;
    if (source[start] !== '(' || isEscaped(source, start) || this.unclosed?.has(start)) return start;
    const open: number[] = [];
    for (let index = start; index < source.length; index++) {
      const character = source[index];
      if (character === '\\') index++;
      else if (character === '(') open.push(index);
      else if (character === ')') open.pop();
      else if (character === '\n' && this.staysInRow) break;
      if (open.length > this.maxDepth) throw new HeaderLimitError('maxDepth', this.maxDepth);
      if (open.length > 0) continue;
      this.lastComment = { start, end: index + 1 };
      return index + 1;
    }
    this.unclosed = new Set(open);
    return start;
  }

  /** Whether the unescaped `(` at `start` is closed. Inside a closed comment it always is, so that needs no search. */
  isCommentClosed(start: number): boolean {
    const outer = this.lastComment;
    return (outer !== undefined && outer.start < start && start < outer.end) || this.skipComment(start) > start;
  }

  /** The end of the quoted string that opens at `start`, or `start` if no quoted string opens there. */
  skipQuotedString(start: number): number {
    const { source } = this;
    if (source[start] !== '"' || isEscaped(source, start)) return start;
    const closer = findQuote(source, start + 1);
    if (closer < 0 || (this.staysInRow && source.slice(start, closer).includes('\n'))) return start;
    return this.lacksPartner(start, closer) ? start : closer + 1;
  }

  /** The end of the quoted string or encoded word that opens at `start`, or `start` if neither opens there. */
  skipQuoted(start: number): number {
    const { source } = this;
    if (source[start] === '"') return this.skipQuotedString(start);
    return source[start + 1] === '?' && matchesAt(ENCODED_WORD, source, start) ? ENCODED_WORD.lastIndex : start;
  }

  /**
   * Repair: in `"Ann <a@x>, "Bo" <b@x>` one quote is left over. The first quote is taken to be that one, because pairing
   * it with the second would swallow an address.
   */
  private lacksPartner(opener: number, closer: number): boolean {
    const { source } = this;
    if (!matchesAt(OPENS_NEXT_NAME, source, closer) || !source.slice(opener, closer).includes('@')) return false;
    const verdicts = (this.verdicts ??= new Map<number, boolean>());
    if (!verdicts.has(opener) && verdicts.size < MOST_QUOTES_EXAMINED) {
      // The trial may take quoted parentheses for comments, so it must not throw for their depth.
      const trial = new Lookahead(source, Infinity);
      verdicts.set(opener, trial.findOpener(opener + 1) === closer && trial.leavesQuoteOver(opener));
    }
    return verdicts.get(opener) ?? false;
  }

  /** Whether a quote is left over when the quotes from `first` on are paired in order. */
  private leavesQuoteOver(first: number): boolean {
    for (let opener = first; opener >= 0;) {
      const closer = findQuote(this.source, opener + 1);
      if (closer < 0) return true;
      opener = this.findOpener(closer + 1);
    }
    return false;
  }

  /** The index of the next quote that is neither escaped nor in a comment, or -1. */
  private findOpener(from: number): number {
    const { source } = this;
    for (let index = from; index < source.length; index = Math.max(this.skipComment(index), index + 1)) {
      if (source[index] === '"' && !isEscaped(source, index)) return index;
    }
    return -1;
  }
}

/** Where a parse keeps the text of a pasted list, with a line feed between its rows. Pass it to `tokens.remember`. */
export const createRowStore = (): { rows?: string } => ({});

/** Makes the Lookahead for a value. Pass this function to `tokens.remember`, so that a parse has only one. */
export function createLookahead(tokens: TokenIterator): Lookahead {
  const { pasted, maxDepth } = tokens.options;
  const rows = pasted ? tokens.remember(createRowStore).rows : undefined;
  // A subclass may have cleaned the text further, so only the row breaks and the marks that are text come from `rows`.
  const source = rows?.replace(/[^\n\ufdd0]+/g, (run, start: number) => tokens.source.slice(start, start + run.length));
  return new Lookahead(source ?? tokens.source, maxDepth, rows !== undefined);
}
