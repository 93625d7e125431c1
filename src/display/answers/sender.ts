// Is it from the domain in From?
import type { AnyHeaderBlock } from '../../mail/index.js';
import { compareWith, isInternational, type Relation, showName } from '../domains.js';
import { findIndexes, type Placed, readFields } from '../fields.js';
import { showServer } from '../trace.js';
import { listOf, say, type Wording } from '../wording.js';
import { type Answer, type Outcome, state, type Statement } from './answer.js';
import { type Check, describeCheck, findChecks, findSpfCheck } from './checks.js';
import { findOwnResults, mayBeSenders, type ResultsField } from './own-results.js';

/** The From fields, and the domains in them. */
interface Author {
  readonly fields: readonly Placed<'From'>[];
  readonly domain: string;
  /** Tells what another domain is to `domain`. */
  readonly compare: (domain: string) => Relation;
  /** False if From also names another domain, or stands twice. Programs then differ in which sender they show. */
  readonly isOnlyOne: boolean;
}

function findAuthor(headers: AnyHeaderBlock): Author | null {
  const fields = readFields(headers, 'From');
  const [domain, ...others] = fields.flatMap(({ mailboxes }) => mailboxes.flatMap(({ domain }) => domain || []));
  if (domain === undefined) return null;
  const compare = compareWith(domain);
  const isOnlyOne = fields.length === 1 && others.every((other) => compare(other) === 'same');
  return { fields, domain, compare, isOnlyOne };
}

function judge(checks: readonly Check[], author: Author): Outcome {
  const dmarc = checks.filter(({ method }) => method === 'dmarc');
  // For a subdomain, Gmail names the parent whose policy it applied.
  const allSay = (wanted: string): boolean =>
    dmarc.every(({ result, relation }) => result === wanted && (relation === 'same' || relation === 'parent'));
  if (dmarc.length === 0 || !author.isOnlyOne) return 'unconfirmed';
  return allSay('pass') ? 'passed' : allSay('fail') ? 'failed' : 'unconfirmed';
}

function describeReplyTo(headers: AnyHeaderBlock, author: Author): Statement[] {
  return readFields(headers, 'Reply-To').flatMap((field) => {
    const others = field.mailboxes.filter(({ domain }) => domain !== '' && author.compare(domain) !== 'same');
    if (others.length === 0) return [];
    return state(say`Replies go to another domain: ${listOf(others.map(({ email }) => showName(email)))}.`, field);
  });
}

function describeAuthor({ fields, isOnlyOne }: Author): Statement[] {
  const [first] = fields;
  if (!first) return [];
  const tricks = new Set(first.defects.flatMap(({ severity, message }) => (severity === 'suspicious' ? message : [])));
  return [
    ...(isOnlyOne
      ? []
      : [state(say`From names several senders, and no check can vouch for them all.`, ...fields.slice(0, 2))]),
    ...Array.from(tricks, (message) => state(say`From may mislead a reader. ${message}.`, first)),
  ];
}

function describeClaim(outcome: Outcome, checks: readonly Check[], author: Author): Wording {
  const domain = showName(author.domain);
  const [first] = checks;
  if (outcome !== 'unconfirmed') {
    const parent = first?.relation === 'parent' && first.domain;
    return say`DMARC ${outcome} for ${parent ? say`${showName(parent)}, a parent of ` : ''}${domain}`;
  }
  const passes = checks.filter(({ result }) => result === 'pass');
  const methods = new Set(passes.flatMap(({ method, relation }) => (relation === 'same' ? method.toUpperCase() : [])));
  if (passes.some(({ method }) => method === 'dmarc')) return say`there is no clear DMARC pass for ${domain}`;
  if (methods.size === 0) return say`there is no DMARC pass for ${domain}`;
  return say`${[...methods].join(' and ')} passed for ${domain}, but there is no DMARC pass`;
}

function describePlace(headers: AnyHeaderBlock, field: Check['field']): Wording | null {
  if (!mayBeSenders(headers, field)) return null;
  return findIndexes(headers, 'Received').length > 0
    ? say`The field stands below every Received field, so the sender may have written it.`
    : say`No Received field stands below the field, so the sender may have written it.`;
}

function describeChecks(checks: readonly Check[], outcome: Outcome): Statement[] {
  // The summary tells a clear DMARC result. After a pass, the other checks change nothing.
  const rest = checks.filter(({ method }) => outcome === 'unconfirmed' || (outcome === 'failed' && method !== 'dmarc'));
  return [...new Map(rest.map(describeCheck).map((statement) => [statement.text, statement])).values()];
}

function describeArc(fields: readonly ResultsField[], checks: readonly Check[]): Statement[] {
  const field = fields.find(({ results }) => results.some(({ value }) => value === 'arc=pass'));
  if (!field || !checks.some(({ method, result }) => method === 'dmarc' && result === 'fail')) return [];
  const cause = say`ARC passed, so a mailing list or a forwarder may have caused the DMARC failure.`;
  return [state(say`${cause} But a forger can add ARC fields too.`, field)];
}

function answerFromChecks(headers: AnyHeaderBlock, author: Author): Omit<Answer, 'topic' | 'question'> | null {
  const own = findOwnResults(headers);
  const found = findChecks(own, author.compare);
  const checks = found.length > 0 ? found : findSpfCheck(headers, author.compare);
  const field = checks[0]?.field;
  if (!field) return null;
  const claimed = judge(checks, author);
  const doubt = describePlace(headers, field);
  const outcome = doubt && claimed === 'passed' ? 'unconfirmed' : claimed;
  const server =
    field.kind === 'received-spf'
      ? showServer(field.params.receiver ?? null, [])
      : showServer(field.authservId, field.results);
  const claim = describeClaim(claimed, checks, author);
  const verdict = say`${outcome === 'passed' ? 'Yes' : 'Not confirmed'}. According to ${server}, ${claim}.`;
  return {
    outcome,
    summary: state(doubt ? say`${verdict} ${doubt}` : verdict, field),
    details: [...describeChecks(checks, claimed), ...describeArc(own, checks)],
  };
}

/** What the topmost server says of the domain in From. Null if there is nothing to tell. */
export function answerSender(headers: AnyHeaderBlock): Answer | null {
  const author = findAuthor(headers);
  if (!author) return null;
  const heading = { topic: 'sender', question: 'Is it from the domain in From?' } as const;
  const remarks = [...describeAuthor(author), ...describeReplyTo(headers, author)];
  const checked = answerFromChecks(headers, author);
  if (checked) return { ...heading, ...checked, details: [...checked.details, ...remarks] };
  if (remarks.length === 0 && !isInternational(author.domain)) return null;
  const summary = say`The header has no usable check of ${showName(author.domain)}.`;
  return { ...heading, outcome: 'unknown', summary: state(summary, ...author.fields.slice(0, 1)), details: remarks };
}
