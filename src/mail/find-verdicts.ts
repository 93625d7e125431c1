// Any sender can write an Authentication-Results field. Only one's own server can put one on top (RFC 8601 section 5).
import type { AuthenticationResultPart, AuthenticationResultsHeader } from '../index.js';
import { allFields, type AnyHeaderBlock } from './fields.js';

/** The options of `findVerdicts`. */
export interface VerdictOptions {
  /** The name that your own server writes first in the field; null for Microsoft, which writes none. */
  readonly authservId: string | null;
  /** How many Authentication-Results fields your server adds to every message. Default: 1. */
  readonly fields?: number | undefined;
}

/** The verdict on one DKIM signature. */
export interface DkimVerdict {
  readonly result: string;
  /** The signing domain in lower case; null if the server names none. */
  readonly domain: string | null;
}

/** What your server says of a message. A result is a word such as `pass`, or null wherever there is doubt. */
export interface Verdicts {
  readonly spf: string | null;
  readonly dkim: DkimVerdict[];
  readonly dmarc: string | null;
}

function checkOptions(options: Partial<VerdictOptions> | undefined): { server: string | null; fields: number } {
  const { authservId, fields = 1, ...others } = options ?? {};
  if (authservId !== null && (typeof authservId !== 'string' || authservId === ''))
    throw new TypeError("authservId must be your own server's name, or null for a server that writes none");
  const [unknownKey] = Object.keys(others);
  if (unknownKey !== undefined)
    throw new TypeError(`options has an unknown key "${unknownKey}"; known are authservId, fields`);
  if (!Number.isInteger(fields) || fields < 1) throw new RangeError('fields must be a whole number above 0');
  return { server: authservId?.toLowerCase() ?? null, fields };
}

function isTrusted({ authservId, defects }: AuthenticationResultsHeader, server: string | null): boolean {
  // The closing entry of a flood of defects may stand for a suspicious one.
  const isDoubtful = defects.some(({ severity, code }) => severity === 'suspicious' || code === 'too-many-defects');
  return (authservId?.toLowerCase() ?? null) === server && !isDoubtful;
}

/** The one result that all of these agree on. */
function agreedResult(results: readonly AuthenticationResultPart[]): string | null {
  const [first] = results;
  return first && results.every(({ result }) => result === first.result) ? first.result || null : null;
}

function findDomain({ properties }: AuthenticationResultPart): string | null {
  const domain = (properties['header.d'] ?? properties['header.i']?.split('@').at(-1))?.toLowerCase();
  // Microsoft writes "none" for a message without a signature.
  return domain && domain !== 'none' ? domain : null;
}

/** The SPF, DKIM and DMARC results that your own server wrote. It verifies nothing itself. */
export function findVerdicts(headers: AnyHeaderBlock, options: VerdictOptions): Verdicts {
  const { server, fields } = checkOptions(options);
  const trusted = allFields(headers, 'Authentication-Results')
    .slice(0, fields)
    .filter((header) => isTrusted(header, server));
  const resultsOf = (name: string): AuthenticationResultPart[] =>
    trusted.flatMap(({ results }) => results.filter(({ method }) => method === name));
  const spf = resultsOf('spf');
  // A server may check the HELO name too; the sender's address is what counts (RFC 7208 section 2.4).
  const spfOfSender = spf.filter(({ properties }) => 'smtp.mailfrom' in properties || !('smtp.helo' in properties));
  return {
    spf: agreedResult(spfOfSender.length > 0 ? spfOfSender : spf),
    dkim: resultsOf('dkim').flatMap((verdict) =>
      verdict.result ? { result: verdict.result, domain: findDomain(verdict) } : [],
    ),
    dmarc: agreedResult(resultsOf('dmarc')),
  };
}
