// keywords = "Keywords:" phrase *("," phrase)   (RFC 5322 sections 3.6.5 and 4.5.5)
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { MIME_PART_PATTERN_NO_QUOTES } from '../../encoding/encoded-word-pattern.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { isToken } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { Separator } from '../engine/separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { readPhrasePart } from '../helpers/phrase.js';
import { splitAt } from '../helpers/words.js';

/** Reads Keywords into a literal for each phrase. */
export class KeywordsConsumer extends TextRunConsumer {
  /** The comma, and encoded words, in which it means nothing. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/,/, MIME_PART_PATTERN_NO_QUOTES];
  }

  /** Reports and skips a comma that follows no keyword. */
  protected override getTokenParts(tokens: TokenIterator, parts: HeaderPart[]): void {
    const isSurplus = tokens.current === ',' && (parts.length === 0 || isToken(parts.at(-1), ','));
    if (isSurplus) tokens.report(ADDRESS_DEFECTS.emptyMember);
    else super.getTokenParts(tokens, parts);
  }

  /** Reads the phrase between each two commas. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const last = parts.at(-1);
    if (last && isToken(last, ',')) tokens.report(ADDRESS_DEFECTS.emptyMember, last);
    const keywords: HeaderPart[] = [];
    for (const words of splitAt(parts, ',')) keywords.push(...readPhrasePart(words, this.partFactory, tokens));
    return keywords;
  }
}
