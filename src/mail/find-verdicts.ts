// Any sender can write an Authentication-Results field, but only the receiving server can put one at the top (RFC 8601
// section 5).
import type { AuthenticationResultPart, AuthenticationResultsHeader } from '../index.js';
import { findCheckedDomain } from './checked-name.js';
import { isDoubtful } from './doubtful.js';
import { allFields, type AnyHeaderBlock } from './fields.js';
import { ask, checkKeys } from './options.js';

/**
 * The options of `findVerdicts` for a server with one name.
 *
 * @deprecated Use {@link FindVerdictsOptions}, which also allows several names.
 */
export interface VerdictOptions {
  /** The name that your own server writes first in the field. Pass null if your server writes no name. */
  readonly authservId: string | null;
  /** How many Authentication-Results fields your server adds to every message. Default: 1. */
  readonly fields?: number | undefined;
}

/** All the options of `findVerdicts`. */
export interface FindVerdictsOptions {
  /**
   * The name that your own server writes first in the field, an array of names, or a function that accepts a name. The
   * function gets the name in lower case, without a job id. Pass null if your server writes no name.
   */
  readonly authservId: string | readonly string[] | ((name: string) => boolean) | null;
  /** How many Authentication-Results fields your server adds to every message. Default: 1. */
  readonly fields?: number | undefined;
}

/** The verdict on one DKIM signature. */
export interface DkimVerdict {
  /** A word such as `pass` or `fail`. */
  readonly result: string;
  /** The signing domain in lower case, or null if the server does not name it. */
  readonly domain: string | null;
}

/** What your server says about a message. */
export interface Verdicts {
  /** A word such as `pass`. It is null if your server gives no SPF result, or results that differ. */
  readonly spf: string | null;
  /** One verdict for each DKIM result that your server gives. */
  readonly dkim: DkimVerdict[];
  /** A word such as `pass`. It is null if your server gives no DMARC result, or results that differ. */
  readonly dmarc: string | null;
}

type ServerTest = (authservId: string | null) => boolean;

const isName = (name: unknown): name is string => typeof name === 'string' && name !== '';

/** Some servers write the id of the job after their name, as in `mx.example.com/4Vt1`. */
const withoutJobId = (authservId: string): string => authservId.replace(/\/.*/s, '');

function createServerTest(own: FindVerdictsOptions['authservId'] | undefined): ServerTest {
  if (own === null) return (id) => id === null;
  if (typeof own === 'function') return (id) => id !== null && ask('authservId', own, withoutJobId(id));
  const given: unknown[] = [own].flat();
  if (given.length === 0 || !given.every(isName))
    throw new TypeError(
      "authservId must be your own server's name, an array of names, a function, or null for a server that writes no name",
    );
  const names = new Set(given.map((name) => name.toLowerCase()));
  return (id) => id !== null && (names.has(id) || names.has(withoutJobId(id)));
}

function findTrustedFields(
  headers: AnyHeaderBlock,
  options: Partial<FindVerdictsOptions> = {},
): AuthenticationResultsHeader[] {
  checkKeys(options, ['authservId', 'fields']);
  const { authservId, fields = 1 } = options;
  const isOwnServer = createServerTest(authservId);
  if (!Number.isInteger(fields) || fields < 1) throw new RangeError('fields must be a whole number above 0');
  const topmost = allFields(headers, 'Authentication-Results').slice(0, fields);
  // In a joined value, nothing shows where the server's field ends and the sender's field starts.
  if (headers.joinsRepeatedFields) return [];
  return topmost.filter((header) => isOwnServer(header.authservId?.toLowerCase() ?? null) && !isDoubtful(header));
}

/** The word that all the results have in common, or null if they differ. */
function agreedResult(results: readonly AuthenticationResultPart[]): string | null {
  const [first] = results;
  return first && results.every(({ result }) => result === first.result) ? first.result || null : null;
}

/**
 * The SPF, DKIM and DMARC results that your own server wrote into Authentication-Results. It does not verify anything
 * itself. A block that was made from the `Headers` of fetch gives no verdicts.
 */
export function findVerdicts(headers: AnyHeaderBlock, options: FindVerdictsOptions): Verdicts;
/** The SPF, DKIM and DMARC results that your own server wrote, for a server with one name. */
// eslint-disable-next-line @typescript-eslint/unified-signatures, @typescript-eslint/no-deprecated -- `Parameters<typeof findVerdicts>` must stay narrow.
export function findVerdicts(headers: AnyHeaderBlock, options: VerdictOptions): Verdicts;
export function findVerdicts(headers: AnyHeaderBlock, options: FindVerdictsOptions): Verdicts {
  const trusted = findTrustedFields(headers, options);
  const resultsOf = (name: string): AuthenticationResultPart[] =>
    trusted.flatMap(({ results }) => results.filter(({ method }) => method === name));
  const spf = resultsOf('spf');
  // A server may also check the HELO name. The result for the sender's address goes first (RFC 7208 section 2.4).
  const spfOfSender = spf.filter(({ properties }) => 'smtp.mailfrom' in properties || !('smtp.helo' in properties));
  return {
    spf: agreedResult(spfOfSender.length > 0 ? spfOfSender : spf),
    dkim: resultsOf('dkim').flatMap((verdict) =>
      verdict.result ? { result: verdict.result, domain: findCheckedDomain(verdict)?.toLowerCase() ?? null } : [],
    ),
    dmarc: agreedResult(resultsOf('dmarc')),
  };
}
