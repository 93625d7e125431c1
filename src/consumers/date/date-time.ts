// date-time   = [day-of-week ","] day month year time-of-day zone   (RFC 5322 sections 3.3 and 4.3)
// time-of-day = hour ":" minute [":" second]
import { DATE_DEFECTS } from '../../diagnostics/catalog/date.js';
import { type DefectReporter, type DefectType, type Span, spanOf } from '../../diagnostics/defect.js';
import { collapseSpace } from '../../encoding/white-space.js';
import { DatePart } from '../../parts/date-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { withoutComments } from '../words.js';
import { type CalendarDay, expandYear, MONTH_NAMES, readCalendarDay, WEEKDAY_NAMES } from './calendar.js';
import { NUMERIC_ZONE, readZone } from './zones.js';

// No date is longer, so the regexes below never see much text.
const MAX_DATE_LENGTH = 120;
const MINUTE = 60_000;

const STANDARD_FORM = new RegExp(
  String.raw`^(?:(?:${WEEKDAY_NAMES.join('|')}) ?, ?)?\d\d? ?(?:${MONTH_NAMES.join('|')}) ?(?:\d\d\d?|[1-9]\d{3}) \d\d ?: ?\d\d(?: ?: ?\d\d)?(?: [+-]\d{4}| ?[a-z]{1,5})$`,
  'i',
);
const TIME = /(?<![\d+]| -)(\d\d?) ?: ?(\d\d?)(?: ?: ?(\d\d?)(?:[.,](\d+))?)?(?!\d)(?: ?([ap])\.?m\b\.?)?/;
const DOTTED_TIME = /(?<=\d,? )(\d\d?)\.(\d\d)(?:\.(\d\d))?()(?![\d.])(?: ?([ap])\.?m\b\.?)?/;
const ISO_T = /(?<=\d)t(?=\d)/;
const TRAILING_YEAR = /(?<=^|\s)\d{4}(?!\S)/;

/** The milliseconds since midnight, or null for an impossible time. A leap second is the next minute's first. */
function readTime([, hourText, minute, second = '0', fraction = '', half]: RegExpExecArray): number | null {
  const written = Number(hourText);
  const hour = half && written <= 12 ? (written % 12) + (half === 'p' ? 12 : 0) : written;
  if (hour > 23 || Number(minute) > 59 || Number(second) > 60) return null;
  return (hour * 60 + Number(minute)) * MINUTE + Number(second) * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
}

/** Reads the day from around the time, and returns what is left for the zone. */
function readAroundTime(before: string, after: string): { day: CalendarDay | null; zoneText: string } {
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

function toMidnight({ year, month, day }: CalendarDay): Date | null {
  const midnight = new Date(Date.UTC(expandYear(year), month - 1, day));
  return year.length <= 4 && midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === day ? midnight : null;
}

function hasWrongWeekday(text: string, midnight: Date): boolean {
  const weekday = WEEKDAY_NAMES.findIndex((name) => text.startsWith(name.toLowerCase()));
  return weekday >= 0 && weekday !== midnight.getUTCDay();
}

function readDateText(written: string, span: Span, reporter: DefectReporter): DatePart {
  const text = written.slice(0, MAX_DATE_LENGTH).toLowerCase().replace(ISO_T, ' ');
  const clock = TIME.exec(text) ?? DOTTED_TIME.exec(text);
  const timeStart = clock?.index ?? NUMERIC_ZONE.exec(text)?.index ?? text.length;
  const { day, zoneText } = readAroundTime(text.slice(0, timeStart), text.slice(timeStart + (clock?.[0].length ?? 0)));
  const midnight = day && toMidnight(day);
  const time = clock ? readTime(clock) : 0;
  if (!midnight || time === null) {
    reporter.report(DATE_DEFECTS.unreadableDate, span);
    return new DatePart(written, null, null, span);
  }

  const { offsetMinutes, defect } = readZone(zoneText.trim());
  const defects = new Set<DefectType | null>([defect]);
  const isStandard = STANDARD_FORM.test(defect === DATE_DEFECTS.missingZone ? `${written} +0000` : written);
  if (!isStandard || expandYear(day.year) < 1900) defects.add(DATE_DEFECTS.irregularDate);
  if (day.year.length < 4) defects.add(DATE_DEFECTS.obsoleteDate);
  if (hasWrongWeekday(text, midnight)) defects.add(DATE_DEFECTS.wrongWeekday);
  for (const type of defects) if (type) reporter.report(type, span);
  return new DatePart(written, new Date(midnight.getTime() + time - offsetMinutes * MINUTE), offsetMinutes, span);
}

/** Reads the words and comments of a date. */
export function readDateTime(parts: readonly HeaderPart[], reporter: DefectReporter): DatePart {
  const words = withoutComments(parts);
  return readDateText(collapseSpace(words.join(' ')), spanOf(words), reporter);
}
