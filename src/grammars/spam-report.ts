import type { Refuse } from './checked-writer.js';

/** What a spam filter says about a message. `formatHeader` takes it too. */
export interface SpamReport {
  /** Whether the filter calls the message spam, or for Rspamd, rejects it. It is null if the verdict cannot be read. */
  readonly isSpam: boolean | null;
  /** The points that the message got. It is null if the field does not give them. */
  readonly score: number | null;
  /** The score from which the filter calls a message spam, or for Rspamd, rejects it. It is null if the field does not give it. */
  readonly required: number | null;
  /** The names of the rules that matched, without their points. */
  readonly tests: readonly string[];
}

// The filters have no quoting, so a name cannot hold the characters that they separate names with.
const TEST_NAME = /^[^\s"(),;=?[\\\]]+$/;

const isMissing = (member: unknown): boolean => member === null || member === undefined;

/** Throws unless the report can be written. `needed` names the members that the field cannot do without. */
export function checkSpamReport(report: SpamReport, needed: readonly (keyof SpamReport)[], refuse: Refuse): void {
  for (const key of needed) if (isMissing(report[key])) refuse(`value.${key}`, 'it is missing');
  if (typeof report.isSpam !== 'boolean') refuse('value.isSpam', 'it must be true or false');
  for (const key of ['score', 'required'] as const) {
    const points = report[key];
    if (isMissing(points)) continue;
    if (typeof points !== 'number') throw new TypeError(`value.${key} must be a number, not ${typeof points}`);
    if (!Number.isFinite(points)) refuse(`value.${key}`, 'it must be a finite number');
  }
  if (!Array.isArray(report.tests)) throw new TypeError(`value.tests must be an array, not ${typeof report.tests}`);
  if (!report.tests.every((name) => typeof name === 'string' && TEST_NAME.test(name)))
    refuse('value.tests', 'each test must be one name, such as BAYES_99');
}
