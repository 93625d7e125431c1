// For callers that need only the delivery report of a message.
import type { HeaderInput } from '../encoding/raw-input.js';
import { mayBeBounce } from './bounces/parse-bounce.js';
import { BounceScanner, type MessageHeader, scanMessage } from './bounces/scanner.js';
import type { AnyHeaderBlock } from './fields.js';

/** Looks for the delivery-status part in a message that arrives in chunks. */
export class DeliveryStatusScanner {
  constructor(private readonly scanner: BounceScanner | null = new BounceScanner()) {}

  /** A scanner for the body of a message whose header has been read already. */
  static after(headers: AnyHeaderBlock): DeliveryStatusScanner {
    return new DeliveryStatusScanner(mayBeBounce(headers) ? BounceScanner.after(headers) : null);
  }

  /** Whether the rest of the message can be left unread. */
  get isDone(): boolean {
    return this.scanner?.isDone ?? true;
  }

  /** Reads the next chunk. A new scanner starts at the top of the message's header. */
  push(chunk: HeaderInput): void {
    this.scanner?.push(chunk);
  }

  /** The content of the first delivery-status part, or null. A part of more than 2 MiB throws a HeaderLimitError. */
  finish(): Uint8Array | null {
    return this.scanner?.finish().report ?? null;
  }
}

/** The content of a message's delivery-status part, or null. A part of more than 2 MiB throws a HeaderLimitError. */
export function findDeliveryStatus(headers: MessageHeader, message: HeaderInput): Uint8Array | null {
  return mayBeBounce(headers) ? scanMessage(headers, message).report : null;
}
