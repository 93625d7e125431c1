// RFC 7293 section 3.2
// rrvs = "Require-Recipient-Valid-Since:" addr-spec ";" date-time
import type { AddressPart, FieldWriter, Grammar, MailboxInput } from '../index.js';
import type { ComposedHeader } from '../syntax/index.js';
import * as s from '../syntax/index.js';
import { withCheckedWriter } from './checked-writer.js';

/** The result for Require-Recipient-Valid-Since. */
export type ValidSinceHeader = ComposedHeader<
  'valid-since',
  {
    /** The recipient's mailbox. */
    readonly recipient: AddressPart | null;
    /** The mailbox must have had the same owner since this time. */
    readonly since: Date | null;
  }
>;

/** What `formatHeader` takes for Require-Recipient-Valid-Since. */
export interface ValidSinceInput {
  /** The recipient's address, without a display name. */
  readonly recipient: MailboxInput | null;
  /** A Date, or an object with `date` and `offsetMinutes`. */
  readonly since: Parameters<FieldWriter['date']>[0] | null;
}

const UNEXPECTED_NAME = {
  code: 'unexpected-text',
  severity: 'invalid',
  message: 'Expected a bare address, without a display name',
} as const;

const bareAddress = s.convert(
  s.address,
  (mailbox, report) => {
    // A comment may follow the address, and gives the mailbox a name too.
    if (mailbox.name !== '' && !mailbox.comments.includes(mailbox.name)) report(UNEXPECTED_NAME);
    return mailbox;
  },
  (mailbox) => mailbox,
);

/** Require-Recipient-Valid-Since (RFC 7293), which asks for delivery only if the mailbox has not changed its owner. */
export const validSince: Required<Grammar<ValidSinceHeader, ValidSinceInput | string>> = withCheckedWriter(
  s.grammar('valid-since', { recipient: bareAddress, since: s.after(';', s.date) }),
  // s.address puts "a;b"@example.com in angle brackets, which this field does not allow.
  ({ text }) => text.replace(/^<(.*)>;/, '$1;'),
);
