import type { DefectType } from '../defect.js';

/** The defects of dates and trace fields. */
export const DATE_DEFECTS = {
  unreadableDate: {
    code: 'unreadable-date',
    severity: 'invalid',
    message: 'The date is missing, unreadable, ambiguous or impossible',
  },
  irregularDate: { code: 'irregular-date', severity: 'invalid', message: 'The date is not in the form of RFC 5322' },
  missingZone: { code: 'missing-zone', severity: 'invalid', message: 'The date has no time zone; read as UTC' },
  unknownZone: {
    code: 'unknown-zone',
    severity: 'invalid',
    message: 'The time zone is unknown or ambiguous; read as UTC',
  },
  wrongWeekday: {
    code: 'wrong-weekday',
    severity: 'invalid',
    message: 'The day of the week does not fit the date; ignored',
  },
  obsoleteDate: { code: 'obsolete-date', severity: 'obsolete', message: 'The date has a short year or a zone name' },
} satisfies Record<string, DefectType>;
