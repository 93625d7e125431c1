// Finds the part of a bounce that says what happened to each recipient (RFC 3464, RFC 6533).
//
//   multipart-body = [preamble] 1*("--" boundary CRLF part-header CRLF content) "--" boundary "--"   (RFC 2046 5.1.1)
//
// The scan enters multiparts and skips every other part. So it never sees a report inside an attached message.
import { parseHeaders } from '../index.js';
import type { AnyHeaderBlock } from './fields.js';
import { HeaderLimitError } from '../diagnostics/errors.js';
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_LENGTH } from '../diagnostics/limits.js';
import { ByteWriter } from '../encoding/byte-writer.js';
import { decodeCharset } from '../encoding/charsets/decode.js';
import { decodeLatin1 } from '../encoding/charsets/windows-1252.js';
import { detectUtf16, type HeaderInput } from '../encoding/raw-input.js';
import { LineSplitter } from './line-splitter.js';

const REPORT_TYPE = /^message\/(?:global-)?delivery-status$/;
const CONTENT_FIELD = /^(?:\xef\xbb\xbf)?content-(?:type|transfer-encoding)[ \t]*:/i;
const MAX_CONTENT_FIELDS_LENGTH = 16_384;
const CHUNK_SIZE = 65_536;

function toBytes(latin1: string): Uint8Array {
  return Uint8Array.from(latin1, (character) => character.charCodeAt(0));
}

function decodeQuotedPrintable(text: string): string {
  return text.replace(/=(?:([\da-f]{2})|[ \t]*(?:\r{0,2}\n|\r|$))/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : '',
  );
}

/** RFC 6533 lets a server encode the report, since it may hold UTF-8. */
function decodeContent(content: string, encoding: string): Uint8Array {
  if (/\bbase64\b/i.test(encoding)) return new ByteWriter().writeBase64(content).bytes.slice();
  return toBytes(/\bquoted-printable\b/i.test(encoding) ? decodeQuotedPrintable(content) : content);
}

/** Looks for the delivery-status part in a message that arrives in chunks. It holds no other part in memory. */
export class DeliveryStatusScanner {
  private readonly lines = new LineSplitter(DEFAULT_MAX_LENGTH);
  private place: 'header' | 'other part' | 'report' | 'end' = 'header';
  /** The boundaries of the multiparts around the current line, outermost first. */
  private readonly boundaries: string[] = [];
  /** The Content-Type and Content-Transfer-Encoding of the current header, with their folds. */
  private contentFields = '';
  private isInContentField = false;
  private report: { content: string; readonly encoding: string } | null = null;

  /** A scanner for the body of a message whose header has been read already. */
  static after({ fields }: AnyHeaderBlock): DeliveryStatusScanner {
    const scanner = new DeliveryStatusScanner();
    scanner.push(`${fields.map(({ name, raw }) => `${name}: ${raw.replace(/[\r\n]/g, '')}\n`).join('')}\n`);
    return scanner;
  }

  /** Whether the rest of the message can be left unread. */
  get isDone(): boolean {
    return this.place === 'end';
  }

  /** Reads the next chunk. A new scanner starts at the top of the message's header. */
  push(chunk: HeaderInput): void {
    const bytes = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
    for (let start = 0; start < bytes.length && !this.isDone; start += CHUNK_SIZE)
      for (const line of this.lines.split(decodeLatin1(bytes.subarray(start, start + CHUNK_SIZE)))) this.read(line);
  }

  /** The content of the first delivery-status part, or null. A part of more than 2 MiB throws a HeaderLimitError. */
  finish(): Uint8Array | null {
    this.read(this.lines.finish());
    if (!this.report) return null;
    if (this.report.content.length > DEFAULT_MAX_LENGTH) throw new HeaderLimitError('maxLength', DEFAULT_MAX_LENGTH);
    return decodeContent(this.report.content, this.report.encoding);
  }

  private read(line: string): void {
    if (this.place === 'header' && this.readHeaderLine(line)) return;
    if (this.isDone || this.readBoundary(line) || !this.report) return;
    this.report.content += line;
    if (this.report.content.length > DEFAULT_MAX_LENGTH) this.place = 'end';
  }

  /** Returns false for a boundary. Some mailers write one with no blank line above it. */
  private readHeaderLine(line: string): boolean {
    const mayBeBoundary = line.startsWith('--');
    if (mayBeBoundary || /^[\r\n]/.test(line)) this.enterContent();
    else {
      if (!/^[ \t]/.test(line)) this.isInContentField = CONTENT_FIELD.test(line);
      if (this.isInContentField && this.contentFields.length + line.length < MAX_CONTENT_FIELDS_LENGTH)
        this.contentFields += line;
    }
    return !mayBeBoundary;
  }

  private enterContent(): void {
    const header = parseHeaders(this.contentFields.replace(/^\xef\xbb\xbf/, ''));
    const { value = '', params } = header.get('Content-Type') ?? {};
    this.contentFields = '';
    this.isInContentField = false;
    if (value.startsWith('multipart/') && params?.boundary && this.boundaries.length < DEFAULT_MAX_DEPTH)
      this.boundaries.push(params.boundary.trim());
    if (REPORT_TYPE.test(value))
      this.report = { content: '', encoding: header.get('Content-Transfer-Encoding')?.raw ?? '' };
    this.place = this.report ? 'report' : this.boundaries.length > 0 ? 'other part' : 'end';
  }

  /** Returns whether the line is a boundary. An outer boundary also ends the multiparts inside it. */
  private readBoundary(line: string): boolean {
    const text = line.trim();
    if (!text.startsWith('--')) return false;
    const opened = this.boundaries.lastIndexOf(text.slice(2));
    const closed = text.endsWith('--') ? this.boundaries.lastIndexOf(text.slice(2, -2)) : -1;
    if (opened < 0 && closed < 0) return false;
    this.boundaries.length = opened >= 0 ? opened + 1 : closed;
    if (this.report || this.boundaries.length === 0) this.place = 'end';
    else this.place = opened >= 0 ? 'header' : 'other part';
    return true;
  }
}

/**
 * The content of a message's delivery-status part, ready for `parseDeliveryStatus`; null if it has no such part.
 * `headers` is what `parseHeaders(message)` gave, with or without `pasted`.
 * A part of more than 2 MiB throws a HeaderLimitError.
 */
export function findDeliveryStatus(
  headers: AnyHeaderBlock & { readonly bodyOffset: number | null },
  message: HeaderInput,
): Uint8Array | null {
  const { bodyOffset } = headers;
  if (bodyOffset === null) return null;
  const scanner = DeliveryStatusScanner.after(headers);
  if (scanner.isDone) return null;
  if (typeof message === 'string') scanner.push(message.slice(bodyOffset));
  else {
    const utf16 = detectUtf16(message);
    scanner.push(utf16 ? decodeCharset(message.subarray(bodyOffset), utf16) : message.subarray(bodyOffset));
  }
  return scanner.finish();
}
