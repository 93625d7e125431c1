// A message's hops, and the checks that servers claim to have made.
import { findCheckedName } from '../../mail/checked-name.js';
import { isDoubtful } from '../../mail/doubtful.js';
import type { AnyHeaderBlock } from '../../mail/index.js';
import type { ReceivedHeader } from '../../built-in-grammars/received.js';
import type { ReceivedSpfHeader } from '../../grammars/index.js';
import type { AuthenticationResultPart } from '../../parts/authentication-result-part.js';
import type { ReceivedHost } from '../../parts/received-host-part.js';
import { showName } from './domains.js';
import { readFields } from './fields.js';
import { quoted, say, type Wording } from './wording.js';

/** A delay below this many seconds shows that two clocks disagree. Smaller errors are common, and do no harm. */
const LEAST_CREDIBLE_DELAY = -60;

/** By how many seconds the clocks disagree, which is the largest step backwards. It is 0 if they agree well enough. */
export function findClockError(delays: readonly number[]): number {
  const least = delays.reduce((one, other) => Math.min(one, other), 0);
  return least < LEAST_CREDIBLE_DELAY ? -least : 0;
}

/** Whether a wait is too long to come from the error of a clock. */
export function isRealWait(seconds: number, clockError: number): boolean {
  return seconds > 10 * clockError;
}

/** An exact delay, such as `42 s` or `1 min 59 s`. */
export function showDelay(seconds: number): string {
  const whole = Math.round(Math.abs(seconds));
  const counts = { d: whole / 86_400, h: (whole / 3600) % 24, min: (whole / 60) % 60, s: whole % 60 };
  const terms = Object.entries(counts).flatMap(([unit, count]) => (count >= 1 ? `${Math.floor(count)} ${unit}` : []));
  return terms.length === 0 ? '0 s' : `${seconds < 0 ? '-' : ''}${terms.join(' ')}`;
}

/** A date and time such as `2024-06-04 10:00:42 UTC`. */
export function showTime(date: Date): string {
  return date.toISOString().replace(/T(.*)\..*/, ' $1 UTC');
}

/** The name that a server looked up for a host, or else the name that the host claims. */
export function showHostName(host: ReceivedHost | null): string {
  return host?.hostname ?? host?.name ?? '';
}

/** A host's name and its IP address. Empty if the field gives neither. */
export function showHost(host: ReceivedHost | null): Wording {
  const name = showHostName(host);
  const ip = host?.ip && !name.includes(host.ip) ? quoted(`[${host.ip}]`) : [];
  if (name === '') return ip;
  return ip.length > 0 ? say`${showName(name)} ${ip}` : showName(name);
}

/** A hop's encryption, such as `TLS 1.3`. Empty if the field names none. */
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

/** One Authentication-Results field. Any sender can write such a field, so its checks are only claims. */
export interface Claim {
  readonly server: string | null;
  readonly checks: readonly Check[];
  /** Whether a result in the field may be the sender's own text. */
  readonly isSuspicious: boolean;
}

/** The Authentication-Results fields of a message, from the top down, as the built-in grammar reads them. */
export function findClaims(headers: AnyHeaderBlock): Claim[] {
  return readFields(headers, 'Authentication-Results').map((field) => ({
    server: field.authservId,
    checks: field.results.map((part) => ({ method: part.method, result: part.result, subject: findCheckedName(part) })),
    isSuspicious: isDoubtful(field),
  }));
}

/** What to call the server that claims some checks. Only Microsoft has the check `compauth`. */
export function showServer(name: string | null, checks: readonly Pick<Check, 'method'>[]): Wording {
  if (name) return showName(name);
  return [checks.some(({ method }) => method === 'compauth') ? 'Microsoft' : 'a server that gives no name'];
}

/** The result of a Received-SPF field, in the form of a result in Authentication-Results. Null if it has none. */
export function toSpfResult({
  result,
  params,
}: ReceivedSpfHeader): Pick<AuthenticationResultPart, 'method' | 'result' | 'properties'> | null {
  const sender = params.identity?.toLowerCase() === 'helo' ? '' : params['envelope-from'];
  const properties = { 'smtp.mailfrom': sender ?? '', 'smtp.helo': sender === undefined ? '' : (params.helo ?? '') };
  return result && { method: 'spf', result, properties };
}
