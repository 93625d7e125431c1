// The results of DMARC, DKIM and SPF, each with the domain that it is about.
import { findCheckedDomain } from '../../mail/checked-name.js';
import { isDoubtful } from '../../mail/doubtful.js';
import type { AnyHeaderBlock } from '../../mail/index.js';
import type { AuthenticationResultPart } from '../../parts/authentication-result-part.js';
import { type Relation, showName } from '../domains.js';
import { type Placed, readFields } from '../fields.js';
import { toSpfResult } from '../trace.js';
import { quoted, say } from '../wording.js';
import { state, type Statement } from './answer.js';
import type { ResultsField } from './own-results.js';

const VERBS = new Map([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['hardfail', 'failed'],
  ['softfail', 'failed softly'],
  ['neutral', 'neither passed nor failed'],
  ['bestguesspass', 'found no policy, but would have passed'],
  ['temperror', 'met a temporary error'],
  ['permerror', 'met a permanent error'],
]);

// These results mean something else for each method (RFC 8601 section 2.7, RFC 7489 section 11.2).
const VERBS_BY_METHOD = new Map([
  ['dmarc=none', 'found no policy'],
  ['dkim=none', 'found no signature'],
  ['dkim=neutral', 'found a signature that did not verify'],
  ['spf=none', 'found no record'],
]);

const REMARKS_ON_A_PASS: Record<Exclude<Relation, 'same'>, string> = {
  parent: ' but a parent of it',
  'top-level': ' but a parent of it',
  subdomain: ' but a subdomain of it',
  other: '',
};

/** One result of DMARC, DKIM or SPF. */
export interface Check {
  readonly method: string;
  readonly result: string;
  readonly domain: string | null;
  /** What `domain` is to the domain in From. */
  readonly relation: Relation;
  readonly field: ResultsField | Placed<'Received-SPF'>;
}

type Result = Pick<AuthenticationResultPart, 'method' | 'result' | 'properties'>;
type Compare = (domain: string) => Relation;

function toCheck(part: Result, field: Check['field'], compare: Compare): Check {
  const domain = findCheckedDomain(part);
  return { method: part.method, result: part.result, domain, relation: domain ? compare(domain) : 'other', field };
}

/** The checks in some Authentication-Results fields. DMARC comes first. */
export function findChecks(fields: readonly ResultsField[], compare: Compare): Check[] {
  return ['dmarc', 'dkim', 'spf'].flatMap((method) =>
    fields.flatMap((field) =>
      field.results
        .filter((part) => part.method === method && part.result !== '')
        .map((part) => toCheck(part, field, compare)),
    ),
  );
}

/** The check in the topmost Received-SPF field, if it has one. */
export function findSpfCheck(headers: AnyHeaderBlock, compare: Compare): Check[] {
  const [field] = readFields(headers, 'Received-SPF');
  const result = field && !isDoubtful(field) && toSpfResult(field);
  return result ? [toCheck(result, field, compare)] : [];
}

function describeRelation({ result, relation }: Check): string {
  if (relation === 'same') return ', the domain in From';
  return result === 'pass' ? `, which is not the domain in From${REMARKS_ON_A_PASS[relation]}` : '';
}

/** A check in one sentence, which also tells whether it is about the domain in From. */
export function describeCheck(check: Check): Statement {
  const { method, result, domain, field } = check;
  const verb = VERBS_BY_METHOD.get(`${method}=${result}`) ?? VERBS.get(result) ?? say`gave "${quoted(result)}"`;
  const clause = say`${method.toUpperCase()} ${verb}`;
  if (domain !== null) return state(say`${clause} for ${showName(domain)}${describeRelation(check)}.`, field);
  return state(say`${clause}${result === 'pass' ? ', but the field does not say for which domain' : ''}.`, field);
}
