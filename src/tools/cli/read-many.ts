// Reads every message of an mbox file, in constant memory.
import { BounceScanner } from '../../mail/bounces/scanner.js';
import { WATCH_ENTRY } from '../../parser/stream/watch-entry.js';
import { finishBounce, type Message, needsBounce, type Reading } from './messages.js';

/** The messages of an mbox file. */
export async function* readMany(
  chunks: AsyncIterable<Uint8Array>,
  { parser, settings, source, warn }: Reading,
): AsyncGenerator<Message, void> {
  let scanner = new BounceScanner();
  let number = 0;
  const watch = needsBounce(settings) ? { [WATCH_ENTRY]: (chunk: Uint8Array): void => scanner.push(chunk) } : {};
  for await (const { headers, offset, length } of parser.readMbox(chunks, { ...settings.options, ...watch })) {
    const place = { number: ++number, offset, length };
    const warnOfMessage = (text: string): void => warn(`message #${number}: ${text}`);
    const bounce = needsBounce(settings) ? finishBounce(headers, scanner, warnOfMessage) : null;
    scanner = new BounceScanner();
    yield { headers, bounce, source, place };
  }
}
