// Rspamd writes the verdict and the scores, and then each symbol as NAME(points)[options].
// default: False [0.50 / 13.00]; MID_RHS_NOT_FQDN(0.50)[]; MIME_GOOD(-0.10)[text/plain]
import type { Grammar } from '../index.js';
import type { ComposedHeader, Flat } from '../syntax/index.js';
import * as s from '../syntax/index.js';
import { withCheckedWriter } from './checked-writer.js';
import { checkSpamReport, type SpamReport } from './spam-report.js';

/** The result for X-Spamd-Result. */
export type SpamdResultHeader = ComposedHeader<'spamd-result', Flat<SpamReport>>;

const UNMATCHED_BRACKET = {
  code: 'missing-mark',
  severity: 'invalid',
  message: 'Expected "]" for a "[" in the options of a symbol',
} as const;

const NEXT_SYMBOL = /\];\s*(\w+)\(-?[\d.]+\)/g;

// Options are free text, which Rspamd often copies from the message. In A(0)[x[]; B(0)[]; C(0)[y]] the brackets of two
// symbols pair up by chance, so B and C have to be found in the options of A.
const symbolsInOptions = s.convert(s.optional(s.rest, ''), (options, report): readonly string[] => {
  const names = Array.from(options.matchAll(NEXT_SYMBOL), ([, name]) => name as string);
  if (names.length > 0) report(UNMATCHED_BRACKET);
  return names;
});

// The points are skipped as a comment.
const symbol = s.record({ rule: s.word, options: s.optional(s.enclosed('[', ']', symbolsInOptions)) });

const spamReport = s.convert(
  s.record({
    metric: s.word,
    verdict: s.after(':', s.oneOf(['True', 'False'])),
    scores: s.enclosed('[', ']', s.record({ score: s.number, required: s.after('/', s.number) })),
    symbols: s.optional(s.after(';', s.list(symbol, { separator: ';' })), []),
  }),
  ({ verdict, scores, symbols }): SpamReport => ({
    isSpam: verdict === null ? null : verdict === 'True',
    score: scores?.score ?? null,
    required: scores?.required ?? null,
    tests: symbols.flatMap(({ rule, options: hidden }) => [rule ?? [], hidden ?? []].flat()),
  }),
  ({ isSpam, score, required, tests }) => ({
    metric: 'default',
    verdict: isSpam ? ('True' as const) : ('False' as const),
    scores: { score, required },
    symbols: tests.map((rule) => ({ rule })),
  }),
);

/** Rspamd writes two decimals. A number that has more keeps them. */
function withTwoDecimals(digits: string): string {
  const [whole, decimals = ''] = digits.trim().split('.');
  return `${whole}.${decimals.padEnd(2, '0')}`;
}

/** X-Spamd-Result, the report of Rspamd. */
export const spamdResult: Required<Grammar<SpamdResultHeader, SpamReport | string>> = withCheckedWriter(
  s.grammar('spamd-result', spamReport),
  ({ text }) => text.replace(/(?<=\[).*?(?=\])/, (scores) => scores.split('/').map(withTwoDecimals).join(' / ')),
  (given, refuse) => checkSpamReport(given, ['isSpam', 'score', 'required', 'tests'], refuse),
);
