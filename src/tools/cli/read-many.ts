// Reads every message of an mbox file, in constant memory.
import { DeliveryStatusScanner } from '../../mail/find-delivery-status.js';
import { WATCH_ENTRY } from '../../parser/stream/watch-entry.js';
import { finishReport, type Message, needsReport, type Reading } from './messages.js';

/** The messages of an mbox file. */
export async function* readMany(
  chunks: AsyncIterable<Uint8Array>,
  { parser, settings, source, warn }: Reading,
): AsyncGenerator<Message, void> {
  let scanner = new DeliveryStatusScanner();
  let number = 0;
  const watch = needsReport(settings) ? { [WATCH_ENTRY]: (chunk: Uint8Array): void => scanner.push(chunk) } : {};
  for await (const { headers, offset, length } of parser.readMbox(chunks, { ...settings.options, ...watch })) {
    const place = { number: ++number, offset, length };
    const report = finishReport(scanner, (text) => warn(`message #${number}: ${text}`));
    scanner = new DeliveryStatusScanner();
    yield { headers, report, source, place };
  }
}
