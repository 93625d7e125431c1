import { writeDate } from '../format/date.js';
import { DatePart } from '../parts/date-part.js';
import type { Header } from '../services/grammar.js';
import { defineGrammar } from './definition.js';

/** Date and Resent-Date. */
export interface DateHeader extends Header {
  readonly kind: 'date';
  /** Null where the value is unreadable. */
  readonly date: Date | null;
  /** The writer's offset east of UTC; null where the value is unreadable. */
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
