import { createDefect, invalid } from '../../diagnostics/defect.js';
import { type Defect, type DefectType, type HeaderBlock, parseHeaders } from '../../index.js';
import { type DeliveryStatus, parseDeliveryStatus } from '../delivery-status/parse-delivery-status.js';
import { type EnvelopeOptions, withEnvelope } from '../envelope.js';
import type { AnyHeaderBlock } from '../fields.js';
import { isComplaint } from '../find-automatic.js';
import { toMessage } from '../input.js';
import { checkKeys } from '../options.js';
import { type Contents, unquote } from './contents.js';
import type { BouncedRecipient } from './judge.js';
import { findBouncedRecipients, isSuccess } from './recipients.js';
import { scanMessage } from './scanner.js';
import { findBounceSign, hasParts, isReplyOrForward } from './signs.js';
import { withoutSubject } from './wording.js';

/** What a bounce says. */
export interface Bounce {
  /** Those for whom delivery failed or is delayed. It is empty, with a defect, if the bounce names nobody. */
  readonly recipients: BouncedRecipient[];
  /** The header of the message that bounced, or null. */
  readonly original: HeaderBlock | null;
  /** The delivery report, or null. */
  readonly report: DeliveryStatus | null;
  /** What is wrong with the bounce, apart from the report's own defects. Their offsets are 0. */
  readonly defects: readonly Defect[];
}

/** The defects of a bounce as a whole. */
export const BOUNCE_DEFECTS = {
  missingRecipient: invalid('missing-recipient', 'The bounce does not name a recipient'),
  reportInText: invalid('report-in-text', 'The report is not a MIME part of its own; read from the text'),
  partTooLong: invalid('part-too-long', 'The notice or the returned header is too long; not all of it is read'),
};

const REPORT_FIELD = /^(?:reporting-mta|original-envelope-id|(?:original|final)-recipient|action|status):/im;

/** Repair: a report whose boundaries are damaged, or that was sent as plain text, is in the notice. */
function takeReport(notice: string): { notice: string; report: string | null } {
  const start = notice.search(REPORT_FIELD);
  const [report = ''] = notice.slice(start).split(/^--/m, 1);
  const isReport =
    start >= 0 && /^(?:original|final)-recipient:/im.test(report) && /^(?:action|status):/im.test(report);
  return isReport ? { notice: notice.slice(0, start), report } : { notice, report: null };
}

/** Whether the body must be scanned to tell if a message is a bounce. */
export function mayBeBounce(headers: AnyHeaderBlock): boolean {
  return hasParts(headers) || findBounceSign(headers) !== null;
}

/** Makes the bounce from a message's header and from what the scanner found. Null for any other kind of message. */
export function readBounce(headers: AnyHeaderBlock, scanned: Contents): Bounce | null {
  if (isComplaint(headers) || scanned.feedback) return null;
  const sign = findBounceSign(headers);
  const contents = sign === 'certain' ? unquote(scanned) : scanned;
  // A mail program that forwards a bounce inline attaches the report again.
  const isPassedOn = sign !== 'certain' && isReplyOrForward(headers);
  if (sign === null && (!contents.report || isPassedOn)) return null;

  const own = isPassedOn ? { notice: '', report: null } : contents;
  const { notice, report: content } = own.report ? own : takeReport(own.notice);
  const report = content === null ? null : parseDeliveryStatus(content);
  if (report?.recipients.length && report.recipients.every(isSuccess)) return null;

  const original = contents.original === null ? null : parseHeaders(contents.original, { maxLength: Infinity });
  const isCertain = sign === 'certain' || report !== null;
  const recipients = findBouncedRecipients({ headers, isCertain, notice: withoutSubject(notice), report, original });
  const defects: DefectType[] = [];
  if (typeof content === 'string') defects.push(BOUNCE_DEFECTS.reportInText);
  if (contents.isCut) defects.push(BOUNCE_DEFECTS.partTooLong);
  if (recipients.length === 0) defects.push(BOUNCE_DEFECTS.missingRecipient);
  return { recipients, original, report, defects: defects.map((type) => createDefect(type, { start: 0, end: 0 })) };
}

/**
 * Reads who bounced and why from a whole message. It gives null if the message is not a bounce. A header or a report of
 * more than 2 MiB throws a HeaderLimitError.
 */
export function parseBounce(message: string | Uint8Array | ArrayBuffer, options: EnvelopeOptions = {}): Bounce | null {
  const input = toMessage(message);
  checkKeys(options, ['envelopeFrom']);
  const block = parseHeaders(input);
  const headers = withEnvelope(block, options.envelopeFrom);
  return mayBeBounce(headers) ? readBounce(headers, scanMessage(block, input)) : null;
}
