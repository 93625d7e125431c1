// comment  = "(" *([FWS] ccontent) [FWS] ")"   (RFC 5322 section 3.2.2)
// ccontent = ctext / quoted-pair / comment
import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import type { HeaderPart } from '../parts/header-part.js';
import { taggedText } from '../parts/tagged-text.js';
import { isEscaped } from '../tokens/patterns.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { EnclosedConsumer, joinValues } from './enclosed-consumer.js';
import type { Boundaries } from './engine/boundaries.js';
import type { Separator } from './engine/separators.js';
import { createLookahead } from './helpers/lookahead.js';

const createCount = (): { count: number } => ({ count: 0 });

/** Reads a comment into one CommentPart. Comments nest once it is its own sub-consumer. */
export class CommentConsumer extends EnclosedConsumer {
  /** The two parentheses. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/\(/, /\)/];
  }

  /** Starts at `(`. If that is never closed, it is reported and stays the parent's text. */
  protected override isStartToken(token: string, tokens: TokenIterator): boolean {
    if (token !== '(' || isEscaped(tokens.source, tokens.start)) return false;
    if (tokens.remember(createLookahead).isCommentClosed(tokens.start)) return true;
    tokens.report(TEXT_DEFECTS.unclosedComment);
    return false;
  }

  /** Ends at `)`. */
  protected override isEndToken(token: string, _tokens: TokenIterator, _parts: readonly HeaderPart[]): boolean {
    return token === ')';
  }

  /** Only these tokens can start or end it. */
  protected override getBoundaries(): Boundaries {
    return { start: '(', end: ')' };
  }

  /** Counts the open comments, so that `processParts` knows an inner one. */
  protected override parseTokensIntoParts(tokens: TokenIterator): readonly HeaderPart[] {
    const open = tokens.remember(createCount);
    open.count++;
    const parts = super.parseTokensIntoParts(tokens);
    open.count--;
    return parts;
  }

  /**
   * Joins and decodes the text. An inner comment yields its text with the parentheses, for the outermost to decode
   * once.
   */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const { partFactory } = this;
    const text = joinValues(parts);
    const span = { start: tokens.consumerStart, end: tokens.end };
    if (tokens.remember(createCount).count > 1) return [partFactory.newToken(`(${text})`, span)];
    return [partFactory.newCommentPart(taggedText(partFactory.newInstance(text, tokens, span)), span)];
  }
}
