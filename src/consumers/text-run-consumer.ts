import type { Span } from '../diagnostics/defect.js';
import { HeaderPart } from '../parts/header-part.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { AbstractConsumer } from './abstract-consumer.js';
import { skipNoise, trimmedToken } from './text/words.js';

const MARKS = ',;:)[]>';

/** A backslash escape outside quotes and comments, where the grammar has none. */
export class StrayEscape extends HeaderPart {
  constructor(character: string, span: Span) {
    super('escape', character, span);
  }
}

/** A consumer that reads structure first: it collects text as written, for `processParts` to interpret. */
export abstract class TextRunConsumer extends AbstractConsumer {
  /** A Token without the white space at its ends, which then shows only as a gap between offsets. */
  protected override getPartForToken(token: string, isLiteral: boolean, tokens: TokenIterator): HeaderPart | null {
    if (isLiteral) return new StrayEscape(token, tokens);
    const end = token.length === 1 && MARKS.includes(token) ? skipNoise(tokens.source, tokens.start) : tokens.end;
    if (end === tokens.end) return trimmedToken(token, tokens, this.partFactory);
    // A long run of one mark becomes one token; a separator keeps its meaning.
    const span = { start: tokens.start, end };
    tokens.resumeAt(end);
    return this.partFactory.newToken(
      token === ',' || token === ';' ? token : tokens.source.slice(span.start, end),
      span,
    );
  }
}
