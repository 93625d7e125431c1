// comment  = "(" *([FWS] ccontent) [FWS] ")"   (RFC 5322 section 3.2.2)
// ccontent = ctext / quoted-pair / comment
import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import { spanning } from '../diagnostics/defect.js';
import { TaggedTextBuilder } from '../encoding/languages.js';
import { CommentPart } from '../parts/comment-part.js';
import type { HeaderPart } from '../parts/header-part.js';
import { taggedText } from '../parts/tagged-text.js';
import { isEscaped } from '../tokens/patterns.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { EnclosedConsumer } from './enclosed-consumer.js';
import type { Boundaries } from './boundaries.js';
import type { Separator } from './separators.js';
import { isCommentClosed } from './unclosed-comments.js';

/** Reads a comment into one CommentPart. Comments nest once it is its own sub-consumer. */
export class CommentConsumer extends EnclosedConsumer {
  /** The two parentheses. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/\(/, /\)/];
  }

  /** Starts at `(`. One that is never closed is reported and left to the parent, so that it swallows nothing. */
  protected override isStartToken(token: string, tokens: TokenIterator): boolean {
    if (token !== '(' || isEscaped(tokens.source, tokens.start)) return false;
    if (isCommentClosed(tokens)) return true;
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

  /** Decodes the text; inner comments are decoded already, and get their parentheses back. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const text = new TaggedTextBuilder();
    let pending = '';
    let first: HeaderPart | undefined;
    parts.forEach((part, index) => {
      if (part instanceof CommentPart) {
        text.add('(');
        text.append(part);
        text.add(')');
        return;
      }
      pending += part.value;
      first ??= part;
      if (index + 1 < parts.length && !(parts[index + 1] instanceof CommentPart)) return;
      text.append(taggedText(this.partFactory.newInstance(pending, tokens, spanning(first, part))));
      pending = '';
      first = undefined;
    });
    return [this.partFactory.newCommentPart(text, { start: tokens.consumerStart, end: tokens.end })];
  }
}
