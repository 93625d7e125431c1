// Via  = CFWS "VIA" FWS Link        ID  = CFWS "ID" FWS (Atom / msg-id)   (RFC 5321 section 4.4)
// With = CFWS "WITH" FWS Protocol   For = CFWS "FOR" FWS (Path / Mailbox)
import { spanOf } from '../../diagnostics/defect.js';
import { EMPTY_LIST } from '../../diagnostics/empty-list.js';
import { skipSpace } from '../../encoding/white-space.js';
import { HeaderPart } from '../../parts/header-part.js';
import { ReceivedClausePart } from '../../parts/received-clause-part.js';
import { ReceivedHostPart } from '../../parts/received-host-part.js';
import { readHost } from './hosts.js';
import { splitClauses } from './split-clauses.js';
import { type Clause, joinWords, type Keyword, type Word } from './words.js';

// Additional-Registered-Clauses (RFC 6710, 6729 and 8314), which end the value before them.
const FURTHER_KEYWORD = /^(?:tls|group|state|priority)$/i;

const withoutComma = (text: string): string => (text.endsWith(',') ? text.slice(0, -1) : text);

function readItem(text: string): string {
  return text.startsWith('<') && text.includes('>') ? text.slice(1, text.indexOf('>')) : withoutComma(text);
}

/** How many words stand before a further clause, such as `tls NAME`. */
function countOwnWords({ words, comments }: Clause, source: string): number {
  const count = words.findIndex((word, index) => {
    const next = words[index + 1];
    if (next?.kind !== 'bare' || word.kind !== 'bare' || !FURTHER_KEYWORD.test(word.value)) return false;
    const followsValue = index > 0 || (comments[0]?.start ?? Infinity) < word.start;
    return followsValue && source[skipSpace(source, word.end)] !== '(';
  });
  return count < 0 ? words.length : count;
}

/** How many words make the value of a `via`, `with`, `id` or `for` clause. */
function countValueWords(keyword: Keyword, clause: Clause, source: string): number {
  const { words, comments } = clause;
  const count = countOwnWords(clause, source);
  if (keyword === 'id') return Math.min(count, 1);
  // Some servers write "for multiple recipients", which names nobody.
  if (keyword === 'for') return count === 1 || (count > 1 && /[@<]/.test(words[0]?.value ?? '')) ? 1 : 0;
  // A comment ends the value, unless it comes before the value.
  const afterComment = words.findIndex((word) => word.start > (comments[0]?.start ?? Infinity));
  return afterComment > 0 ? Math.min(afterComment, count) : count;
}

/** The words that a value does not hold in full. The value was made from the first `count` words. */
function findOtherWords(words: readonly Word[], count: number, value: string): readonly string[] {
  if (words.length === 1 && words[0]?.value === value) return EMPTY_LIST;
  const used = withoutComma(joinWords(words.slice(0, count)));
  return words.slice(used === value || used === `<${value}>` ? count : 0).map((word) => word.value);
}

/** The part for a clause, whose kind is its keyword. Null if the clause has no value. */
function readClause(keyword: Keyword, clause: Clause, source: string): HeaderPart | null {
  const { words } = clause;
  if (keyword === 'from' || keyword === 'by') {
    const host = readHost(keyword, clause, source);
    const part = new ReceivedHostPart(keyword, host, clause, findOtherWords(words, 1, host.name ?? ''));
    return part.value === '' ? null : part;
  }
  const count = countValueWords(keyword, clause, source);
  const text = joinWords(words.slice(0, count));
  const value = keyword === 'id' || keyword === 'for' ? readItem(text) : withoutComma(text);
  return value === '' ? null : new ReceivedClausePart(keyword, value, clause, findOtherWords(words, count, value));
}

/** Keeps words that make no clause. Servers write much free text, so that is not a defect. */
function keepWords({ first, words }: Clause): HeaderPart | null {
  const kept = first.kind === 'comment' ? words : [first, ...words];
  return kept.length === 0 ? null : new HeaderPart('words', joinWords(kept), spanOf(kept));
}

/** A part for each clause among `words`, in source order with the parts of the `date`. */
export function readClauses(words: readonly Word[], date: readonly HeaderPart[], source: string): HeaderPart[] {
  const parts: HeaderPart[] = [];
  const seen: Keyword[] = [];
  for (const clause of splitClauses(words, source)) {
    const { keyword } = clause.first;
    // Only the first clause of a keyword counts, even if it is empty, so that a later word cannot pose as the host.
    const isNew = keyword !== null && !seen.includes(keyword);
    if (isNew) seen.push(keyword);
    const part = (isNew ? readClause(keyword, clause, source) : null) ?? keepWords(clause);
    if (part) parts.push(part);
  }
  const isDateLast = (parts.at(-1)?.start ?? 0) < (date[0]?.start ?? Infinity);
  return isDateLast ? parts.concat(date) : date.concat(parts).sort((a, b) => a.start - b.start);
}
