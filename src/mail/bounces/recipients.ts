// Finds who bounced: in the report, or else in X-Failed-Recipients, in the notice, or in the returned header.
import { addressKey } from '../address-key.js';
import type { HeaderBlock } from '../../index.js';
import type { DeliveryStatus } from '../delivery-status/parse-delivery-status.js';
import type { RecipientStatus } from '../delivery-status/recipient.js';
import { type AnyHeaderBlock, emailsOf, rawValues, subjectOf } from '../fields.js';
import { findServerRole } from '../find-automatic.js';
import { ADDRESS, domainOf, isAddress } from './addresses.js';
import { type BouncedRecipient, type Failure, judge } from './judge.js';
import { findNoticeRecipients } from './notice-recipients.js';
import { findWords } from './notice-words.js';
import { bounceReason } from './reason.js';
import { createDelayTest, hintsAtTrouble, subjectTellsOfTrouble, tellsOfSuccess, tellsOfTrouble } from './wording.js';

/** Everything in a bounce that can name a recipient. */
export interface Evidence {
  readonly headers: AnyHeaderBlock;
  /** False if a person may have written the message. */
  readonly isCertain: boolean;
  readonly notice: string;
  readonly report: DeliveryStatus | null;
  readonly original: HeaderBlock | null;
}

const SOURCE_ROUTE = /^@[^:]*:/;
// Exim, Postfix and sendmail name the address that led to the one that failed.
const FORWARDED_FROM = /\((?:ultimately )?(?:generated|expanded) from\b([^()]{1,300})\)/i;

/** Whether a report says that the message reached this recipient, or went on its way. */
export function isSuccess({ action, status }: RecipientStatus): boolean {
  if (/^(?:deliver(?:ed|able)|relayed|expanded|success)/.test(action ?? '')) return true;
  return !/^(?:fail|delay)/.test(action ?? '') && status?.startsWith('2') === true;
}

function fromReport(recipient: RecipientStatus): Failure[] {
  const { originalAddress, action, diagnostic, headers } = recipient;
  // Without a Status, the report takes any code from the diagnostic, even one that `findStatus` would not trust.
  const status = rawValues(headers, 'Status').length > 0 ? recipient.status : null;
  const finalAddress = recipient.address?.replace(SOURCE_ROUTE, '');
  if (!finalAddress || isSuccess(recipient)) return [];
  const address = [originalAddress, finalAddress].find(isAddress) ?? originalAddress ?? finalAddress;
  const isDelayed = action === null ? recipient.status?.startsWith('4') : /^(?:delay|defer)/.test(action);
  return [{ address, finalAddress, action: isDelayed ? 'delayed' : 'failed', status, diagnostic, source: 'report' }];
}

/** The recipients of a bounce whose report names nobody. */
function fromElsewhere(evidence: Evidence, senders: ReadonlySet<string>): Failure[] {
  const { headers, isCertain, notice, original } = evidence;
  const subject = subjectOf(headers);
  const isDelayed = createDelayTest(notice, subject);
  const toFailure = (source: Failure['source'], address: string, offset = notice.length): Failure => {
    const action = isDelayed(offset) ? 'delayed' : 'failed';
    return { address, finalAddress: address, action, status: null, diagnostic: null, source };
  };

  const failed = emailsOf(headers, 'X-Failed-Recipients').filter(isAddress);
  if (failed.length > 0) return failed.map((address) => toFailure('header', address));

  if (tellsOfSuccess(notice)) return [];
  const isTold =
    tellsOfTrouble(notice) ||
    (isCertain && (subjectTellsOfTrouble(subject) || hintsAtTrouble(notice) || bounceReason(notice) !== null));
  const to = original ? emailsOf(original, 'To') : [];
  const addressees = original ? [...to, ...emailsOf(original, 'Cc', 'Bcc')] : [];
  const named = isTold ? findNoticeRecipients(notice, { isCertain, senders, addressees }) : [];
  if (named.length > 0) return named.map(({ address, offset }) => toFailure('text', address, offset));

  // A gateway may attach the bounce itself, whose To is the sender.
  const isSole = addressees.length === 1 && (isCertain || isTold) && !(original && findServerRole(original));
  return isSole ? to.filter(isAddress).map((only) => toFailure('header', only)) : [];
}

/** Postfix puts a malformed local part in quotes, which `addressKey` would take for another address. */
const toKey = (address: string): string => addressKey(address.replaceAll('"', ''));

/** Gives the address that the sender wrote to, where the notice knows it and the failure does not. */
function withFirstAddress(failure: Failure, words: string, standIn: string | undefined): Failure {
  const { address, finalAddress } = failure;
  if (!isAddress(address) && standIn) return { ...failure, address: standIn };
  if (toKey(address) !== toKey(finalAddress)) return failure;
  const first = FORWARDED_FROM.exec(words)?.[1]?.match(ADDRESS)?.[0];
  // Two spellings of one address must not look like forwarding.
  return first && toKey(first) !== toKey(address)
    ? { ...failure, address: first }
    : { ...failure, finalAddress: address };
}

function withoutRepeats(failures: readonly Failure[]): Failure[] {
  const byAddresses = new Map<string, Failure>();
  for (const failure of failures) {
    const key = `${toKey(failure.address)} ${toKey(failure.finalAddress)}`;
    if (!byAddresses.has(key)) byAddresses.set(key, failure);
  }
  return [...byAddresses.values()];
}

/** Those for whom delivery failed or is delayed, in the order of the bounce. */
export function findBouncedRecipients(evidence: Evidence): BouncedRecipient[] {
  const { headers, notice, report, original } = evidence;
  const ownAddresses = [
    ...emailsOf(headers, 'To'),
    ...(original ? emailsOf(original, 'From', 'Sender', 'Return-Path') : []),
  ];
  const senders = new Set(ownAddresses.flatMap((address) => [address.toLowerCase(), domainOf(address)]));
  const reported = report?.recipients.flatMap(fromReport) ?? [];
  const needsMore = reported.length === 0 || (reported.length === 1 && !isAddress(reported[0]?.address ?? null));
  const others = needsMore ? withoutRepeats(fromElsewhere(evidence, senders)) : [];
  const failures = reported.length > 0 ? withoutRepeats(reported) : others;
  // A report may name only a path or a command, while the rest of the bounce names the address.
  const standIn = others.length === 1 ? others[0]?.address : undefined;

  const everyone = [
    ...failures.map(({ finalAddress }) => finalAddress),
    ...(report?.recipients ?? []).flatMap(({ address }) => address ?? []),
  ];
  const wordsAbout = findWords(notice, new Set(everyone.map((address) => address.toLowerCase())), senders);
  return failures.map((failure) => {
    const words = wordsAbout.get(failure.finalAddress.toLowerCase());
    return judge(withFirstAddress(failure, words?.text ?? '', standIn), words, senders);
  });
}
