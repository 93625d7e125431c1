// Why did it bounce?
import type { Contents } from '../../mail/bounces/contents.js';
import { readBounce } from '../../mail/bounces/parse-bounce.js';
import { isSuccess } from '../../mail/bounces/recipients.js';
import { findBounceSign } from '../../mail/bounces/signs.js';
import { REPLY_CODE } from '../../mail/bounces/wording.js';
import { findServerRole, isComplaint } from '../../mail/find-automatic.js';
import {
  type AnyHeaderBlock,
  type Bounce,
  type DeliveryStatus,
  findAutomatic,
  parseDeliveryStatus,
} from '../../mail/index.js';
import { type Answer, type Outcome, type Source, state, type Statement } from './answer.js';
import {
  citeReport,
  describeAction,
  describeReason,
  describeSuccess,
  describeUnclear,
  findTroubles,
  type Trouble,
} from './bounce-recipients.js';
import { showName } from './domains.js';
import { findIndexes, parser } from './fields.js';
import { hideSubject } from './returned-subject.js';
import { say, type Wording } from './wording.js';

const ASK_FOR_BODY = state(['To learn the reason, give the whole message and not only its header.']);

/** Whether a scan has found anything below the header. */
function hasBody({ notice, report, feedback, original }: Contents): boolean {
  return /\S/.test(notice) || (report ?? feedback ?? original) !== null;
}

function toAnswer(outcome: Outcome, summary: Statement, details: readonly Statement[] = []): Answer {
  const question = outcome === 'bounced' ? 'Why did it bounce?' : 'Did it bounce?';
  return { topic: 'bounce', question, outcome, summary, details };
}

/** The answer for a scan that has thrown a HeaderLimitError. */
export const REPORT_TOO_LONG = toAnswer('unknown', state(['The delivery report is too long to read.']));

function citeHeader(headers: AnyHeaderBlock, name: string): Source[] {
  const [index] = findIndexes(headers, name);
  return index === undefined ? [] : [{ name, index }];
}

/** The field that makes a message look like a bounce. */
function citeSign(headers: AnyHeaderBlock): Source[] {
  const automatic = findAutomatic(headers);
  return citeHeader(headers, automatic?.kind === 'bounce' ? automatic.field : 'From');
}

const showReporter = (report: DeliveryStatus | null): Wording =>
  report?.reportingMta ? showName(report.reportingMta) : [report ? 'the delivery report' : "the server's notice"];

/** `readBounce` takes any unknown action for a failure. */
function isUnclear({ entry, status, reason }: Trouble): boolean {
  return !!entry && !/^(?:fail|delay)/.test(entry.action ?? '') && status === null && reason === null;
}

function summarize(troubles: readonly Trouble[], total: number, reporter: Wording): [Outcome, Wording] {
  const failed = troubles.filter((trouble) => trouble.action === 'failed' && !isUnclear(trouble)).length;
  const share = total > 1 ? ` for ${failed} of ${total} recipients` : '';
  if (failed > 0) return ['bounced', say`According to ${reporter}, the message bounced${share}.`];
  if (troubles.some(isUnclear))
    return ['unknown', say`The report does not say in standard words whether the message bounced.`];
  return ['not-bounced', say`This is not a bounce. According to ${reporter}, the message is delayed.`];
}

/** People also write from postmaster@ and with a null sender. Unlike a server, they seldom give a code. */
function mayBeFromPerson(headers: AnyHeaderBlock, { report, recipients }: Bounce): boolean {
  const hasCode = recipients.some(({ status, diagnostic }) => status !== null || REPLY_CODE.test(diagnostic ?? ''));
  return !report && !hasCode && findBounceSign(headers) !== 'certain';
}

function answerTroubles(
  headers: AnyHeaderBlock,
  contents: Contents,
  bounce: Bounce,
  troubles: readonly Trouble[],
): Answer {
  const successes = bounce.report?.recipients.filter(isSuccess) ?? [];
  const [outcome, summary]: [Outcome, Wording] = mayBeFromPerson(headers, bounce)
    ? ['unknown', say`This may be a bounce. It tells of a delivery that went wrong, but a person may have written it.`]
    : summarize(troubles, troubles.length + successes.length, showReporter(bounce.report));
  const { entry } = troubles.find(({ action }) => action === 'failed') ?? troubles[0] ?? {};
  const sources = entry ? citeReport(entry, 'Action', entry.action) : citeSign(headers);

  const listed = citeHeader(headers, 'X-Failed-Recipients');
  const hide = hideSubject(contents.notice, bounce.original);
  const isWhole = hasBody(contents);
  const details = troubles.flatMap((trouble) =>
    isUnclear(trouble)
      ? describeUnclear(trouble)
      : [describeAction(trouble, listed), ...(isWhole ? describeReason(trouble, hide) : [])],
  );
  const rest = isWhole ? successes.map(describeSuccess) : [ASK_FOR_BODY];
  return toAnswer(outcome, state(summary, ...sources), [...details, ...rest]);
}

/** The header looks like a bounce's, but nothing says for whom. */
function answerNameless(headers: AnyHeaderBlock, contents: Contents): Answer {
  const sources = citeSign(headers);
  const isByPostmaster = sources[0]?.name === 'From' && findServerRole(headers) === 'postmaster';
  const verb = isByPostmaster || findBounceSign(headers) === 'doubtful' ? 'may be' : 'is';
  const [lack, advice] = hasBody(contents)
    ? ['no failed recipient was found in it', state(['Read its text, or show it to your own mail administrator.'])]
    : ['its body is missing', ASK_FOR_BODY];
  return toAnswer('unknown', state(say`This ${verb} a bounce or a similar notice, but ${lack}.`, ...sources), [advice]);
}

function answerSuccess(headers: AnyHeaderBlock, report: DeliveryStatus | null): Answer {
  const [first] = report?.recipients ?? [];
  const sources = first ? citeReport(first, 'Action', first.action) : citeSign(headers);
  const summary = state(
    say`This is not a bounce. According to ${showReporter(report)}, no delivery failed.`,
    ...sources,
  );
  return toAnswer('not-bounced', summary, report?.recipients.map(describeSuccess));
}

/** Someone who forwards a bounce inline attaches its report again. `readBounce` skips that report, but a help desk needs it. */
function readOwnOrForwarded(headers: AnyHeaderBlock, contents: Contents): Bounce | null {
  const own = readBounce(headers, contents);
  return own?.report || !contents.report ? own : readBounce(parser.parseHeaders(''), { ...contents, notice: '' });
}

/** Who was not reached, and why. `contents` is what a BounceScanner found. Null for any other kind of message. */
export function answerBounce(headers: AnyHeaderBlock, contents: Contents): Answer | null {
  const sign = findBounceSign(headers);
  if (sign === null && (!contents.report || isComplaint(headers))) return null;
  // A header that looks like a bounce's always gets an answer, or its hops would read like a delivery.
  if (contents.feedback) {
    const summary = state(['This is not a bounce, but a complaint or other feedback.'], ...citeSign(headers));
    return sign && toAnswer('not-bounced', summary);
  }
  const bounce = readOwnOrForwarded(headers, contents);
  if (!bounce) return answerSuccess(headers, contents.report && parseDeliveryStatus(contents.report));
  const troubles = findTroubles(bounce);
  if (troubles.length > 0) return answerTroubles(headers, contents, bounce, troubles);
  return sign && answerNameless(headers, contents);
}
