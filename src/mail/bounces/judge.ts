// Judges one recipient of a bounce by the words about that recipient.
import { ownCopy } from '../../encoding/own-copy.js';
import { addressesIn, domainOf } from './addresses.js';
import type { Words } from './notice-words.js';
import type { BounceReason } from './phrases.js';
import { bounceReason, isDead } from './reason.js';
import { findStatus, reasonForStatus } from './status-code.js';
import { REPLY_CODE } from './wording.js';

/** Someone for whom delivery has failed or is delayed. */
export interface BouncedRecipient {
  /** The address that the sender wrote to, as far as the bounce says. */
  readonly address: string;
  /** Where delivery failed. It differs from `address` after forwarding, and may then be a path or a command. */
  readonly finalAddress: string;
  /** `delayed` means that the server will try again. */
  readonly action: 'failed' | 'delayed';
  /** Why the message was not delivered. It is null in doubt. */
  readonly reason: BounceReason | null;
  /** Whether `finalAddress` is dead: delivery has failed, and the reason is `no-mailbox` or `no-domain`. */
  readonly hard: boolean;
  /** A code such as `5.1.1`, from the server's words or else from the report's Status. */
  readonly status: string | null;
  /** The server's words about this recipient. */
  readonly diagnostic: string | null;
  /** Where the address was found. `header` is X-Failed-Recipients, or the To of the returned message. */
  readonly source: 'report' | 'header' | 'text';
}

/** What a bounce states about a recipient. Only a report gives a status and a diagnostic. */
export type Failure = Omit<BouncedRecipient, 'reason' | 'hard'>;

/** The addresses that sent the bounced message, and their domains. All are in lower case. */
type Senders = ReadonlySet<string>;

/** "550 <sender@example.org>: User unknown" refuses the sender, though it stands beside the recipient. */
function blamesSender(words: string, { address, finalAddress }: Failure, senders: Senders): boolean {
  const last = addressesIn(words).at(-1) ?? '';
  return senders.has(last) && ![address, finalAddress].some((own) => own.toLowerCase() === last);
}

/** "Domain not found" may mean the sender's domain, or a fault in the DNS. The reply's names or Status then show it. */
function checkDomain(words: string, { finalAddress, status }: Failure, senders: Senders): BounceReason {
  const reply = words.toLowerCase().split(REPLY_CODE).slice(1).join(' ');
  const names: string[] = reply.match(/[\w-]+(?:\.[\w-]+)*/g) ?? [];
  if (names.some((name) => senders.has(name)) && !names.includes(domainOf(finalAddress))) return 'refused';
  return bounceReason(`${status ?? ''} ${words}`) ?? 'no-domain';
}

/** The reason in the notice or in Status. Where the two disagree, the address gets the benefit of the doubt. */
function guessReason({ diagnostic }: Failure, notice: Words | undefined, status: string | null): BounceReason | null {
  const hints = [notice?.reason ?? null, reasonForStatus(status)].filter((hint) => hint !== null);
  // sendmail turns any 550 into "5.1.1 User unknown", whatever the other server's words were.
  const hasUnknownReply = diagnostic !== null && REPLY_CODE.test(diagnostic) && /[a-z]{3}/i.test(diagnostic);
  return hints.find((hint) => !isDead(hint)) ?? (hasUnknownReply ? null : (hints[0] ?? null));
}

/** `notice` is what the text for people says about this recipient. */
export function judge(failure: Failure, notice: Words | undefined, senders: Senders): BouncedRecipient {
  const { address, finalAddress, action, source } = failure;
  const diagnostic = failure.diagnostic ?? notice?.text ?? null;
  const ownStatus = findStatus(diagnostic ?? '');
  const status = ownStatus ?? failure.status;
  const told = bounceReason(failure.diagnostic ?? '') ?? guessReason(failure, notice, ownStatus ? null : status);
  const found = told === 'no-domain' ? checkDomain(diagnostic ?? '', { ...failure, status }, senders) : told;
  const isSenderRefused = notice?.refusesSender === true || blamesSender(diagnostic ?? '', failure, senders);
  const reason = isDead(found) && isSenderRefused ? 'refused' : found;
  const hard = action === 'failed' && isDead(reason);
  // A slice of the notice would keep all of its text in memory.
  const addresses = { address: ownCopy(address), finalAddress: ownCopy(finalAddress) };
  return { ...addresses, action, reason, hard, status, diagnostic: diagnostic && ownCopy(diagnostic), source };
}
