// authres-payload = [CFWS] authserv-id [CFWS authres-version] (no-result / 1*resinfo)   (RFC 8601 section 2.2)
// resinfo         = [CFWS] ";" methodspec [CFWS reasonspec] [CFWS 1*propspec]
// arc-info        = instance [CFWS] ";" authres-payload   (RFC 8617 section 4.1.1)
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { spanning, spanOf } from '../../diagnostics/defect.js';
import { AuthenticationResultPart } from '../../parts/authentication-result-part.js';
import { createDictionary } from '../../parts/dictionary.js';
import { HeaderPart } from '../../parts/header-part.js';
import { isToken } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { Separator } from '../engine/separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { splitAt, splitWords, withoutComments } from '../helpers/words.js';
import { type Assignment, readAssignments, valueOf } from './assignments.js';
import { findDoubtfulRest, reportConflictingResults } from './doubtful-results.js';

const COMMON_METHOD = /^(?:spf|dkim|dmarc|arc|iprev|auth|compauth|bimi)(?:\/\d+)?$/;
// What servers write without a type, as Received-SPF has it.
const UNTYPED_PROPERTY = /^(?:action|reason|helo|from|receiver|identity|mechanism|problem|client-ip|envelope-from)$/;
// The registered property types (RFC 8601 section 2.3, RFC 8904), and those that servers have made up.
const TYPED_PROPERTY = /^(?:smtp|header|body|policy|dns|polrec|key|arc|bimi)\./;
// The RFC's Keyword has no underscore, but servers use it.
const METHOD = /^[\w-]+(?:\/\d+)?$/;
const RESULT = /^[\w-]+$/;
// One word, perhaps with stray punctuation. A property's value is mostly a domain or an address.
const LIKE_RESULT = /^[^\w@-]*(?:[\w-]+[^\w@-]*)?$/;

/** One resinfo, before it is checked. */
interface WrittenResult {
  readonly method: Assignment;
  readonly rest: Assignment[];
}

function toResult({ method, rest }: WrittenResult, tokens: TokenIterator): AuthenticationResultPart {
  const properties = createDictionary();
  let reason: string | null = null;
  if (method.value === '') tokens.report(PARAMETER_DEFECTS.malformedParameter, method);
  else if (method.hasQuotes || !METHOD.test(method.name) || !RESULT.test(method.value))
    tokens.report(PARAMETER_DEFECTS.malformedResult, method);
  for (const assignment of rest) {
    const { name, value } = assignment;
    const kept = name === 'reason' ? (reason ??= value) : (properties[name] ??= value);
    if (kept !== value) tokens.report(PARAMETER_DEFECTS.conflictingParameter, assignment);
    // Microsoft writes "action=none" and empty values.
    if (name !== 'reason' && (!assignment.hasValue || !name.includes('.')))
      tokens.report(PARAMETER_DEFECTS.irregularProperty, assignment);
  }
  const fields = {
    method: method.name.replace(/(?<!^)\/.*/, ''),
    result: method.value.toLowerCase(),
    reason,
    properties,
  };
  return new AuthenticationResultPart(fields, spanning(method, rest.at(-1) ?? method));
}

/** Whether the first assignment after a semicolon starts a result, such as Google's `gateway.spf=fail`. */
function mayBeMethod({ name, value }: Assignment): boolean {
  return !TYPED_PROPERTY.test(name) && !UNTYPED_PROPERTY.test(name) && LIKE_RESULT.test(value);
}

/**
 * Reads what lies between two semicolons. A result that does not begin at `sureStart` is reported as doubtful.
 * Repair: a common method starts a new result even with no semicolon before it.
 * Repair: a property after a stray semicolon joins the result before it.
 */
function addResults(
  words: readonly HeaderPart[],
  sureStart: number | undefined,
  results: WrittenResult[],
  tokens: TokenIterator,
): void {
  readAssignments(words, tokens).forEach((assignment, index) => {
    if (COMMON_METHOD.test(assignment.name) || (index === 0 && mayBeMethod(assignment))) {
      if (index > 0) tokens.report(PARAMETER_DEFECTS.missingSemicolon, assignment);
      if (assignment.start !== sureStart) tokens.report(PARAMETER_DEFECTS.doubtfulResult, assignment);
      results.push({ method: assignment, rest: [] });
      return;
    }
    if (index === 0) tokens.report(PARAMETER_DEFECTS.strayProperty, assignment);
    results.at(-1)?.rest.push(assignment);
  });
}

function isInstance([name, equals, number, more]: readonly HeaderPart[]): boolean {
  return isToken(name, 'i') && isToken(equals, '=') && number !== undefined && !more;
}

/** Reads the server's name from the first entry, and returns the words after it. Microsoft leaves the name out. */
function takeServerId(words: readonly HeaderPart[], found: HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
  const [id, next] = words;
  if (!id || isToken(next, '=')) {
    tokens.report(PARAMETER_DEFECTS.missingAuthservId, spanOf(words));
    return words;
  }
  found.push(new HeaderPart('authserv-id', valueOf([id], tokens.source), id));
  const rest = words.slice(/^\d+$/.test(next?.value ?? '') ? 2 : 1);
  if (rest.some((word) => isToken(word, '='))) tokens.report(PARAMETER_DEFECTS.missingSemicolon, spanOf(rest));
  return rest;
}

/**
 * Reads Authentication-Results into parts of kind `instance` (ARC) and `authserv-id`, and an AuthenticationResultPart
 * for each check.
 */
export class AuthenticationResultsConsumer extends TextRunConsumer {
  /** The semicolon. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/;/];
  }

  /** Reads the entries between the semicolons. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    reportDeceptiveText(tokens.source, { start: 0, end: tokens.end }, tokens);
    const found: HeaderPart[] = [];
    const written: WrittenResult[] = [];
    const doubtfulRest = findDoubtfulRest(parts, tokens.source);
    let isServerNext = true;
    for (const entry of splitAt(withoutComments(parts), ';')) {
      const all = splitWords(entry, '=');
      if (isServerNext && found.length === 0 && isInstance(all)) {
        found.push(new HeaderPart('instance', all[2]?.value ?? '', spanOf(all)));
        continue;
      }
      const words = isServerNext ? takeServerId(all, found, tokens) : all;
      const isNoResult = words.length === 1 && words[0]?.value.toLowerCase() === 'none';
      const { start } = spanOf(all);
      if (!isNoResult) addResults(words, start < doubtfulRest ? start : undefined, written, tokens);
      isServerNext = false;
    }
    if (isServerNext) takeServerId([], found, tokens);
    const results = written.map((result) => toResult(result, tokens));
    reportConflictingResults(results, tokens);
    return found.concat(results);
  }
}
