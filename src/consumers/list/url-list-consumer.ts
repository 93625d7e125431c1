// value = "<" URL ">" *("," "<" URL ">") / "NO"   (RFC 2369 sections 2 and 3.4)
import { ID_DEFECTS } from '../../diagnostics/catalog/id.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { HeaderPart } from '../../parts/header-part.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { Separator } from '../engine/separators.js';
import { BracketListConsumer, isBracketedItem, itemText, listWords } from './bracket-list-consumer.js';

const SCHEME = /^[a-z][a-z\d+.-]*:./i;
// A URL without brackets keeps its parentheses, and its commas unless another URL or a space follows.
const BARE_URL =
  /[A-Za-z](?<![^ \t\r\n,<>)].)[A-Za-z]{1,15}:[^ \t\r\n<>,]+(?:,(?![A-Za-z]{2,16}:)[^ \t\r\n<>,]+){0,99}/;

/** Reads the URLs of List-Unsubscribe and its kin into parts of kind `url`. */
export class UrlListConsumer extends BracketListConsumer {
  /** Also a URL that lacks its brackets. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [...super.getTokenSeparators(), BARE_URL];
  }

  /** Picks the URLs out from among any words. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const words = listWords(parts, tokens);
    if (words.length === 1 && words[0]?.value.toUpperCase() === 'NO') return [];
    const urls: HeaderPart[] = [];
    for (const word of words) {
      const url = itemText(word);
      const isBracketed = isBracketedItem(word);
      if (!SCHEME.test(url)) tokens.report(isBracketed ? ID_DEFECTS.malformedUrl : TEXT_DEFECTS.unexpectedText, word);
      else if (!isBracketed) tokens.report(TEXT_DEFECTS.missingBrackets, word);
      reportDeceptiveText(url, word, tokens);
      if (isBracketed ? url !== '' : SCHEME.test(url)) urls.push(new HeaderPart('url', url, word));
    }
    return urls;
  }
}
