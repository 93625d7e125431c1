// Reads every message of an mbox file, in constant memory.
import { WATCH_ENTRY } from '../../parser/stream/watch-entry.js';
import { LazyScanner } from './lazy-scanner.js';
import { finishBounce, type Message, needsBounce, type Reading } from './messages.js';

/** The messages of an mbox file. */
export async function* readMany(
  chunks: AsyncIterable<Uint8Array>,
  { parser, settings, source, warn }: Reading,
): AsyncGenerator<Message, void> {
  let lazy = new LazyScanner();
  let number = 0;
  const watch = needsBounce(settings) ? { [WATCH_ENTRY]: (chunk: Uint8Array): void => lazy.push(chunk) } : {};
  for await (const { headers, offset, length } of parser.readMbox(chunks, { ...settings.options, ...watch })) {
    const place = { number: ++number, offset, length };
    const scanner = needsBounce(settings) ? lazy.end(headers) : null;
    const bounce = scanner && finishBounce(headers, scanner, (text) => warn(`message #${number}: ${text}`));
    lazy = new LazyScanner();
    yield { headers, bounce, source, place };
  }
}
