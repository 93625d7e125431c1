import { type AnyHeaderBlock, type Hop, traceHops } from '../mail/index.js';
import { type Claim, findClaims, showDelay, showHostName, showTls } from '../display/trace.js';
import type { ReceivedHost } from '../parts/received-host-part.js';
import { measureWidth } from './terminal.js';

// One long name must not push all other rows apart.
const MAX_PADDED_WIDTH = 60;

function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, Math.min(measureWidth(row[column] ?? ''), MAX_PADDED_WIDTH)), 0),
  );
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat(Math.max((widths[column] ?? 0) - measureWidth(cell), 0));
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

function showHost(host: ReceivedHost | null): string {
  const name = showHostName(host);
  return host?.ip && !name.includes(host.ip) ? `${name} [${host.ip}]`.trimStart() : name;
}

function toRow({ received, delaySeconds }: Hop, index: number): string[] {
  const delay = delaySeconds === null ? '' : showDelay(delaySeconds);
  return [String(index + 1), delay, showHost(received.from), showHost(received.by), showTls(received)].map(
    (cell) => cell || '-',
  );
}

function showClaim({ server, checks, isSuspicious }: Claim): string[] {
  return [
    `Verdicts claimed by ${server ?? 'a server that gives no name'}`,
    ...(checks.length > 0
      ? checks.map(({ method, result, subject }) => `  ${method}=${result}${subject ? ` for ${subject}` : ''}`)
      : ['  none']),
    ...(isSuspicious
      ? ['  ! suspicious: the field may have been tampered with; see --field authentication-results']
      : []),
  ];
}

/** The lines of `--trace`. */
export function showTrace(headers: AnyHeaderBlock): string[] {
  const hops = traceHops(headers);
  const claims = findClaims(headers);
  return [
    ...(hops.length > 0
      ? ['Hops, oldest first', ...alignColumns([['#', 'delay', 'from', 'by', 'encryption'], ...hops.map(toRow)])]
      : ['No hops']),
    ...(claims.length > 0 ? claims.flatMap(showClaim) : ['No verdicts']),
  ];
}
