// Stamp    = From-domain By-domain Opt-info [CFWS] ";" FWS date-time   (RFC 5321 section 4.4)
// Opt-info = [Via] [With] [ID] [For] [Additional-Registered-Clauses]
import { isTcpInfo } from './hosts.js';
import { type Clause, isSemicolon, type Word } from './words.js';

/** The index of the `by` that follows the server's note of the connection. */
function findServersBy(words: readonly Word[], source: string): number | undefined {
  let found: number | undefined;
  let hasBy = false;
  let isAfterNote = false;
  for (const [index, word] of words.entries()) {
    const isBy = word.keyword === 'by';
    if (isBy && isAfterNote) found = index;
    // The server's further clauses may quote the client again, as `for <address>` does.
    if (!isBy && ((found !== undefined && word.keyword) || (hasBy && word.value.startsWith('<')))) break;
    hasBy ||= isBy;
    isAfterNote = word.kind === 'comment' && (isAfterNote || isTcpInfo(word, source));
  }
  return found;
}

/**
 * How many words at the start belong to the `from` clause even if they look like keywords. A client may greet with
 * `by` or `x with y`, but the server's note of the connection and the real `by` still come after that greeting.
 */
function measureGreeting(words: readonly Word[], source: string): number {
  if (words[0]?.keyword !== 'from') return 0;
  const nextKeyword = words.findIndex((word, index) => index > 0 && word.keyword !== null);
  const lastBy = words.findLastIndex((word) => word.keyword === 'by');
  if (nextKeyword === lastBy) return 0;
  const afterName = words.find((word, index) => index > 1 && word.kind !== 'comment');
  return findServersBy(words, source) ?? (afterName?.keyword === 'by' ? 2 : 0);
}

/** Cuts the words before each keyword. Any words before the first keyword make a clause with no keyword. */
export function splitClauses(all: readonly Word[], source: string): Clause[] {
  const words = all.filter((word) => !isSemicolon(word));
  const greetingEnd = measureGreeting(words, source);
  const clauses: Clause[] = [];
  let clause: Clause | undefined;
  words.forEach((word, index) => {
    if (!clause || (word.keyword && index >= greetingEnd)) {
      clause = { first: word, words: [], comments: [], start: word.start, end: word.end };
      clauses.push(clause);
    } else {
      (word.kind === 'comment' ? clause.comments : clause.words).push(word);
      clause.end = word.end;
    }
  });
  return clauses;
}
