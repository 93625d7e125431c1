// list-id-header = "List-ID:" [phrase] "<" list-id ">"   (RFC 2919 section 3)
// list-id        = list-label "." list-id-namespace
import { ID_DEFECTS } from '../../diagnostics/catalog/id.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { spanOf } from '../../diagnostics/defect.js';
import { encodedWordPattern } from '../../encoding/encoded-word-pattern.js';
import { isDotAtom } from '../../encoding/syntax.js';
import { HeaderPart } from '../../parts/header-part.js';
import { Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { Separator } from '../engine/separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { readPhrasePart } from '../text/phrase.js';
import { withoutComments } from '../text/words.js';
import { isBracketedItem, itemText } from './bracket-list-consumer.js';

/** Repair: without brackets, the id is the whole value, if that is one word. */
function findBareId(parts: readonly HeaderPart[]): number {
  const [word, second] = withoutComments(parts);
  return !second && word instanceof Token && /^[^\s?]+$/.test(word.value) ? parts.indexOf(word) : -1;
}

/** Reads List-Id into a literal for the description, if there is one, and a part of kind `id`. */
export class ListIdConsumer extends TextRunConsumer {
  /** The id with its brackets, and encoded words. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/<[^<>]*>/, encodedWordPattern('<>"')];
  }

  /** Takes the last bracketed item for the id. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const bracketed = parts.findLastIndex(isBracketedItem);
    const index = bracketed < 0 ? findBareId(parts) : bracketed;
    const item = parts[index];
    const description = readPhrasePart(item ? parts.slice(0, index) : parts, this.partFactory, tokens);
    if (!item) {
      tokens.report(ID_DEFECTS.missingId, spanOf(parts));
      return description;
    }
    const id = itemText(item);
    const rest = withoutComments(parts.slice(index + 1));
    if (bracketed < 0) tokens.report(TEXT_DEFECTS.missingBrackets, item);
    if (!isDotAtom(id) || !id.includes('.')) tokens.report(ID_DEFECTS.malformedId, item);
    if (rest.length > 0) tokens.report(TEXT_DEFECTS.unexpectedText, spanOf(rest));
    reportDeceptiveText(id, item, tokens);
    return [...description, new HeaderPart('id', id, item)];
  }
}
