// Rspamd   default: False [0.50 / 13.00]; MID_RHS_NOT_FQDN(0.50)[]; MIME_GOOD(-0.10)[text/plain]
import * as s from '../syntax/index.js';
import type { SpamReport } from './spam-report.js';

// A symbol's points are in parentheses, and so are skipped as a comment.
const symbol = s.record({
  rule: s.word,
  options: s.optional(s.enclosed('[', ']', s.list(s.word, { separator: ' ' }))),
});

/** X-Spamd-Result, of Rspamd. */
export const spamdResult = s.grammar(
  'spamd-result',
  s.convert(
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
      tests: symbols.flatMap(({ rule }) => rule ?? []),
    }),
    ({ isSpam, score, required, tests }) => ({
      metric: 'default',
      verdict: isSpam === null ? null : isSpam ? ('True' as const) : ('False' as const),
      scores: { score, required },
      symbols: tests.map((rule) => ({ rule })),
    }),
  ),
);
