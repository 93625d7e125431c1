// received = "Received:" *received-token ";" date-time   (RFC 5322 section 3.6.7)
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { AbstractConsumer } from '../abstract-consumer.js';
import { DateConsumer } from '../date/date-consumer.js';
import type { Separator } from '../engine/separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { readClauses } from './clauses.js';
import { handOverDate, takeDate } from './date.js';
import { readWords } from './words.js';

const replacedDates = /* @__PURE__ */ new WeakMap<AbstractConsumer, AbstractConsumer>();

/**
 * Has `received` read its date with `date`, if that is a user's class. It is not a sub-consumer, because no token starts
 * the date: only the whole field shows where it is.
 */
export function linkDateConsumer(received: AbstractConsumer, date: AbstractConsumer): void {
  if (date.constructor !== DateConsumer) replacedDates.set(received, date);
}

/** Reads Received into a ReceivedClausePart for each clause, a DatePart, and parts of kind `words` for any other text. */
export class ReceivedConsumer extends TextRunConsumer {
  /** The semicolon, and an angle address, in which it means nothing. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/;/, /<[^<>()]*>/];
  }

  /** Finds the date, then reads the first clause of each keyword. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const { source } = tokens;
    reportDeceptiveText(source, { start: 0, end: tokens.end }, tokens);
    const words = readWords(parts, source);
    const dateConsumer = replacedDates.get(this);
    const date = dateConsumer ? handOverDate(words, dateConsumer, tokens) : takeDate(words, tokens);
    return readClauses(words, date, source);
  }
}
