// Tells an mbox by its first bytes.
import { Buffer } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { parser } from '../display/fields.js';
import type { Entry } from './paths.js';

const START_LENGTH = 4096;

/** Whether an mbox starts with these bytes. */
export async function startsMbox(start: Uint8Array): Promise<boolean> {
  if (!/^(?:\xef\xbb\xbf)?\s*From /.test(Buffer.from(start).toString('latin1'))) return false;
  try {
    return !(await parser.readMbox(Readable.from([start])).next()).done;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** Whether to read a file in a folder as an mbox. A file that may be one counts, so that reading it reports the fault. */
export async function isMboxFile({ name, kind, bytes }: Entry): Promise<boolean> {
  if (/\.mbox$/i.test(name)) return true;
  if (kind !== 'file') return false;
  return buffer(createReadStream(bytes, { end: START_LENGTH - 1 })).then(startsMbox, () => true);
}
