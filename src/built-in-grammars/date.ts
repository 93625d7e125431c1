import { writeDate } from '../format/date.js';
import { DatePart } from '../parts/date-part.js';
import type { Header } from '../services/grammar.js';
import { defineGrammar } from './definition.js';

/** The result for Date and Resent-Date. */
export interface DateHeader extends Header {
  readonly kind: 'date';
  /** The moment, or null if the value is unreadable. */
  readonly date: Date | null;
  /** The writer's time zone in minutes east of UTC, or null if the value is unreadable. */
  readonly offsetMinutes: number | null;
}

/** A date and time. */
export const DATE = /* @__PURE__ */ defineGrammar({
  fields: ['date', 'resent-date'],
  root: 'date',
  result({ name, raw, parts, defects }): DateHeader {
    const { date = null, offsetMinutes = null } = parts.find((part) => part instanceof DatePart) ?? {};
    return { kind: 'date', name, raw, date, offsetMinutes, parts, defects };
  },
  format: (value, writer) => writeDate(typeof value === 'string' ? writer.read(value) : value),
});
