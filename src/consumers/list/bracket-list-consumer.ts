import { ID_DEFECTS } from '../../diagnostics/catalog/id.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { ENCODED_WORD_RUN } from '../../encoding/encoded-word-pattern.js';
import { isBlank, removeSpace } from '../../encoding/white-space.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { isToken, Token } from '../../parts/token.js';
import { matchesAt, WHITE_SPACE } from '../../tokens/patterns.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { Separator } from '../engine/separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { isComment } from '../helpers/words.js';

const ENCODED = /* @__PURE__ */ new RegExp(`<?${ENCODED_WORD_RUN}>?`, 'y');

const STRAY_BRACKETS = /^(?:<+|>+)$/;

/** Whether a part is one `<item>`. */
export function isBracketedItem(part: HeaderPart): boolean {
  return part instanceof Token && part.value.length > 1 && part.value.startsWith('<') && part.value.endsWith('>');
}

/** The text of an item without its brackets and white space. */
export function itemText(part: HeaderPart): string {
  return removeSpace(isBracketedItem(part) ? part.value.slice(1, -1) : part.value);
}

/** The items and bare words of a list. Repair: brackets without a partner are dropped. */
export function listWords(parts: readonly HeaderPart[], tokens: TokenIterator): HeaderPart[] {
  return parts.filter((part) => {
    const isStray = part instanceof Token && STRAY_BRACKETS.test(part.value);
    if (isStray) tokens.report(TEXT_DEFECTS.extraBracket, part);
    return !isStray && !isComment(part) && !isToken(part, ',');
  });
}

/** What lists of ids and of URLs share: items in angle brackets, in which quotes and parentheses mean nothing. */
export abstract class BracketListConsumer extends TextRunConsumer {
  /** A whole item, stray brackets, what lies between items, and encoded words. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/<[^<>]*>/, /<<*(?=<)/, /[<>,]/, WHITE_SPACE, ENCODED_WORD_RUN];
  }

  /** A backslash is text. */
  protected override readsEscapes(): boolean {
    return false;
  }

  /**
   * Repair: Exchange and some bulk mailers encode a long value whole. Its tokens all get the offsets of the encoded
   * words.
   */
  protected override getTokenParts(tokens: TokenIterator, parts: HeaderPart[]): void {
    const { current } = tokens;
    if (!current.includes('=?') || !matchesAt(ENCODED, current, 0) || ENCODED.lastIndex < current.length) {
      super.getTokenParts(tokens, parts);
      return;
    }
    tokens.report(ID_DEFECTS.encodedStructure);
    for (const token of this.splitRawValue(this.partFactory.newInstance(current, tokens).value)) {
      if (!isBlank(token)) parts.push(this.partFactory.newToken(token, tokens));
    }
  }
}
