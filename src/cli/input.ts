import { Buffer } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { HeaderLimitError } from '../diagnostics/errors.js';
import { DEFAULT_MAX_LENGTH } from '../diagnostics/limits.js';
import { detectUtf16 } from '../encoding/raw-input.js';
import { cutHeaderBlock } from '../parser/block/block-end.js';
import type { Terminal } from './terminal.js';

/** Input that the command cannot read; the message says why. */
export class InputError extends Error {}

// A slow pipe is answered as soon as a header of ordinary size is complete.
const CHECK_ALWAYS_UP_TO = 65_536;

// How other files begin, read as Latin-1.
/* eslint-disable no-control-regex */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\xd0\xcf\x11\xe0/, 'an Outlook .msg or other Office file; save it as .eml or as text'],
  [/^!BDN/, 'an Outlook .pst archive; export the message as .eml'],
  [/^\x78\x9f\x3e\x22/, 'a winmail.dat (TNEF) attachment; read the message that it came in'],
  [/^PK\x03\x04/, 'a ZIP archive or an .xlsx or .docx file; unpack it, or save it as text'],
  [/^\x1f\x8b/, 'compressed with gzip; unpack it first'],
  [/^%PDF-/, 'a PDF document; save the message as .eml'],
  [/^\{\\rtf/, 'an RTF document; save it as plain text'],
  [
    /^(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html|\?xml)[\s>]/i,
    'an HTML or XML document; save it as .eml or as plain text',
  ],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image'],
  [/^(?:\xff\xfe\0\0|\0\0\xfe\xff|[^\0]\0\0\0[^\0]\0\0\0|\0\0\0[^\0]\0\0\0)/, 'in UTF-32; save it as UTF-8'],
];
/* eslint-enable no-control-regex */

function assertText(bytes: Buffer): void {
  const start = bytes.toString('latin1', 0, 256);
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) throw new InputError(`the file is ${other[1]}`);
  if (!detectUtf16(bytes) && start.split('\0').length > 4)
    throw new InputError('the file is binary, or UTF-16 without a byte-order mark');
}

function explainSystemError(error: unknown): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  return new InputError(code === 'EISDIR' ? 'is a directory' : (getSystemErrorMap().get(errno)?.[1] ?? code));
}

/**
 * Reads until `isEnough` says so. Past the first bytes, it is asked each time they have doubled, which keeps the work
 * linear.
 */
async function readUntil(path: string, terminal: Terminal, isEnough: (bytes: Buffer) => boolean): Promise<Buffer> {
  const stream: AsyncIterable<Uint8Array> | null = path === '-' ? terminal.stdin() : createReadStream(path);
  if (!stream) throw new InputError('nothing is piped in; name a file, or see --help');
  const chunks: Uint8Array[] = [];
  let length = 0;
  let checked = 0;
  try {
    for await (const chunk of stream) {
      chunks.push(chunk);
      length += chunk.length;
      if (length < checked * 2 && length > CHECK_ALWAYS_UP_TO) continue;
      checked = length;
      const bytes = Buffer.concat(chunks);
      assertText(bytes);
      if (isEnough(bytes)) return bytes;
    }
  } catch (error) {
    throw explainSystemError(error);
  }
  return Buffer.concat(chunks);
}

/** The start of a message, up to its blank line or a little beyond; the rest of the body is not read. */
export function readMessage(path: string, terminal: Terminal): Promise<Buffer> {
  // A last CR may be half of a CRLF.
  return readUntil(
    path,
    terminal,
    (bytes) =>
      bytes.length > 4 &&
      cutHeaderBlock(bytes.subarray(0, bytes.at(-1) === 10 ? undefined : -2), DEFAULT_MAX_LENGTH).bodyOffset !== null,
  );
}

/** The whole of an address list. */
export function readList(path: string, terminal: Terminal): Promise<Buffer> {
  return readUntil(path, terminal, (bytes) => {
    if (bytes.length > DEFAULT_MAX_LENGTH) throw new HeaderLimitError('maxLength', DEFAULT_MAX_LENGTH);
    return false;
  });
}
