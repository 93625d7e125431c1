// SpamAssassin   Yes, score=7.3 required=5.0 tests=BAYES_99,HTML_MESSAGE autolearn=no   ("hits=" before version 3)
// amavis         No, score=-2.3 tagged_above=-999 required=6.31 tests=[DKIM_SIGNED=0.1, SPF_PASS=-0.001]
import * as s from '../syntax/index.js';
import type { SpamReport } from './spam-report.js';

const rules = s.list(s.record({ rule: s.word, points: s.optional(s.after('=', s.word)) }), { separator: ',' });

const tests = s.convert(
  s.record({ bracketed: s.optional(s.enclosed('[', ']', rules)), bare: rules }),
  ({ bracketed, bare }): readonly string[] =>
    (bracketed ?? bare).flatMap(({ rule }) => (rule === null || rule === 'none' ? [] : rule)),
  (names) => ({ bare: (names.length > 0 ? names : ['none']).map((rule) => ({ rule })) }),
);

const settings = s.pairs({ separator: ' ', keys: { score: s.number, hits: s.number, required: s.number, tests } });

/** X-Spam-Status, of SpamAssassin and amavis. */
export const spamStatus = s.grammar(
  'spam-status',
  s.convert(
    s.record({ verdict: s.oneOf(['Yes', 'No']), values: s.optional(s.after(',', settings)) }),
    ({ verdict, values }): SpamReport => ({
      isSpam: verdict === null ? null : verdict === 'Yes',
      score: values?.score ?? values?.hits ?? null,
      required: values?.required ?? null,
      tests: values?.tests ?? [],
    }),
    ({ isSpam, score, required, tests }) => ({
      verdict: isSpam === null ? null : isSpam ? ('Yes' as const) : ('No' as const),
      values: { score: score ?? undefined, required: required ?? undefined, tests },
    }),
  ),
);
