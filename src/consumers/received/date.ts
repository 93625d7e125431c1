// The date follows the last semicolon (RFC 5322 section 3.6.7). Servers leave that semicolon out, or write several.
import { DATE_DEFECTS } from '../../diagnostics/catalog/date.js';
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { type DefectReporter, type Span, spanOf } from '../../diagnostics/defect.js';
import { DatePart } from '../../parts/date-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { type AbstractConsumer, READ_STRETCH, toCursor } from '../abstract-consumer.js';
import { MONTH_NAMES, WEEKDAY_NAMES } from '../date/calendar.js';
import { readDateText } from '../date/date-time.js';
import { isSemicolon, joinWords, type Word } from './words.js';

const WEEKDAY = /* @__PURE__ */ new RegExp(`^(?:${WEEKDAY_NAMES.join('|')})(?:,\\d*)?$`, 'i');
const MONTH = /* @__PURE__ */ new RegExp(`^(?:${MONTH_NAMES.join('|')})$`, 'i');
const MAY_START_DATE = /* @__PURE__ */ new RegExp(`^(?:\\d|${[...WEEKDAY_NAMES, ...MONTH_NAMES].join('|')})`, 'i');
const ISO_DAY = /^\d{4}-\d\d-\d\d(?:$|T)/;

/** Repair: SendGrid and others leave out the semicolon, so the date shows only by its first words. */
function startsDate({ kind, value }: Word, index: number, words: readonly Word[]): boolean {
  if (kind !== 'bare' || words[index - 1]?.keyword) return false;
  return (
    WEEKDAY.test(value) || ISO_DAY.test(value) || (/^\d\d?$/.test(value) && MONTH.test(words[index + 1]?.value ?? ''))
  );
}

/** The index of the date's first word, or -1. */
function findDateStart(words: readonly Word[], reporter: DefectReporter): number {
  const afterSemicolon = words.findLastIndex(
    (word, index) => index > 0 && isSemicolon(words[index - 1]) && MAY_START_DATE.test(word.value),
  );
  if (afterSemicolon >= 0) return afterSemicolon;
  const start = words.findIndex(startsDate);
  const first = words[start];
  if (first && !words.slice(0, start).some(isSemicolon)) reporter.report(PARAMETER_DEFECTS.missingSemicolon, first);
  return start;
}

/** The index after the last word of the date that begins at `start`. A few servers put a clause after it. */
function findDateEnd(words: readonly Word[], start: number): number {
  let end = start + 1;
  while (end < words.length && !words[end]?.keyword && !isSemicolon(words[end])) end++;
  return end;
}

/** Takes the date out of `words`, and reads it. */
export function takeDate(words: Word[], reporter: DefectReporter): readonly HeaderPart[] {
  const start = findDateStart(words, reporter);
  if (start < 0) return reportMissingDate(words, reporter);
  const date = words.splice(start, findDateEnd(words, start) - start).filter((word) => word.kind !== 'comment');
  return [readDateText(joinWords(date), spanOf(date), reporter)];
}

function reportMissingDate(words: readonly Word[], reporter: DefectReporter): readonly HeaderPart[] {
  reporter.report(DATE_DEFECTS.unreadableDate, spanOf(words));
  return [];
}

/** A user's consumer may know forms that do not look like a date to us. So it is tried on the words after the last semicolon. */
function findOtherDate(words: readonly Word[], consumer: AbstractConsumer, { source, options }: TokenIterator): number {
  const first = words.findLastIndex(isSemicolon) + 1;
  if (first === 0 || first === words.length || words[first]?.keyword) return -1;
  const { start, end } = spanOf(words.slice(first, findDateEnd(words, first)));
  const { parts } = consumer.parse(source.slice(start, end), { ...options, strict: false, logger: undefined });
  return parts.some((part) => part instanceof DatePart && part.date !== null) ? first : -1;
}

/** Has `consumer` read text that the caller has been over already. A fault in a comment there is reported only once. */
function readAgain(span: Span, consumer: AbstractConsumer, tokens: TokenIterator): readonly HeaderPart[] {
  const { defects } = toCursor(tokens);
  const known = defects.length;
  const position = tokens.start;
  const parts = consumer[READ_STRETCH](span, tokens);
  for (const defect of defects.splice(known)) {
    if (!defects.some(({ code, start }) => code === defect.code && start === defect.start)) defects.push(defect);
  }
  tokens.resumeAt(position);
  tokens.next();
  return parts;
}

/** As `takeDate`, but a user's consumer reads the date, with its comments. */
export function handOverDate(words: Word[], consumer: AbstractConsumer, tokens: TokenIterator): readonly HeaderPart[] {
  const found = findDateStart(words, tokens);
  const start = found < 0 ? findOtherDate(words, consumer, tokens) : found;
  if (start < 0) return reportMissingDate(words, tokens);
  return readAgain(spanOf(words.splice(start, findDateEnd(words, start) - start)), consumer, tokens);
}
