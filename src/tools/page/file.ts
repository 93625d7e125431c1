// Reads a file that was dropped or picked.
import { parser } from '../answers/fields.js';
import type { Wording } from '../answers/wording.js';
import { describeOtherFile } from '../files/file-kinds.js';
import { type PageMessage, readBytes } from './message.js';

// The header and a bounce's report stand at the start of a message, so the rest of a large file is left unread.
const MAX_BYTES = 32 * 1024 * 1024;

/** A file that the page cannot show. The error's message says why. */
export class FileError extends Error {}

/** Where the second message of an mbox starts, or its length if there is only one. Null if the file is not an mbox. */
async function findSecondMessage(start: Blob): Promise<number | null> {
  try {
    let count = 0;
    for await (const { offset } of parser.readMbox(start)) if (++count === 2) return offset;
    return start.size;
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

/** A calendar or a file of settings also has lines of the form `Name: value`. */
function seemsToBeMail({ block, answers }: PageMessage): boolean {
  return answers.length > 0 || block.fields.some(({ name }) => /^(?:from|to|subject|received)$/i.test(name));
}

/** The message in a file, or the first message of an mbox. */
export async function readFile(file: File): Promise<PageMessage> {
  const start = file.slice(0, MAX_BYTES);
  const buffer = await start.arrayBuffer().catch(() => {
    throw new FileError('That file cannot be read.');
  });
  const bytes = new Uint8Array(buffer);
  const kind = describeOtherFile(bytes);
  if (kind) throw new FileError(`That file is ${kind}.`);
  const second = await findSecondMessage(start);
  const message = readBytes(bytes.subarray(0, second ?? Infinity), file.name);
  if (message.block.fields.length === 0)
    throw new FileError('That file is not a message: it has no header fields. Save the message as .eml or as text.');
  const notices: Wording[] = [];
  if (!seemsToBeMail(message))
    notices.push(['This file is probably not a message. It has no From, To, Subject or Received field.']);
  if (second !== null && second < file.size) notices.push(['This file is an mbox. Only its first message is shown.']);
  return { ...message, notices };
}
