// Apple Mail keeps each message in an .emlx file:
//
//   emlx = length *SP LF message property-list   ; length counts the bytes of the message
import { Buffer } from 'node:buffer';
import type { Warn } from './messages.js';

const LENGTH_LINE = /^(?:\xef\xbb\xbf)?(\d{1,15})[ \t]*\r?\n/;
const LENGTH_LINE_ROOM = 64;
const AFTER_MESSAGE = /^\s*(?:<(?:\?xml|!DOCTYPE plist|plist)|$)/;
const AFTER_MESSAGE_ROOM = 64;

/** Whether a path names one of Apple Mail's message files. */
export function isEmlx(path: string): boolean {
  return /\.emlx$/i.test(path);
}

/**
 * The message in an .emlx file, without the line above it and the property list below it.
 * If the length is wrong, all the rest of the file is read, and `warn` is told. A file with no length is read whole.
 */
export async function* unwrapEmlx(file: AsyncIterable<Uint8Array>, warn: Warn): AsyncGenerator<Uint8Array> {
  let remaining: number | undefined;
  // The bytes after the message, until there are enough of them to show whether they are the property list.
  let after = Buffer.alloc(0);
  const isAtEnd = (): boolean => AFTER_MESSAGE.test(after.toString('latin1', 0, AFTER_MESSAGE_ROOM));
  const warnOfLength = (): void => warn('the length in its first line is wrong; the file was read to its end');

  for await (let chunk of file) {
    if (remaining === undefined) {
      const [line = '', length] = LENGTH_LINE.exec(Buffer.from(chunk).toString('latin1', 0, LENGTH_LINE_ROOM)) ?? [];
      remaining = Number(length ?? Infinity);
      chunk = chunk.subarray(line.length);
    }
    const own = chunk.subarray(0, remaining);
    remaining -= own.length;
    if (own.length > 0) yield own;
    after = Buffer.concat([after, chunk.subarray(own.length)]);
    if (after.length < AFTER_MESSAGE_ROOM) continue;
    if (isAtEnd()) return;
    warnOfLength();
    yield after;
    [remaining, after] = [Infinity, Buffer.alloc(0)];
  }
  if (remaining === undefined || remaining === Infinity || (remaining === 0 && isAtEnd())) return;
  warnOfLength();
  yield after;
}
