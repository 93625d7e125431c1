// unstructured = *([FWS] VCHAR) *WSP   (RFC 5322 section 3.2.5)
import { reportDeceptiveText } from '../diagnostics/deceptive-text.js';
import { hasLineBreak, skipSpace, skipSpaceBack, unfold } from '../encoding/white-space.js';
import type { HeaderPart } from '../parts/header-part.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { AbstractConsumer } from './abstract-consumer.js';
import { reportBareLineBreak } from './helpers/line-breaks.js';

/** Reads free text, as in Subject. Quotes, parentheses and backslashes are plain text. */
export class UnstructuredConsumer extends AbstractConsumer {
  /** A backslash is text. */
  protected override readsEscapes(): boolean {
    return false;
  }

  /** Unfolds and decodes the text, without the white space at the ends of the value. */
  protected override getPartForToken(token: string, _isLiteral: boolean, tokens: TokenIterator): HeaderPart | null {
    const { source } = tokens;
    const start = tokens.start === 0 ? skipSpace(token, 0) : tokens.start;
    const end = tokens.end === source.length ? skipSpaceBack(source, tokens.end) : tokens.end;
    if (start >= end) return null;
    const span = { start, end };
    const text = source.slice(start, end);
    if (hasLineBreak(text)) reportBareLineBreak(span, tokens);
    const part = this.partFactory.newInstance(unfold(text), tokens, span);
    reportDeceptiveText(part.value, span, tokens);
    return part;
  }
}
