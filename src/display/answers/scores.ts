// What SpamAssassin, amavis and filters like them have left in the header.
import { isDoubtful } from '../../mail/doubtful.js';
import type { AnyHeaderBlock } from '../../mail/index.js';
import { findIndexes, isBelowEveryHop, type Placed, readFields } from '../fields.js';
import { say, type Wording } from '../wording.js';
import { type Source, state, type Statement } from './answer.js';
import { type Finding, RSPAMD, UNNAMED_FILTER, type Vote } from './finding.js';
import { findBorder } from './own-results.js';
import { findRspamdReport, readRspamd } from './rspamd.js';
import { describeRules } from './rules.js';

const filter = UNNAMED_FILTER;

const toVote = (isSpam: boolean | null): Vote => (isSpam === null ? null : isSpam ? 'junk' : 'not-junk');
const toRemark = (statement: Statement): Finding => ({ filter, vote: null, statement });

function describeScore({ isSpam, score, required }: Placed<'X-Spam-Status'>): Wording {
  const verdict = isSpam === null ? [] : say`It was marked as ${isSpam ? 'spam' : 'not spam'}. `;
  if (score === null) return say`${verdict}The field gives no score.`;
  return say`${verdict}The score is ${score}${required === null ? '' : `, and the threshold is ${required}`}.`;
}

/** A remark, if the field stands where the sender's own scan would. */
function describePlace(headers: AnyHeaderBlock, field: Source & { index: number }): Finding[] {
  const isAtTheBottom = findIndexes(headers, 'Received').length > 0 && isBelowEveryHop(headers, field.index);
  if (!isAtTheBottom && field.index < findBorder(headers)) return [];
  const place = isAtTheBottom ? 'every Received field' : 'those of the server that checked the sender';
  return [toRemark(state(say`The field stands below ${place}, so it may be the sender's own scan.`, field))];
}

function readStatus(headers: AnyHeaderBlock, rspamdScore: number | null): Finding[] {
  const [status] = readFields(headers, 'X-Spam-Status');
  if (!status || isDoubtful(status) || (status.isSpam === null && status.score === null)) return [];
  // Rspamd can append this field too.
  const isRspamds = rspamdScore !== null && status.score === rspamdScore;
  const doubts = isRspamds ? [] : describePlace(headers, status);
  const mayBeSenders = doubts.length > 0;
  const statement = state(describeScore(status), status);
  return [
    { filter: isRspamds ? RSPAMD : filter, vote: toVote(status.isSpam), statement, mayBeSenders },
    ...describeRules(headers, status, status.isSpam === true).map(toRemark),
    ...doubts,
  ];
}

/** A flag that only repeats a `known` verdict is left out, unless it stands in a better place. */
function readFlag(headers: AnyHeaderBlock, name: string, words: readonly string[], known: Finding[]): Finding[] {
  const [field] = readFields(headers, name);
  const word = field?.raw.trim().toLowerCase() ?? '';
  if (!field || !words.includes(word)) return [];
  const vote = toVote(word === 'yes');
  const doubts = describePlace(headers, field);
  const mayBeSenders = doubts.length > 0;
  if (known.some((finding) => finding.vote === vote && (mayBeSenders || !finding.mayBeSenders))) return [];
  const statement = state(say`It was flagged as ${word === 'yes' ? 'spam' : 'not spam'}.`, field);
  return [{ filter, vote, statement, mayBeSenders }, ...doubts];
}

/** What the filters other than Microsoft's say. */
export function readScores(headers: AnyHeaderBlock): Finding[] {
  const report = findRspamdReport(headers);
  const status = readStatus(headers, report?.score ?? null);
  const findings = [...status, ...readRspamd(headers, report, status)];
  findings.push(...readFlag(headers, 'X-Spam-Flag', ['yes', 'no'], findings));
  // `readRspamd` has read `X-Spam: Yes`.
  return [...findings, ...readFlag(headers, 'X-Spam', ['no'], findings)];
}
