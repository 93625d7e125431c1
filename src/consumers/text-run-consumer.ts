import type { Span } from '../diagnostics/defect.js';
import { HeaderPart } from '../parts/header-part.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { AbstractConsumer } from './abstract-consumer.js';
import { trimmedToken } from './helpers/words.js';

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
    return isLiteral ? new StrayEscape(token, tokens) : trimmedToken(token, tokens, this.partFactory);
  }
}
