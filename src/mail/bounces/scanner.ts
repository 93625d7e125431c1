// Walks the MIME parts of a bounce or a complaint, and keeps the few that say what happened.
//
//   multipart-body = [preamble] 1*("--" boundary CRLF part-header CRLF content) "--" boundary "--"   (RFC 2046 5.1.1)
//
// The scan enters multiparts, but not messages. So it never sees a report inside an attached message.
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_LENGTH } from '../../diagnostics/limits.js';
import { decodeCharset } from '../../encoding/charsets/decode.js';
import { encodeUtf8 } from '../../encoding/charsets/platform.js';
import { decodeLatin1 } from '../../encoding/charsets/windows-1252.js';
import { detectUtf16, type HeaderInput } from '../../encoding/raw-input.js';
import { parseHeaders } from '../../index.js';
import type { AnyHeaderBlock } from '../fields.js';
import { type Contents, type KeptParts, readContents } from './contents.js';
import { LineSplitter } from './line-splitter.js';
import { Part } from './part.js';
import { splitAtCopy } from './returned-copy.js';

const REPORT_TYPE = /^message\/(?:global-)?delivery-status$/;
const RETURNED_TYPE = /^(?:message|text)\/(?:rfc822|global|partial)(?:-headers?)?$/;
// No MIME part has these fields. They start a report or a returned message.
const CONTENT_START = /^(?:reporting-mta|(?:original|final)-recipient|feedback-type|received|return-path):/i;
const CONTENT_FIELD = /^(?:\xef\xbb\xbf)?content-(?:type|transfer-encoding)[ \t]*:/i;
const MAX_CONTENT_FIELDS_LENGTH = 16_384;
const MAX_TEXT_LENGTH = 262_144;
const MAX_TEXTS = 4;
const CHUNK_SIZE = 65_536;

/** Reads a message that arrives in chunks. Its memory does not grow with the message. */
export class BounceScanner {
  private readonly lines = new LineSplitter(DEFAULT_MAX_LENGTH);
  private place: 'header' | 'content' | 'end' = 'header';
  /** The boundaries of the multiparts around the current line, outermost first. */
  private readonly boundaries: string[] = [];
  /** The Content-Type and Content-Transfer-Encoding of the current header, with their folds. */
  private contentFields = '';
  private isInContentField = false;
  private previousLine = '';
  private mayAdoptBoundary = true;
  private readonly kept: KeptParts = { texts: [] };
  /** The part that takes the current line. It is undefined inside a part that is skipped. */
  private part: Part | undefined;

  /** A scanner for the body of a message whose header has been read already. */
  static after({ fields }: AnyHeaderBlock): BounceScanner {
    const scanner = new BounceScanner();
    for (const { name, raw } of fields)
      if (CONTENT_FIELD.test(`${name}:`)) scanner.push(`${name}: ${raw.replace(/[\r\n]/g, '')}\n`);
    scanner.push('\n');
    return scanner;
  }

  /** Whether the rest of the message can be left unread. */
  get isDone(): boolean {
    return this.place === 'end';
  }

  /** Reads the next chunk. A new scanner starts at the top of the message's header. */
  push(chunk: HeaderInput): void {
    for (let start = 0, end; start < chunk.length && !this.isDone; start = end) {
      end = start + CHUNK_SIZE;
      // A surrogate pair must stay in one piece.
      if (typeof chunk === 'string' && (chunk.codePointAt(end - 1) ?? 0) > 0xffff) end++;
      const bytes = typeof chunk === 'string' ? encodeUtf8(chunk.slice(start, end)) : chunk.subarray(start, end);
      for (const line of this.lines.split(decodeLatin1(bytes))) this.read(line);
    }
  }

  /** What the message holds. A report of more than 2 MiB throws a HeaderLimitError. */
  finish(): Contents {
    this.read(this.lines.finish());
    return readContents(this.kept);
  }

  private read(line: string): void {
    if (this.isDone) return;
    if (this.part && this.part === this.kept.preamble) this.adoptBoundary(line, this.part);
    this.previousLine = line;
    if ((this.place === 'header' && this.readHeaderLine(line)) || this.readBoundary(line)) return;
    this.part?.add(line);
    const hasAll = this.kept.returned?.isComplete && (this.kept.report ?? this.kept.feedback)?.isComplete;
    if (hasAll || (this.boundaries.length === 0 && this.part?.isComplete !== false)) this.place = 'end';
  }

  /** Repair: a gateway may change the boundary in the body but not in the header. The first part then shows it. */
  private adoptBoundary(line: string, preamble: Part): void {
    if (!this.mayAdoptBoundary || !this.previousLine.startsWith('--') || !/^content-[\w-]+:/i.test(line)) return;
    this.mayAdoptBoundary = false;
    // Below the start of a returned copy, the boundary would be that of the returned message.
    if (splitAtCopy(preamble.content).hasCopy) return;
    this.boundaries.push(this.previousLine.trim().slice(2));
    this.readBoundary(this.previousLine);
  }

  /** Returns false for a line of content. Some mailers write no blank line below a part's header. */
  private readHeaderLine(line: string): boolean {
    const isContent = line.startsWith('--') || (this.boundaries.length > 0 && CONTENT_START.test(line));
    if (isContent || /^[\r\n]/.test(line)) this.enterContent();
    else {
      if (!/^[ \t]/.test(line)) this.isInContentField = CONTENT_FIELD.test(line);
      if (this.isInContentField && this.contentFields.length + line.length < MAX_CONTENT_FIELDS_LENGTH)
        this.contentFields += line;
    }
    return !isContent;
  }

  private enterContent(): void {
    const header = parseHeaders(this.contentFields.replace(/^\xef\xbb\xbf/, ''));
    const { value, params } = header.get('Content-Type') ?? {};
    const type = value?.includes('/') ? value : 'text/plain';
    const format = { type, charset: params?.charset, encoding: header.get('Content-Transfer-Encoding')?.raw };
    this.contentFields = '';
    this.isInContentField = false;
    this.part = this.keep(format);
    if (type.startsWith('multipart/') && params?.boundary && this.boundaries.length < DEFAULT_MAX_DEPTH)
      this.boundaries.push(params.boundary.trim());
    this.place = this.part || this.boundaries.length > 0 ? 'content' : 'end';
  }

  /** Starts to keep a part, if it is the first of its kind. A text below the returned message may belong to it. */
  private keep(format: Part['format']): Part | undefined {
    const { kept } = this;
    const { type } = format;
    if (type.startsWith('multipart/') && !kept.preamble) return (kept.preamble = new Part(format, MAX_TEXT_LENGTH));
    if (REPORT_TYPE.test(type) && !kept.report) return (kept.report = new Part(format, DEFAULT_MAX_LENGTH));
    if (type === 'message/feedback-report' && !kept.feedback)
      return (kept.feedback = new Part(format, DEFAULT_MAX_LENGTH));
    if (kept.returned) return undefined;
    if (RETURNED_TYPE.test(type)) return (kept.returned = new Part(format, DEFAULT_MAX_LENGTH, 'header'));
    if (!/^text\/(?:plain|html)$/.test(type) || kept.texts.length === MAX_TEXTS) return undefined;
    kept.texts.push(new Part(format, MAX_TEXT_LENGTH));
    return kept.texts.at(-1);
  }

  /** Returns whether the line is a boundary. An outer boundary also ends the multiparts inside it. */
  private readBoundary(line: string): boolean {
    const text = line.trim();
    if (!text.startsWith('--')) return false;
    const opened = this.boundaries.lastIndexOf(text.slice(2));
    const closed = text.endsWith('--') ? this.boundaries.lastIndexOf(text.slice(2, -2)) : -1;
    if (opened < 0 && closed < 0) return false;
    this.boundaries.length = opened >= 0 ? opened + 1 : closed;
    this.part?.close();
    this.part = undefined;
    if (this.boundaries.length === 0) this.place = 'end';
    else this.place = opened >= 0 ? 'header' : 'content';
    return true;
  }
}

/** A header block that knows where its body starts. */
export type MessageHeader = AnyHeaderBlock & { readonly bodyOffset: number | null };

/** Scans a whole message. `headers` is what `parseHeaders(message)` gave, with or without `pasted`. */
export function scanMessage(headers: MessageHeader, message: HeaderInput): Contents {
  const scanner = BounceScanner.after(headers);
  const start = headers.bodyOffset ?? message.length;
  if (typeof message === 'string') scanner.push(message.slice(start));
  else {
    const utf16 = detectUtf16(message);
    scanner.push(utf16 ? decodeCharset(message.subarray(start), utf16) : message.subarray(start));
  }
  return scanner.finish();
}
