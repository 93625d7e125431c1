// orig-date = "Date:" date-time   (RFC 5322 section 3.6.1)
import { spanOf } from '../../diagnostics/defect.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { DecodedTextReader, findAllEncodedRuns } from '../helpers/encoded-structure.js';
import { withoutComments } from '../helpers/words.js';
import { readDateTime } from './date-time.js';

/** The digits and letters of an encoded word could pass for a date, so one at the start never counts. */
function isReadableAsWritten(parts: readonly HeaderPart[], { source }: TokenIterator): boolean {
  if (withoutComments(parts)[0]?.value.startsWith('=?')) return false;
  return readDateTime(parts, { source, report: () => undefined }).date !== null;
}

/** Reads a date into one DatePart. */
export class DateConsumer extends TextRunConsumer {
  readonly #decodedText = new DecodedTextReader(this, this.partFactory);

  /** Reads the words, without the comments. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const hasEncoded = parts.some((part) => part instanceof Token && part.value.includes('=?'));
    if (!hasEncoded || isReadableAsWritten(parts, tokens)) return [readDateTime(parts, tokens)];
    const span = spanOf(parts);
    const runs = findAllEncodedRuns(tokens.source, span);
    return this.#decodedText.read(span, runs, tokens) ?? [readDateTime(parts, tokens)];
  }
}
