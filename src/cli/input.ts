import { Buffer } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { DEFAULT_MAX_LENGTH } from '../diagnostics/limits.js';
import { describeOtherFile, SIGNATURE_LENGTH } from '../display/file-kinds.js';
import type { Terminal } from './terminal.js';

/** Input that the command cannot read. The error's message says why. */
export class InputError extends Error {}

function assertText(start: Uint8Array): void {
  const other = describeOtherFile(start);
  if (other) throw new InputError(`the file is ${other}`);
}

/** Turns a system error into an InputError in plain words. Any other error is returned as it is. */
export function explainSystemError(error: unknown): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  return new InputError(code === 'EISDIR' ? 'is a directory' : (getSystemErrorMap().get(errno)?.[1] ?? code));
}

/** The bytes of a file, or of standard input for `-`. A file that is not text throws an InputError. */
export async function* openText(path: Buffer, terminal: Terminal): AsyncGenerator<Uint8Array> {
  const isStdin = path.toString() === '-';
  const stream: AsyncIterable<Uint8Array> | null = isStdin ? terminal.stdin() : createReadStream(path);
  if (!stream) throw new InputError('nothing is piped in; name a file, or see --help');
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of stream) {
      if (start.length < SIGNATURE_LENGTH)
        assertText((start = Buffer.concat([start, chunk]).subarray(0, SIGNATURE_LENGTH)));
      yield chunk;
    }
  } catch (error) {
    // Node closes standard input once a reader has left it.
    if (isStdin && (error as NodeJS.ErrnoException).code === 'ABORT_ERR')
      throw new InputError('it can be read only once');
    throw explainSystemError(error);
  }
}

/** The first bytes of a source. It stops a little past the greatest length that a header or a list may have. */
export async function readStart(source: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of source) {
    chunks.push(chunk);
    if ((length += chunk.length) > DEFAULT_MAX_LENGTH) break;
  }
  return Buffer.concat(chunks);
}

/** The first line of what an error says. */
export function describeError(error: unknown): string {
  return String((error as Partial<Error> | null)?.message ?? error)
    .split('\n', 1)
    .join('');
}
