// Feedback reports (RFC 5965), and Hotmail's own format, which only attaches the message.
import { decodeLatin1 } from '../../encoding/charsets/windows-1252.js';
import { type HeaderBlock, parseHeaders } from '../../index.js';
import { addressKey } from '../address-key.js';
import { type AnyHeaderBlock, emailsOf, withoutComments } from '../fields.js';
import { isComplaint, isHotmailComplaint } from '../find-automatic.js';
import { toMessage } from '../input.js';
import { isAddress } from './addresses.js';
import type { Contents } from './contents.js';
import { scanMessage } from './scanner.js';
import { hasParts, isReplyOrForward } from './signs.js';

/** What a complaint says. */
export interface Complaint {
  /** Feedback-Type in lower case, or `other` if there is none. Only `abuse` and `opt-out` are reasons to stop writing. */
  readonly type: string;
  /** The addresses that got the message. It is empty if they were blanked out. */
  readonly recipients: string[];
  /** The header of the message that was complained about, or null. */
  readonly original: HeaderBlock | null;
  /** The fields of the `message/feedback-report` part, or null. */
  readonly report: HeaderBlock | null;
}

const BLANKED_OUT = /^"?(?:redacted|undisclosed[-_. ]?recipients?|[x*]{3,})"?@|@(?:redacted|[x*]+)$/i;

function readRecipients(block: HeaderBlock | null, ...names: string[]): string[] | null {
  const found = block ? emailsOf(block, ...names).filter((email) => isAddress(email) && !BLANKED_OUT.test(email)) : [];
  return found.length > 0 ? [...new Map(found.map((email) => [addressKey(email), email])).values()] : null;
}

/** Makes the complaint from a message's header and from what the scanner found. Null for any other kind of message. */
export function readComplaint(headers: AnyHeaderBlock, { feedback, original: returned }: Contents): Complaint | null {
  if (!isComplaint(headers) && (!feedback || isReplyOrForward(headers))) return null;
  // A blank line at the top would end the block before its first field.
  const report = feedback && parseHeaders(feedback.subarray(decodeLatin1(feedback).search(/\S|$/)));
  const original = returned === null ? null : parseHeaders(returned, { maxLength: Infinity });
  const type = withoutComments(report?.get('Feedback-Type')?.raw ?? '').toLowerCase();
  return {
    type: type || (isHotmailComplaint(headers) ? 'abuse' : 'other'),
    recipients:
      readRecipients(report, 'Original-Rcpt-To', 'Removal-Recipient') ??
      readRecipients(original, 'X-HmXmrOriginalRecipient') ??
      readRecipients(original, 'To') ??
      [],
    original,
    report,
  };
}

/**
 * Reads a spam complaint or another feedback report from a whole message. It gives null for any other message. A header
 * or a report of more than 2 MiB throws a HeaderLimitError.
 */
export function parseComplaint(message: string | Uint8Array | ArrayBuffer): Complaint | null {
  const input = toMessage(message);
  const headers = parseHeaders(input);
  return hasParts(headers) || isComplaint(headers) ? readComplaint(headers, scanMessage(headers, input)) : null;
}
