// delivery-status-content = per-message-fields 1*(CRLF per-recipient-fields)   (RFC 3464 section 2.1, RFC 6533)
import { DEFAULT_FALLBACK_CHARSET } from '../../encoding/charsets/decode.js';
import { ownCopy } from '../../encoding/own-copy.js';
import { decodeRawBytes } from '../../encoding/raw-input.js';
import type { Defect } from '../../index.js';
import { toInput } from '../input.js';
import { finishDefects, type Report, REPORT_DEFECTS } from './defects.js';
import { groupRecipients } from './group-recipients.js';
import { readParagraphs } from './paragraphs.js';
import { readRecipient, type RecipientStatus } from './recipient.js';
import { ValueReader } from './values.js';

/** What a delivery report says. A member is null if the report does not say it. */
export interface DeliveryStatus {
  /** The name of the server that wrote the report, from Reporting-MTA. */
  readonly reportingMta: string | null;
  /** The id that the sender gave to the message in SMTP, from Original-Envelope-Id. */
  readonly envelopeId: string | null;
  /** When the message reached the server that wrote the report. */
  readonly arrivalDate: Date | null;
  /** One entry for each recipient, in the order of the report. */
  readonly recipients: RecipientStatus[];
  /** What is wrong with the report. The offsets count characters of its text, also if you passed bytes. */
  readonly defects: readonly Defect[];
}

/** Decodes bytes as the parser decodes those of a field: as UTF-8, or else in the likeliest charset. */
function decode(bytes: Uint8Array, report: Report): string {
  const { text, defect } = decodeRawBytes(bytes, DEFAULT_FALLBACK_CHARSET);
  if (defect) report(defect, { start: Math.max(text.search(/[\x80-\uffff]/), 0), end: text.length });
  return text;
}

/**
 * Reads who bounced and why, from the content of a `message/delivery-status` or `message/global-delivery-status` part.
 * Malformed content does not throw: the result lists each repair in `defects`.
 */
export function parseDeliveryStatus(part: string | Uint8Array | ArrayBuffer): DeliveryStatus {
  const defects: Defect[] = [];
  const report: Report = ({ code, severity, message }, { start, end }) => {
    defects.push({ code, severity, message, start, end });
  };
  const input = toInput('part', part);
  const paragraphs = readParagraphs(typeof input === 'string' ? ownCopy(input) : decode(input, report), report);
  const read = new ValueReader(paragraphs.flat(), report);
  const reportingMta = read.serverName('reporting-mta');
  const recipients = groupRecipients(paragraphs, report).map((fields) => readRecipient(fields, report));
  if (reportingMta === null) report(REPORT_DEFECTS.missingReportingMta, { start: 0, end: 0 });
  if (recipients.length === 0) report(REPORT_DEFECTS.missingRecipient, { start: 0, end: 0 });
  return {
    reportingMta,
    envelopeId: read.text('original-envelope-id'),
    arrivalDate: read.date('arrival-date'),
    recipients,
    defects: finishDefects(defects),
  };
}
