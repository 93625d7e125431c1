// orig-date = "Date:" date-time   (RFC 5322 section 3.6.1)
import type { HeaderPart } from '../../parts/header-part.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { readDateTime } from './date-time.js';

/** Reads a date into one DatePart. */
export class DateConsumer extends TextRunConsumer {
  /** Reads the words, without the comments. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    return [readDateTime(parts, tokens)];
  }
}
