/* eslint-disable no-control-regex */
import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import { reportCharacter } from '../diagnostics/deceptive-text.js';
import { unfold } from '../encoding/white-space.js';
import type { HeaderPart } from '../parts/header-part.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { AbstractConsumer } from './abstract-consumer.js';
import { reportBareLineBreak } from './helpers/line-breaks.js';

const ANY_CONTROL = /[\0-\x08\n-\x1f\x7f]/;
// obs-NO-WS-CTL (RFC 5322 section 4.1)
const OBSOLETE_CONTROL = /[\x01-\x08\v\f\x0e-\x1f\x7f]/;

function readControlCharacters(text: string, isLiteral: boolean, tokens: TokenIterator): string {
  if (isLiteral) {
    tokens.report(TEXT_DEFECTS.obsoleteCharacter);
    return text;
  }
  reportCharacter(TEXT_DEFECTS.obsoleteCharacter, OBSOLETE_CONTROL, text, tokens, tokens);
  reportCharacter(TEXT_DEFECTS.forbiddenCharacter, /\0/, text, tokens, tokens);
  reportBareLineBreak(tokens, tokens);
  return unfold(text);
}

/** The values of the parts, one after the other. */
export function joinValues(parts: readonly HeaderPart[]): string {
  let text = '';
  for (const part of parts) text += part.value;
  return text;
}

/** What comments and quoted strings share: free text with escapes, up to a closing character. */
export abstract class EnclosedConsumer extends AbstractConsumer {
  /** Collects the text, unfolded and not yet decoded. */
  protected override getPartForToken(token: string, isLiteral: boolean, tokens: TokenIterator): HeaderPart | null {
    const text = ANY_CONTROL.test(token) ? readControlCharacters(token, isLiteral, tokens) : token;
    return this.partFactory.newToken(text, tokens);
  }

  /** Uses up the closing character, so that an enclosing comment does not take it for its own. */
  protected override parseTokensIntoParts(tokens: TokenIterator): readonly HeaderPart[] {
    const parts = super.parseTokensIntoParts(tokens);
    tokens.resumeAt(tokens.end);
    return parts;
  }
}
