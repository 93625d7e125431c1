// quoted-string = DQUOTE *([FWS] qcontent) [FWS] DQUOTE   (RFC 5322 section 3.2.4)
// qcontent      = qtext / quoted-pair
import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import type { HeaderPart } from '../parts/header-part.js';
import { isEscaped } from '../tokens/patterns.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { EnclosedConsumer, joinValues } from './enclosed-consumer.js';
import type { Boundaries } from './engine/boundaries.js';
import type { Separator } from './engine/separators.js';
import { createLookahead } from './helpers/lookahead.js';

/** Reads a quoted string into one QuotedStringPart, also when it is empty. */
export class QuotedStringConsumer extends EnclosedConsumer {
  /** The quotation mark. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/"/];
  }

  /** Starts at `"`. If that is never closed, it is reported and stays the parent's text. */
  protected override isStartToken(token: string, tokens: TokenIterator): boolean {
    if (token !== '"' || isEscaped(tokens.source, tokens.start)) return false;
    if (tokens.remember(createLookahead).skipQuotedString(tokens.start) > tokens.start) return true;
    tokens.report(TEXT_DEFECTS.unclosedQuote);
    return false;
  }

  /** Ends at `"`. */
  protected override isEndToken(token: string, _tokens: TokenIterator, _parts: readonly HeaderPart[]): boolean {
    return token === '"';
  }

  /** Only these tokens can start or end it. */
  protected override getBoundaries(): Boundaries {
    return { start: '"', end: '"' };
  }

  /** Joins and decodes the text. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const text = joinValues(parts);
    const { partFactory } = this;
    const span = { start: tokens.consumerStart, end: tokens.end };
    // Before an "@" it is a local part, in which an encoded word means nothing and so cannot be faulty.
    const isLocalPart = tokens.source.startsWith('@', tokens.end);
    const content = isLocalPart ? partFactory.newLiteralPart(text, span) : partFactory.newInstance(text, tokens, span);
    return [partFactory.newQuotedStringPart(text, content, span)];
  }
}
