// A message's way and the verdicts on it, in words.
import { parseHeaders } from '../index.js';
import type { AnyHeaderBlock } from '../mail/index.js';
import type { ReceivedHeader } from '../grammars/received.js';
import type { ReceivedHost } from '../parts/received-host-part.js';

const UNITS = [
  ['d', 86_400],
  ['h', 3600],
  ['min', 60],
] as const;

/** A delay such as `42 s` or `3 min`. */
export function showDelay(seconds: number): string {
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= (length === 60 ? 60 : 2 * length)) ?? ['s', 1];
  return `${Math.trunc(seconds / size)} ${unit}`;
}

/** The name that a server looked up for a host, else the one that the host claims. */
export function showHostName(host: ReceivedHost | null): string {
  return host?.hostname ?? host?.name ?? '';
}

/** A hop's encryption, such as `TLS 1.3`; empty where it names none. */
export function showTls({ tls }: ReceivedHeader): string {
  return tls ? `TLS ${tls.version ?? ''}`.trim() : '';
}

/** One check, as a server claims it. */
export interface Check {
  readonly method: string;
  readonly result: string;
  /** The domain or address that was checked, or null. */
  readonly subject: string | null;
}

/** One Authentication-Results field. Any sender can write one, so it only says who claims it. */
export interface Claim {
  readonly server: string | null;
  readonly checks: readonly Check[];
  /** Whether a result in it may be the sender's own text. */
  readonly isSuspicious: boolean;
}

const SUBJECT_PROPERTIES = ['header.from', 'header.d', 'header.i', 'smtp.mailfrom', 'smtp.helo'];

/** The Authentication-Results fields of a message, from the top down, as the built-in grammar reads them. */
export function findClaims({ fields }: AnyHeaderBlock): Claim[] {
  const own = fields.filter(({ name }) => name.toLowerCase() === 'authentication-results');
  const headers = parseHeaders(own.map(({ name, raw }) => `${name}: ${raw.replace(/\r(?!\n)/g, ' ')}\n`).join(''), {
    maxLength: Infinity,
  });
  return headers.getAll('Authentication-Results').map(({ authservId, results, defects }) => ({
    server: authservId,
    checks: results.map(({ method, result, properties }) => ({
      method,
      result,
      subject: SUBJECT_PROPERTIES.map((key) => properties[key]).find((value) => value && value !== 'none') ?? null,
    })),
    isSuspicious: defects.some(({ severity }) => severity === 'suspicious'),
  }));
}
