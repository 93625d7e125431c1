// date = day month year   (RFC 5322 section 3.3), and the other orders that mailers use.

/** A day as written; `month` counts from 1. */
export interface CalendarDay {
  readonly year: string;
  readonly month: number;
  readonly day: number;
}

/** The English names that RFC 5322 uses, from Sunday. */
export const WEEKDAY_NAMES: readonly string[] = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** The English names that RFC 5322 uses, from January. */
export const MONTH_NAMES: readonly string[] = [
  'Jan',
  'Feb',
  'Mar',
  'Apr',
  'May',
  'Jun',
  'Jul',
  'Aug',
  'Sep',
  'Oct',
  'Nov',
  'Dec',
];

// How each month begins in English, and in the western European locales that leak into mail.
// prettier-ignore
const MONTH_STARTS = [
  /^(?:jan|ene|gen)/, /^f[eé][bv]/, /^m(?:ar|är|rz|rt)/, /^a[pbv]r/, /^m(?:a[yig]|ei)/, /^(?:jun|juin|giu)/,
  /^(?:jul|juil|lug)/, /^a(?:ug|go|oû)/, /^se[pt]/, /^o[cktu]t/, /^nov/, /^d[eéi][cz]/,
];

const WORD = /[a-zà-ÿ]{3,}/g;
const NUMBER = /\d+/g;
const YEAR_FIRST = /(?<!\d)(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const YEAR_LAST = /(?<!\d)(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;
// Spaces also stand between the numbers of a time, so this form must be the whole text, and needs a likely year.
const SPACED_NUMBERS = /^\D*(?:((?:19|20)\d\d)\.? +(\d\d?)\.? +(\d\d?)|(\d\d?)\.? +(\d\d?)[.,]? +((?:19|20)\d\d))\D*$/;

/** The day, if its two numbers can be a day and a month in one order only. 01/02/2003 is not guessed at. */
function readEitherOrder(first: number, second: number, year: string): CalendarDay | null {
  if (first > 12 || first === second) return { year, month: second, day: first };
  return second > 12 ? { year, month: first, day: second } : null;
}

function readNumericDay(text: string): CalendarDay | null {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return { year: iso[1] ?? '', month: Number(iso[3]), day: Number(iso[4]) };
  const [, a, separator, b, year] = YEAR_LAST.exec(text) ?? [];
  if (year === undefined) return null;
  const [first, second] = [Number(a), Number(b)];
  if (separator === '.') return { year, month: second, day: first };
  // In 13/02/03, the year may come first.
  return year.length === 2 && second <= 12 ? null : readEitherOrder(first, second, year);
}

function findMonth(text: string): number {
  // From the back, because a weekday comes first and "mar" is also a Tuesday.
  for (const word of (text.match(WORD) ?? []).reverse()) {
    const month = MONTH_STARTS.findIndex((start) => start.test(word)) + 1;
    if (month > 0) return month;
  }
  return 0;
}

/** Repair: reads `17 03 2015` and `2015 03 17`. Beside the name of a month, the numbers must mean something else. */
function readSpacedDay(text: string): CalendarDay | null {
  const [match, leadingYear, month, day, first, second, year = ''] = SPACED_NUMBERS.exec(text) ?? [];
  if (!match || findMonth(text) > 0) return null;
  return leadingYear
    ? { year: leadingYear, month: Number(month), day: Number(day) }
    : readEitherOrder(Number(first), Number(second), year);
}

/** Finds a year, a month and a day in lower-case text that holds no time. */
export function readCalendarDay(text: string): CalendarDay | null {
  const [first, second, third] = text.match(NUMBER) ?? [];
  if (third !== undefined) return readNumericDay(text) ?? readSpacedDay(text);
  const month = findMonth(text);
  if (first === undefined || second === undefined || month === 0) return null;
  // Some mailers pad the day to three digits.
  const isYearFirst = first.length > 2 && second.length < 4;
  const [day, year] = isYearFirst ? [second, first] : [first, second];
  return year.length > 1 ? { year, month, day: Number(day) } : null;
}

/** The full year. Short ones count from 1900 or 2000 (RFC 5322 section 4.3), as does the "0102" of Y2K bugs. */
export function expandYear(written: string): number {
  const year = Number(written);
  if (year >= 1000) return year;
  return year < 50 && written.length !== 3 ? year + 2000 : year + 1900;
}
