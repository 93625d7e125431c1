// SpamAssassin   Yes, score=7.3 required=5.0 tests=BAYES_99,HTML_MESSAGE autolearn=no   ("hits=" before version 3)
// with points    No, score=-1.8 required=5.0 tests=BAYES_00=-1.9,DKIM_SIGNED=0.1
// amavis         No, score=-2.3 tagged_above=-999 required=6.31 tests=[DKIM_SIGNED=0.1, SPF_PASS=-0.001]
// not scanned    No, score=x tagged_above=-999 required=6.31 WHITELISTED tests=[]
import type { Grammar } from '../index.js';
import type { ComposedHeader, Flat } from '../syntax/index.js';
import * as s from '../syntax/index.js';
import { withCheckedWriter } from './checked-writer.js';
import { checkSpamReport, type SpamReport } from './spam-report.js';

/** The result for X-Spam-Status. */
export type SpamStatusHeader = ComposedHeader<'spam-status', Flat<SpamReport>>;

const SETTING_WITHOUT_VALUE = {
  code: 'malformed-parameter',
  severity: 'invalid',
  message: 'Expected a setting such as score=1.5, but a word has no "=" and value',
} as const;

const MALFORMED_SCORE = {
  code: 'malformed-number',
  severity: 'invalid',
  message: 'Expected a number for the score',
} as const;

const CONFLICTING_SETTING = {
  code: 'conflicting-parameter',
  severity: 'suspicious',
  message: 'A setting is given twice with different values',
} as const;

const AMAVIS_FLAGS = ['whitelisted', 'blacklisted'];
const SETTING_NAME = /^(?:autolearn|autolearn_force|hits|required|score|shortcircuit|version)$/;

// Long enough that two runs do not fit on one line, so the space between them becomes a fold.
const RUN_OF_TESTS = /\S{50,200}?,/g;

type Settings = Readonly<Record<string, unknown>>;

const toNumber = (value: unknown): number | null => (typeof value === 'number' ? value : null);

const points = s.convert(
  s.either(s.number, s.word),
  (value, report) => {
    if (typeof value === 'string' && value !== 'x') report(MALFORMED_SCORE);
    return toNumber(value);
  },
  (value) => value,
);

const settings = s.convert(
  s.pairs({ separator: ' ', flags: true, keys: { score: points, hits: points, required: s.number } }),
  (pairs, report): Settings => {
    if (Object.entries<unknown>(pairs).some(([key, value]) => value === true && !AMAVIS_FLAGS.includes(key)))
      report(SETTING_WITHOUT_VALUE);
    return pairs;
  },
  (pairs) => pairs as Record<string, number | undefined>,
);

const rules = s.list(s.record({ rule: s.word, points: s.optional(s.after('=', s.either(s.number, s.word))) }), {
  separator: ',',
  space: false,
});

/** Plug-ins add settings of their own. Those have a name in lower case, and a value that is not a number. */
function looksLikeSetting(name: string, value: number | string): boolean {
  return SETTING_NAME.test(name) || (typeof value === 'string' && name === name.toLowerCase());
}

// After an empty list, as in "tests= version=2.20", the next setting looks like a test with its points.
const tests = s.convert(
  s.record({ bracketed: s.optional(s.enclosed('[', ']', rules)), bare: rules }),
  ({ bracketed, bare }): { names: readonly string[]; next: Settings } => {
    const { rule = null, points = null } = bare.at(-1) ?? {};
    const isSetting = rule !== null && points !== null && looksLikeSetting(rule, points);
    const listed = [...(bracketed ?? []), ...(isSetting ? bare.slice(0, -1) : bare)];
    return {
      names: listed.flatMap(({ rule }) => (rule === null || rule === 'none' ? [] : rule)),
      next: isSetting ? { [rule]: points } : {},
    };
  },
  ({ names }) => ({ bare: (names.length > 0 ? names : ['none']).map((rule) => ({ rule })) }),
);

// "tests" is a mark and not a key of pairs(). pairs() would take "tests= BAYES_00=-1.9" for two settings.
const settingsAndTests = s.record({
  before: settings,
  tests: s.optional(s.after('tests', s.after('=', tests))),
  after: settings,
});

const spamReport = s.convert(
  s.record({ verdict: s.oneOf(['Yes', 'No']), details: s.optional(s.after(',', settingsAndTests)) }),
  ({ verdict, details }, report): SpamReport => {
    const first = details?.before ?? {};
    const later: Settings = { ...details?.after, ...details?.tests?.next };
    const conflicts = (key: string): boolean => Object.hasOwn(first, key) && first[key] !== later[key];
    if ('tests' in later || Object.keys(later).some(conflicts)) report(CONFLICTING_SETTING);
    const { score, hits, required } = { ...later, ...first };
    return {
      isSpam: verdict === null ? null : verdict === 'Yes',
      score: toNumber(score ?? hits),
      required: toNumber(required),
      tests: details?.tests?.names ?? [],
    };
  },
  ({ isSpam, score, required, tests }) => ({
    verdict: isSpam ? ('Yes' as const) : ('No' as const),
    details: {
      before: { score: score ?? undefined, required: required ?? undefined },
      tests: { names: tests, next: {} },
    },
  }),
);

/** X-Spam-Status, the report of SpamAssassin and amavis. */
export const spamStatus: Required<Grammar<SpamStatusHeader, SpamReport | string>> = withCheckedWriter(
  s.grammar('spam-status', spamReport),
  ({ text, writer }) => (writer.fold ? text.replace(RUN_OF_TESTS, '$& ') : text),
  (given, refuse) => {
    checkSpamReport(given, ['isSpam', 'tests'], refuse);
    if (given.tests.includes('none')) refuse('value.tests', 'a test cannot be named "none", which means no tests');
  },
);
