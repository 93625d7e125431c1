// What a bounce says of each recipient.
import { isSuccess } from '../../mail/bounces/recipients.js';
import { type Bounce, type BouncedRecipient, bounceReason, type RecipientStatus } from '../../mail/index.js';
import { type Source, state, type Statement } from './answer.js';
import { explainReason } from './bounce-reasons.js';
import { showName } from './domains.js';
import { quoted, say, type Wording } from './wording.js';

/** A recipient for whom delivery failed or is delayed. */
export interface Trouble extends BouncedRecipient {
  /** The recipient's fields in the delivery report. */
  readonly entry: RecipientStatus | undefined;
}

const SUCCESSES = new Map([
  ['relayed', 'was relayed to a system that sends no reports'],
  ['expanded', 'succeeded, and the address has expanded to further recipients'],
]);

const showRecipient = (address: string | null): Wording => (address ? showName(address) : ['an unnamed recipient']);

/** `readBounce` leaves out a recipient without an address, but the report still says what went wrong. */
function toUnnamed(entry: RecipientStatus): Trouble {
  const { status, diagnostic } = entry;
  const action = entry.action === 'delayed' ? 'delayed' : 'failed';
  const reason = bounceReason(diagnostic ?? status ?? '');
  return { address: '', finalAddress: '', action, reason, hard: false, status, diagnostic, source: 'report', entry };
}

/** The recipients of a bounce, each with its place in the report. */
export function findTroubles({ recipients, report }: Bounce): Trouble[] {
  const entries = (report?.recipients ?? []).filter((entry) => !isSuccess(entry));
  if (recipients.length === 0) return entries.map(toUnnamed);
  // Two aliases may lead to one address. Of a repeated entry, the first counts.
  const toKey = (...addresses: (string | null)[]): string => addresses.join(' ').toLowerCase();
  const byKey = new Map(
    entries.reverse().flatMap((entry) => [
      [toKey(entry.address), entry],
      [toKey(entry.address, entry.originalAddress), entry],
    ]),
  );
  return recipients.map((recipient) => {
    const { address, finalAddress } = recipient;
    return { ...recipient, entry: byKey.get(toKey(finalAddress, address)) ?? byKey.get(toKey(finalAddress)) };
  });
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
  return state(say`Delivery to ${showRecipient(address)} ${verb}.${final}`, ...(entry ? citeEntry(entry) : elsewhere));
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
  const who = showRecipient(entry.address);
  return state(say`Delivery to ${who} ${SUCCESSES.get(entry.action ?? '') ?? 'succeeded'}.`, ...citeEntry(entry));
}

/** A recipient of a report that does not say what happened. */
export function describeUnclear({ address, entry }: Trouble): Statement {
  const action = entry?.action ? say`the action "${quoted(entry.action)}"` : 'no action';
  return state(say`For ${showRecipient(address)}, the report gives ${action}.`, ...(entry ? citeEntry(entry) : []));
}
