// Stamp    = From-domain By-domain Opt-info [CFWS] ";" FWS date-time   (RFC 5321 section 4.4)
// Opt-info = [Via] [With] [ID] [For] [Additional-Registered-Clauses]
import { spanOf } from '../../diagnostics/defect.js';
import { HeaderPart } from '../../parts/header-part.js';
import { ReceivedHostPart } from '../../parts/received-host-part.js';
import { Token } from '../../parts/token.js';
import { isComment, withoutComments } from '../text/words.js';
import { readHost } from './hosts.js';

const KEYWORD = /^(?:from|by|via|with|id|for)$/i;
// Additional-Registered-Clauses (RFC 6710, 6729 and 8314), which end the value before them.
const FURTHER_KEYWORD = /^(?:tls|group|state|priority)$/i;

/** Whether a word begins a clause. */
export function isKeyword(word: HeaderPart | undefined): boolean {
  return word instanceof Token && word.value.length <= 'from'.length && KEYWORD.test(word.value);
}

/** A client may call itself "by"; the word after `from` is its name if a real keyword comes next. */
function isClientName(words: readonly HeaderPart[], index: number): boolean {
  if (index !== 1 || words[0]?.value.toLowerCase() !== 'from') return false;
  return words.find((word, position) => position > index && !isComment(word))?.value.toLowerCase() === 'by';
}

/** Cuts words before each keyword; what comes before the first is left out. */
export function splitClauses(words: readonly HeaderPart[]): HeaderPart[][] {
  const clauses: HeaderPart[][] = [];
  words.forEach((word, index) => {
    if (isKeyword(word) && !isClientName(words, index)) clauses.push([word]);
    else clauses.at(-1)?.push(word);
  });
  return clauses;
}

const withoutComma = (text: string): string => (text.endsWith(',') ? text.slice(0, -1) : text);

function firstItem([first]: readonly HeaderPart[]): string {
  const text = first?.value ?? '';
  return text.startsWith('<') && text.includes('>') ? text.slice(1, text.indexOf('>')) : withoutComma(text);
}

function cutAtFurtherClause(parts: readonly HeaderPart[]): readonly HeaderPart[] {
  const end = parts.findIndex(
    (part, index) =>
      index > 0 && part instanceof Token && FURTHER_KEYWORD.test(part.value) && parts[index + 1] instanceof Token,
  );
  return end < 0 ? parts : parts.slice(0, end);
}

function readValue(keyword: string, clause: readonly HeaderPart[]): string {
  const parts = cutAtFurtherClause(clause);
  const words = withoutComments(parts);
  if (keyword === 'id') return firstItem(words);
  if (keyword === 'for') {
    // Not the "for multiple recipients" of some servers.
    return words.length === 1 || /[@<]/.test(words[0]?.value ?? '') ? firstItem(words) : '';
  }
  const firstComment = parts.findIndex(isComment);
  return withoutComma((firstComment > 0 ? parts.slice(0, firstComment) : words).join(' '));
}

/** The part for a clause, whose kind is its keyword; null where the clause says nothing. */
export function readClause(clause: readonly HeaderPart[], source: string): HeaderPart | null {
  const keyword = clause[0]?.value.toLowerCase() ?? '';
  const parts = clause.slice(1);
  const span = spanOf(clause);
  if (parts.length === 0) return null;
  const part =
    keyword === 'from' || keyword === 'by'
      ? new ReceivedHostPart(keyword, readHost(keyword, parts, source), span)
      : new HeaderPart(keyword, readValue(keyword, parts), span);
  return part.value === '' ? null : part;
}
