// What a bounce says of each recipient.
import { isSuccess } from '../../mail/bounces/recipients.js';
import type { Bounce, BouncedRecipient, RecipientStatus } from '../../mail/index.js';
import { type Source, state, type Statement } from './answer.js';
import { explainReason } from './bounce-reasons.js';
import { showName } from './domains.js';
import { quoted, say } from './wording.js';

/** A recipient for whom delivery failed or is delayed. */
export interface Trouble extends BouncedRecipient {
  /** The recipient's fields in the delivery report. */
  readonly entry: RecipientStatus | undefined;
}

const SUCCESSES = new Map([
  ['relayed', 'was relayed to a system that sends no reports'],
  ['expanded', 'succeeded, and the address has expanded to further recipients'],
]);

/** The recipients of a bounce, each with its place in the report. */
export function findTroubles({ recipients, report }: Bounce): Trouble[] {
  const entries = (report?.recipients ?? []).filter((entry) => !isSuccess(entry)).reverse();
  const byAddress = new Map(entries.map((entry) => [entry.address?.toLowerCase(), entry]));
  return recipients.map((recipient) => ({ ...recipient, entry: byAddress.get(recipient.finalAddress.toLowerCase()) }));
}

/** A field of the report, with the value that the answer took from it. Empty if the report lacks the field. */
export function citeReport(entry: RecipientStatus | undefined, name: string, value?: string | null): Source[] {
  return value && entry?.headers.get(name) ? [{ name, index: null, excerpt: value }] : [];
}

/** Text of the body that is not in a report's field. */
const citeBody = (excerpt: string): Source[] => [{ name: 'Body', index: null, excerpt }];

function citeEntry(entry: RecipientStatus): Source[] {
  return [
    ...citeReport(entry, 'Original-Recipient', entry.originalAddress),
    ...citeReport(entry, 'Final-Recipient', entry.address),
    ...citeReport(entry, 'Action', entry.action),
  ];
}

/** Who was not reached. `listed` is the X-Failed-Recipients field, if there is one. */
export function describeAction(trouble: Trouble, listed: readonly Source[]): Statement {
  const { address, finalAddress, action, source, entry } = trouble;
  const verb = action === 'failed' ? 'failed' : 'is delayed, and the server will try again';
  const final = address === finalAddress ? '' : say` The final address is ${showName(finalAddress)}.`;
  const elsewhere = source === 'header' && listed.length > 0 ? listed : citeBody(address);
  return state(say`Delivery to ${showName(address)} ${verb}.${final}`, ...(entry ? citeEntry(entry) : elsewhere));
}

/** The reason, the next step, and then the server's own words. `hide` takes the returned subject out of a notice. */
export function describeReason(trouble: Trouble, hide: (words: string) => string): Statement[] {
  const { diagnostic, status, entry } = trouble;
  const words = (entry?.diagnostic ?? hide(diagnostic ?? '')).replace(/[ \t]+/g, ' ');
  const inWords = entry?.diagnostic ? citeReport(entry, 'Diagnostic-Code', words) : words ? citeBody(words) : [];
  const ownStatus = status && !words.includes(status) ? status : null;
  const inStatus = citeReport(entry, 'Status', ownStatus);
  const server = entry?.diagnostic && entry.remoteMta ? say`, on delivery to ${showName(entry.remoteMta)}` : '';
  const sources = [...inWords, ...inStatus];
  return [
    state([explainReason(trouble)], ...sources),
    ...(words ? [state(say`The server's words${server}: "${quoted(words)}"`, ...sources)] : []),
    ...(ownStatus ? [state(say`The status is ${quoted(ownStatus)}.`, ...sources)] : []),
  ];
}

/** A recipient whom the message reached. */
export function describeSuccess(entry: RecipientStatus): Statement {
  const who = entry.address ? showName(entry.address) : 'an unnamed recipient';
  return state(say`Delivery to ${who} ${SUCCESSES.get(entry.action ?? '') ?? 'succeeded'}.`, ...citeEntry(entry));
}

/** A recipient of a report that does not say what happened. */
export function describeUnclear({ address, entry }: Trouble): Statement {
  const action = entry?.action ? say`the action "${quoted(entry.action)}"` : 'no action';
  return state(say`For ${showName(address)}, the report gives ${action}.`, ...(entry ? citeEntry(entry) : []));
}
