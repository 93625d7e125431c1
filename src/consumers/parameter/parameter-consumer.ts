// content     = type "/" subtype *(";" parameter)   (RFC 2045 section 5.1)
// disposition = disposition-type *(";" parameter)   (RFC 2183 section 2)
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { type Span, spanOf } from '../../diagnostics/defect.js';
import { EMPTY_LIST } from '../../diagnostics/empty-list.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { isToken, Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { Separator } from '../engine/separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { DecodedTextReader, findEncodedRuns } from '../helpers/encoded-structure.js';
import { splitAt, splitWords, withoutComments } from '../helpers/words.js';
import { ParameterAssembler } from './continuations.js';
import { readMainValue } from './main-value.js';
import { readWrittenParameter, splitAtMissingSemicolons } from './written-parameters.js';

/** The encoded words that stand where the main value or a parameter's name should. */
function findEncodedEntries(parts: readonly HeaderPart[], source: string): readonly Span[] {
  if (!source.includes('=?')) return EMPTY_LIST;
  const firstWords = parts.filter(
    (part, index) => part instanceof Token && (index === 0 || isToken(parts[index - 1], ';')),
  );
  return findEncodedRuns(
    source,
    firstWords.map(({ start }) => start),
  );
}

/** Reads a value with parameters into a literal for the value, if there is one, and a ParameterPart for each name. */
export class ParameterConsumer extends TextRunConsumer {
  readonly #decodedText = new DecodedTextReader(this, this.partFactory);

  /** The semicolon, or a run of them: some mailers add one at every hop. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/;(?:[; \t\r\n]*;)?/];
  }

  /** Repair: a run of semicolons counts as one. */
  protected override getPartForToken(token: string, isLiteral: boolean, tokens: TokenIterator): HeaderPart | null {
    if (token.length === 1 || !token.startsWith(';')) return super.getPartForToken(token, isLiteral, tokens);
    tokens.report(PARAMETER_DEFECTS.emptyParameter);
    return this.partFactory.newToken(';', tokens);
  }

  /** Reads each entry, then joins RFC 2231 sections. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const decoded = this.#decodedText.read(spanOf(parts), findEncodedEntries(parts, tokens.source), tokens);
    if (decoded) return decoded;
    const head: HeaderPart[] = [];
    const parameters = new ParameterAssembler(this.partFactory, tokens);
    let isFirst = true;
    for (const segment of splitAt(parts, ';')) {
      for (const entry of splitAtMissingSemicolons(splitWords(segment, '=,'), tokens)) {
        if (isFirst && !entry.some((word) => isToken(word, '='))) {
          const main = readMainValue(withoutComments(entry), tokens);
          head.push(this.partFactory.newLiteralPart(main.value, main));
        } else {
          const written = readWrittenParameter(entry, tokens);
          if (written) parameters.add(written);
        }
        isFirst = false;
      }
    }
    return head.concat(parameters.finish());
  }
}
