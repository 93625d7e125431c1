import type { ReceivedHeader } from '../index.js';
import { allFields, type AnyHeaderBlock, firstField } from './fields.js';

/** One server on a message's way. */
export interface Hop {
  readonly received: ReceivedHeader;
  /** The time since the last date before it, starting from Date; null if either is unknown. Below 0, a clock is wrong. */
  readonly delaySeconds: number | null;
}

/** The hops of a message, oldest first. The sender can forge those before your own server's. */
export function traceHops(headers: AnyHeaderBlock): Hop[] {
  let last = firstField(headers, 'Date')?.date ?? null;
  return [...allFields(headers, 'Received')].reverse().map((received) => {
    const { date } = received;
    const delaySeconds = date && last && (date.getTime() - last.getTime()) / 1000;
    last = date ?? last;
    return { received, delaySeconds };
  });
}
