// Why did it bounce?
import type { DeliveryStatus, RecipientStatus } from '../../mail/index.js';
import { showName } from './domains.js';
import { quoted, say, type Wording } from './wording.js';
import { type Answer, type Outcome, type Source, state, type Statement } from './answer.js';
import { explainStatus } from './status-codes.js';

const ACTIONS = new Map([
  ['failed', 'failed'],
  ['delayed', 'is delayed, and the server will try again'],
  ['delivered', 'succeeded'],
  ['relayed', 'was relayed to a system that sends no reports'],
  ['expanded', 'succeeded, and the address has expanded to further recipients'],
]);

/** The first of these fields that the recipient has, with the value that the answer took from it. */
function cite({ headers }: RecipientStatus, value: string | null, ...names: string[]): Source[] {
  const name = names.find((candidate) => headers.get(candidate));
  return name && value ? [{ name, index: null, excerpt: value }] : [];
}

function describeAction(recipient: RecipientStatus): Statement {
  const { address, action } = recipient;
  const who = address ? showName(address) : 'an unnamed recipient';
  const verb = ACTIONS.get(action ?? '');
  const wording = verb
    ? say`Delivery to ${who} ${verb}.`
    : say`For ${who}, the report gives ${action ? say`the action "${quoted(action)}"` : 'no action'}.`;
  return state(
    wording,
    ...cite(recipient, address, 'Final-Recipient', 'Original-Recipient'),
    ...cite(recipient, action, 'Action'),
  );
}

function describeStatus(recipient: RecipientStatus): Statement[] {
  const { status, action, diagnostic } = recipient;
  if (!status) return [];
  // Servers often pick a code that does not fit, so their own words go first.
  const meaning = action === 'failed' && !diagnostic ? explainStatus(status) : null;
  const wording = say`The status is ${quoted(status)}${meaning ? `, the code for "${meaning}"` : ''}.`;
  return [state(wording, ...cite(recipient, status, 'Status', 'Diagnostic-Code'))];
}

function describeWords(recipient: RecipientStatus): Statement[] {
  const { diagnostic, remoteMta } = recipient;
  if (!diagnostic) return [];
  const server = remoteMta ? say`, on delivery to ${showName(remoteMta)}` : '';
  const words = diagnostic.replace(/[ \t]+/g, ' ');
  return [state(say`The server's words${server}: "${quoted(words)}"`, ...cite(recipient, words, 'Diagnostic-Code'))];
}

function summarize({ reportingMta, recipients }: DeliveryStatus): [Outcome, Wording] {
  const source = reportingMta ? showName(reportingMta) : 'the delivery report';
  const count = (wanted: string): number => recipients.filter(({ action }) => action === wanted).length;
  const failed = count('failed');
  const share = recipients.length > 1 ? ` for ${failed} of ${recipients.length} recipients` : '';
  if (failed > 0) return ['bounced', say`According to ${source}, the message bounced${share}.`];
  if (!recipients.every(({ action }) => ACTIONS.has(action ?? '')))
    return ['unknown', say`The report does not say in standard words whether the message bounced.`];
  if (count('delayed') > 0)
    return ['not-bounced', say`This is not a bounce. According to ${source}, the message is delayed.`];
  return ['not-bounced', say`This is not a bounce. According to ${source}, no delivery failed.`];
}

/** What a delivery report says of each recipient. Null if there is no report, or it names no recipient. */
export function answerBounce(report: DeliveryStatus | null): Answer | null {
  const main = report?.recipients.find(({ action }) => action === 'failed') ?? report?.recipients[0];
  if (!report || !main) return null;
  const [outcome, summary] = summarize(report);
  return {
    topic: 'bounce',
    question: outcome === 'bounced' ? 'Why did it bounce?' : 'Did it bounce?',
    outcome,
    summary: state(summary, ...cite(main, main.action, 'Action')),
    details: report.recipients.flatMap((recipient) => [
      describeAction(recipient),
      ...describeStatus(recipient),
      ...describeWords(recipient),
    ]),
  };
}
