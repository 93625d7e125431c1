// keywords = "Keywords:" phrase *("," phrase)   (RFC 5322 sections 3.6.5 and 4.5.5)
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { MIME_PART_PATTERN_NO_QUOTES } from '../../encoding/encoded-word-pattern.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { isToken } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { readPhrasePart } from '../phrase.js';
import type { Separator } from '../separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { splitAt } from '../words.js';

/** Reads Keywords into a literal for each phrase. */
export class KeywordsConsumer extends TextRunConsumer {
  /** The comma, and encoded words, in which it means nothing. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/,/, MIME_PART_PATTERN_NO_QUOTES];
  }

  /** Reads the phrase between each two commas. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    parts.forEach((part, index) => {
      const isAtEdge = index === 0 || index === parts.length - 1;
      if (isToken(part, ',') && (isAtEdge || isToken(parts[index - 1], ',')))
        tokens.report(ADDRESS_DEFECTS.emptyMember, part);
    });
    return splitAt(parts, ',').flatMap((words) => readPhrasePart(words, this.partFactory, tokens));
  }
}
