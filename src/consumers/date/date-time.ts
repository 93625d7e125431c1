// date-time   = [day-of-week ","] day month year time-of-day zone   (RFC 5322 sections 3.3 and 4.3)
// time-of-day = hour ":" minute [":" second]
import { DATE_DEFECTS } from '../../diagnostics/catalog/date.js';
import { type DefectReporter, type Span, spanOf } from '../../diagnostics/defect.js';
import { collapseSpace } from '../../encoding/white-space.js';
import { DatePart } from '../../parts/date-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { withoutComments } from '../helpers/words.js';
import { type CalendarDay, expandYear, MONTH_NAMES, readCalendarDay, WEEKDAY_NAMES } from './calendar.js';
import { NUMERIC_ZONE, readZone } from './zones.js';

// No date is longer, so the regexes below never see much text.
const MAX_DATE_LENGTH = 120;
const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const SHORTEST_MONTH = 28;
// 1 January 1970 was a Thursday.
const FIRST_WEEKDAY = 4;
const WEEKDAYS = WEEKDAY_NAMES.map((name) => name.toLowerCase());
const MONTHS = MONTH_NAMES.map((name) => name.toLowerCase());

const STANDARD_FORM = new RegExp(
  String.raw`^(?:(?:${WEEKDAYS.join('|')}) ?, ?)?(\d\d?) ?(${MONTHS.join('|')}) ?(\d\d\d?|19\d\d|[2-9]\d{3}) (\d\d) ?: ?(\d\d)(?: ?: ?(\d\d))?(?: ([+-]\d{4})| ?(?![ap]m$)([a-z]{1,5}))?$`,
);
const TIME = /(?<![\d+]| -)(\d\d?) ?: ?(\d\d?)(?: ?: ?(\d\d?)(?:[.,](\d+))?)?(?!\d)(?: ?([ap])\.?m\b\.?)?/;
const DOTTED_TIME = /(?<=\d,? )(\d\d?)\.(\d\d)(?:\.(\d\d))?()(?![\d.])(?: ?([ap])\.?m\b\.?)?/;
// What stands for a space: ISO 8601's T, a hyphen between a whole day and its time, and the narrow and no-break spaces
// that locale formats put before "PM".
const OTHER_SPACE =
  /(?<=\d)t(?=\d)|(?<=\d{4}[-./]\d\d?[-./]\d\d?|\d[-./]\w{1,3}[-./]\d{4})[-_](?=\d\d?[.:]\d\d)|[\xa0\u2009\u202f]/g;
const TRAILING_YEAR = /(?<=^|\s)\d{4}(?!\S)/;

/** The day, time and zone of a date. Null means unreadable. */
interface WrittenDate {
  readonly day: CalendarDay | null;
  readonly time: number | null;
  readonly zoneText: string;
}

/** The milliseconds since midnight, or null for an impossible time. A leap second is the next minute's first. */
function readTime(hourText?: string, minute?: string, second = '0', fraction = '', half?: string): number | null {
  const written = Number(hourText);
  const hour = half && written <= 12 ? (written % 12) + (half === 'p' ? 12 : 0) : written;
  if (hour > 23 || Number(minute) > 59 || Number(second) > 60) return null;
  return (
    (hour * 60 + Number(minute)) * MINUTE +
    Number(second) * 1000 +
    (fraction ? Number(fraction.slice(0, 3).padEnd(3, '0')) : 0)
  );
}

/** Reads the day from around the time, and returns what is left for the zone. */
function readAroundTime(before: string, after: string): Omit<WrittenDate, 'time'> {
  const day = readCalendarDay(before);
  if (day) return { day, zoneText: after };
  // asctime() puts the year after the time; other mailers the whole day.
  if (/\d/.test(before)) {
    const year = TRAILING_YEAR.exec(after)?.[0] ?? '';
    return { day: readCalendarDay(`${before} ${year}`), zoneText: after.replace(TRAILING_YEAR, '') };
  }
  const zoneText = NUMERIC_ZONE.exec(after)?.[0] ?? /\b[a-z]+$/.exec(after)?.[0] ?? '';
  return { day: readCalendarDay(after.replace(zoneText, '')), zoneText };
}

function readStandardForm(text: string): WrittenDate | null {
  const match = STANDARD_FORM.exec(text);
  if (!match) return null;
  const day = { day: Number(match[1]), month: MONTHS.indexOf(match[2] ?? '') + 1, year: match[3] ?? '' };
  return { day, time: readTime(match[4], match[5], match[6]), zoneText: match[7] ?? match[8] ?? '' };
}

/** Repair: finds the time wherever it stands, and the rest around it. No time means midnight. */
function readIrregularForm(written: string): WrittenDate {
  const text = written.slice(0, MAX_DATE_LENGTH).replace(OTHER_SPACE, ' ');
  const clock = TIME.exec(text) ?? DOTTED_TIME.exec(text);
  const timeStart = clock?.index ?? NUMERIC_ZONE.exec(text)?.index ?? text.length;
  const { day, zoneText } = readAroundTime(text.slice(0, timeStart), text.slice(timeStart + (clock?.[0].length ?? 0)));
  return {
    day,
    time: clock ? readTime(clock[1], clock[2], clock[3], clock[4], clock[5]) : 0,
    zoneText: zoneText.trim(),
  };
}

/** The start of a day in milliseconds, or null if there is no such day. */
function toMidnight({ year, month, day }: CalendarDay): number | null {
  if (year.length > 4 || month < 1 || month > 12 || day < 1) return null;
  const fullYear = expandYear(year);
  const midnight = Date.UTC(fullYear, month - 1, day);
  return day <= SHORTEST_MONTH || midnight < Date.UTC(fullYear, month, 1) ? midnight : null;
}

function hasWrongWeekday(text: string, midnight: number): boolean {
  const weekday = WEEKDAYS.indexOf(text.slice(0, 3));
  return weekday >= 0 && (midnight / DAY + FIRST_WEEKDAY - weekday) % 7 !== 0;
}

/** Reads the text of a date, which holds no comment. */
export function readDateText(words: string, span: Span, reporter: DefectReporter): DatePart {
  const written = collapseSpace(words);
  const text = written.toLowerCase();
  const standard = readStandardForm(text);
  const { day, time, zoneText } = standard ?? readIrregularForm(text);
  const midnight = day && toMidnight(day);
  if (!day || midnight === null || time === null) {
    reporter.report(DATE_DEFECTS.unreadableDate, span);
    return new DatePart(written, null, null, span);
  }

  const { offsetMinutes, defect } = readZone(zoneText);
  if (!standard && defect !== DATE_DEFECTS.irregularDate) reporter.report(DATE_DEFECTS.irregularDate, span);
  if (day.year.length < 4 && defect !== DATE_DEFECTS.obsoleteDate) reporter.report(DATE_DEFECTS.obsoleteDate, span);
  if (defect) reporter.report(defect, span);
  if (hasWrongWeekday(text, midnight)) reporter.report(DATE_DEFECTS.wrongWeekday, span);
  return new DatePart(written, new Date(midnight + time - offsetMinutes * MINUTE), offsetMinutes, span);
}

/** Reads the words and comments of a date. */
export function readDateTime(parts: readonly HeaderPart[], reporter: DefectReporter): DatePart {
  const words = withoutComments(parts);
  return readDateText(words.map((word) => word.value).join(' '), spanOf(words), reporter);
}
