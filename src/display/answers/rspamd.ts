// What Rspamd has left in the header. It appends its fields, so their place does not tell who wrote them. Of several, the
// worst is read, because a sender gains nothing by forging that one.
import { isDoubtful } from '../../mail/doubtful.js';
import type { AnyHeaderBlock } from '../../mail/index.js';
import { type Placed, readFields } from '../fields.js';
import { say, type Wording } from '../wording.js';
import { state } from './answer.js';
import { type Finding, RSPAMD, UNNAMED_FILTER, type Vote } from './finding.js';
import { describeRules } from './rules.js';

type Report = Placed<'X-Spamd-Result'>;

const filter = RSPAMD;

// The default score for the action "add header". No field gives the score that a server has set.
const DEFAULT_SPAM_SCORE = 6;

// The actions that Rspamd documents under "Actions and scores". It does not count greylisted mail as spam.
const ACTIONS = new Map<string, readonly [Vote, string]>([
  ['no action', ['not-junk', 'Rspamd let it pass']],
  ['greylist', ['not-junk', 'Rspamd asked for a delay, but did not mark it as spam']],
  ['soft reject', [null, 'Rspamd asked to refuse it for the time being']],
  ['add header', ['junk', 'Rspamd marked it as spam']],
  ['rewrite subject', ['junk', 'Rspamd marked it as spam in its subject']],
  ['quarantine', ['junk', 'Rspamd asked to hold it in quarantine']],
  ['reject', ['junk', 'Rspamd asked to reject it']],
  ['discard', ['junk', 'Rspamd asked to discard it']],
]);

function readAction(headers: AnyHeaderBlock): Finding[] {
  const findings = readFields(headers, 'X-Rspamd-Action').flatMap((field): Finding[] => {
    const action = field.raw
      .trim()
      .toLowerCase()
      .replace(/[\s_]+/g, ' ');
    const meaning = ACTIONS.get(action);
    return meaning ? [{ filter, vote: meaning[0], statement: state(say`${meaning[1]} (${action}).`, field) }] : [];
  });
  const worst = findings.find(({ vote }) => vote === 'junk') ?? findings[0];
  return worst ? [worst] : [];
}

/** By default, `X-Spam: Yes` is all that Rspamd writes. Other filters write it too. */
function readFlag(headers: AnyHeaderBlock, isRspamds: boolean, known: readonly Finding[]): Finding[] {
  const field = readFields(headers, 'X-Spam').find(({ raw }) => raw.trim().toLowerCase() === 'yes');
  // Without Rspamd's other fields, the flag may only repeat X-Spam-Status.
  if (!field || (!isRspamds && known.some(({ vote, mayBeSenders }) => vote === 'junk' && !mayBeSenders))) return [];
  const statement = state(say`It was flagged as spam.`, field);
  return [{ filter: isRspamds ? filter : UNNAMED_FILTER, vote: 'junk', statement }];
}

/** The X-Spamd-Result field with the highest score, unless it is doubtful. */
export function findRspamdReport(headers: AnyHeaderBlock): Report | undefined {
  const [worst] = readFields(headers, 'X-Spamd-Result')
    .filter(({ score, isSpam }) => score !== null || isSpam)
    .sort((one, other) => (other.score ?? Infinity) - (one.score ?? Infinity));
  return worst && !isDoubtful(worst) ? worst : undefined;
}

function describeScore({ score, required }: Report): Wording {
  if (score === null) return say`The field gives no score.`;
  return say`The score is ${score}${required === null ? '' : `, and mail is rejected from ${required}`}.`;
}

/** `True` means that the action was "reject", and `False` stands for every other action. */
function readReport(headers: AnyHeaderBlock, report: Report, verdicts: readonly Finding[]): Finding[] {
  const isHigh = (report.score ?? 0) >= DEFAULT_SPAM_SCORE;
  const needsGuess = !report.isSpam && verdicts.every(({ vote }) => vote === null);
  const isWarning = needsGuess && isHigh;
  const vote = report.isSpam ? 'junk' : needsGuess && !isHigh ? 'not-junk' : null;
  const doubt = ` By default, Rspamd marks mail as spam from ${DEFAULT_SPAM_SCORE}. The header does not say whether it did.`;
  const wording = say`${report.isSpam ? 'It was marked as spam. ' : ''}${describeScore(report)}${isWarning ? doubt : ''}`;
  const isSpam = isWarning || vote === 'junk' || verdicts.some((verdict) => verdict.vote === 'junk');
  return [
    { filter, vote, isWarning, statement: state(wording, report) },
    ...describeRules(headers, report, isSpam).map((statement) => ({ filter, vote: null, statement })),
  ];
}

/** What X-Rspamd-Action, `X-Spam: Yes` and the `report` say. `known` holds what X-Spam-Status says. */
export function readRspamd(headers: AnyHeaderBlock, report: Report | undefined, known: readonly Finding[]): Finding[] {
  const action = readAction(headers);
  const findings = [...action, ...readFlag(headers, report !== undefined || action.length > 0, known)];
  const verdicts = [...findings, ...known].filter((finding) => finding.filter === filter);
  return report ? [...findings, ...readReport(headers, report, verdicts)] : findings;
}
