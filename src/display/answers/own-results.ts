// Any sender can write an Authentication-Results field, but only the last server can put one on top (RFC 8601 section 5).
import { isDoubtful } from '../../mail/doubtful.js';
import type { AnyHeaderBlock } from '../../mail/index.js';
import { findIndexes, isBelowEveryHop, type Placed, readFields } from '../fields.js';

/** An Authentication-Results field. */
export type ResultsField = Placed<'Authentication-Results'>;

// What a server's filters write beside their Authentication-Results fields.
const FILTER_FIELD = /^(?:received-spf|(?:dkim|dmarc)-filter|(?:arc|bimi|x)-.*)$/i;

// iCloud names each field for its check, as in dkim-verifier.icloud.com. The rest has two labels or more.
const NAMED_FOR_CHECK = /^(?:arc|bimi|dkim|dmarc|spf)[^.]*\.(?<rest>[^.]+\..+)$/;

// Gmail and Amazon SES write one field, below their own Received field. These are their names in the two fields.
const HOSTS_BY_SERVER = new Map([
  ['mx.google.com', /^mx\.google\.com$/i],
  ['amazonses.com', /^inbound-smtp\.[a-z\d-]+\.amazonaws\.com$/i],
]);

/** A server's name in lower case, without a job id such as the one in `mx.example.com/4Vt1`. Empty if it has none. */
function serverOf({ authservId }: ResultsField): string {
  return authservId?.split('/', 1)[0]?.toLowerCase() ?? '';
}

function areNeighbours({ fields }: AnyHeaderBlock, upper: number, lower: number): boolean {
  return fields.slice(upper + 1, lower).every(({ name }) => FILTER_FIELD.test(name));
}

function isOneServer(upper: string, lower: string): boolean {
  // Nothing shows that two fields without a name are from one server. Below the field of Gmail or SES, the sender's begin.
  if (upper === '' || HOSTS_BY_SERVER.has(upper)) return false;
  const [one, other] = [upper, lower].map((name) => NAMED_FOR_CHECK.exec(name)?.groups?.rest);
  return upper === lower || (one !== undefined && one === other);
}

function standsWith(upper: ResultsField, lower: ResultsField, headers: AnyHeaderBlock): boolean {
  return isOneServer(serverOf(upper), serverOf(lower)) && areNeighbours(headers, upper.index, lower.index);
}

function hasResult({ results }: ResultsField, ...methods: readonly string[]): boolean {
  return results.some(({ method }) => methods.includes(method));
}

/**
 * A server that writes below its Received field has the sender's fields right after its own, and it removes only those
 * that bear its own names. DMARC needs the results of SPF and DKIM, so its true field is written later, above theirs.
 */
function dropAppended(fields: ResultsField[], headers: AnyHeaderBlock): ResultsField[] {
  const [topmostHop = Infinity] = findIndexes(headers, 'Received');
  const basis = fields.find((field) => hasResult(field, 'spf', 'dkim'));
  if (!basis || basis.index < topmostHop) return fields;
  const server = serverOf(basis);
  return fields.filter(
    (field) => field.index < basis.index || serverOf(field) === server || !hasResult(field, 'dmarc'),
  );
}

/** The topmost Authentication-Results field, and the fields of the same server that stand with it. */
export function findOwnResults(headers: AnyHeaderBlock): ResultsField[] {
  const own: ResultsField[] = [];
  for (const field of readFields(headers, 'Authentication-Results')) {
    const upper = own.at(-1);
    // A sender can spoil the server's field, so a field below a doubtful one must not take its place.
    if (isDoubtful(field) || (upper && !standsWith(upper, field, headers))) break;
    own.push(field);
  }
  return dropAppended(own, headers);
}

/** The name of Gmail or SES, if it took the message in last and the field stands right below its Received field. */
function findProviderAbove(headers: AnyHeaderBlock, index: number): string | undefined {
  // A provider's inner hops have no "from". Below any other hop, the sender may have forged the provider's too.
  const hop = readFields(headers, 'Received').find(({ from }) => from !== null);
  if (!hop || hop.index > index || !areNeighbours(headers, hop.index, index)) return undefined;
  // A second "by" may come from the sender's HELO name.
  if (hop.raw.match(/\sby\s/gi)?.length !== 1) return undefined;
  return [...HOSTS_BY_SERVER].find(([, host]) => host.test(hop.by?.name ?? ''))?.[0];
}

/** The index of the last field that is known to be from the server that checked the sender. Infinity if none is. */
export function findBorder(headers: AnyHeaderBlock): number {
  const [field] = findOwnResults(headers);
  if (!field) return Infinity;
  if (findProviderAbove(headers, field.index) === serverOf(field)) return field.index;
  return findIndexes(headers, 'Received').find((index) => index > field.index) ?? Infinity;
}

/** Whether a field stands where the sender's own fields do. */
export function mayBeSenders(headers: AnyHeaderBlock, field: ResultsField | Placed<'Received-SPF'>): boolean {
  if (!isBelowEveryHop(headers, field.index)) return false;
  const provider = findProviderAbove(headers, field.index);
  return provider === undefined || (field.kind === 'authentication-results' && serverOf(field) !== provider);
}
