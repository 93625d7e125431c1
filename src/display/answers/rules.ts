// The rules of SpamAssassin, amavis or Rspamd that matched a message.
import type { AnyHeaderBlock } from '../../mail/index.js';
import { type Placed, readFields } from '../fields.js';
import { listOf, quoted, say } from '../wording.js';
import { type Source, state, type Statement } from './answer.js';

type Report = Placed<'X-Spam-Status'> | Placed<'X-Spamd-Result'>;

const MAX_RULES = 5;

// The grammars give the rules' names alone. These patterns find the points: `BAYES_99=3.5` and `BAYES_SPAM(5.10)`.
const NAME_AND_POINTS = /(?<!\w)(?<name>\w+)[=(](?<points>-?\d+(?:\.\d+)?)/g;
// A line of X-Spam-Report: `*  3.5 BAYES_99 BODY: ...`.
const POINTS_AND_NAME = /\*[ \t]+(?<points>-?\d+(?:\.\d+)?)[ \t]+(?<name>\w+)/g;

/** A rule that matched, and what it added to the score. */
interface Rule {
  readonly name: string;
  readonly points: number;
}

function findRules(text: string, pattern: RegExp, tests: readonly string[], isSpam: boolean): Rule[] {
  const unseen = new Set(tests);
  return Array.from(text.matchAll(pattern), ({ groups }) => ({
    name: groups?.name ?? '',
    points: Number(groups?.points),
  }))
    .filter(({ name, points }) => unseen.delete(name) && (isSpam ? points > 0 : points !== 0))
    .sort((one, other) => Math.abs(other.points) - Math.abs(one.points));
}

function describeHeaviest(rules: readonly Rule[], source: Source): Statement {
  const shown = rules
    .slice(0, MAX_RULES)
    .map(({ name, points }) => say`${quoted(name)} (${points > 0 ? '+' : ''}${points})`);
  return state(say`The heaviest ${shown.length > 1 ? 'rules are' : 'rule is'} ${listOf(shown)}.`, source);
}

/** The heaviest rules of a report. For spam, only those that raised the score count. */
export function describeRules(headers: AnyHeaderBlock, report: Report, isSpam: boolean): Statement[] {
  const own = findRules(report.raw, NAME_AND_POINTS, report.tests, isSpam);
  if (own.length > 0) return [describeHeaviest(own, report)];
  const [table] = readFields(headers, 'X-Spam-Report');
  const listed = table ? findRules(table.raw, POINTS_AND_NAME, report.tests, isSpam) : [];
  if (table && listed.length > 0) return [describeHeaviest(listed, table)];
  if (report.tests.length === 0) return [];
  // Without points no rule is known to be heavier than another, so all are named.
  return [state(say`These rules matched: ${listOf(report.tests.map(quoted))}.`, report)];
}
