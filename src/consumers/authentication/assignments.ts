// methodspec = [CFWS] method [CFWS] "=" [CFWS] result   (RFC 8601 section 2.2)
// propspec   = ptype [CFWS] "." [CFWS] property [CFWS] "=" pvalue
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { type Span, spanOf } from '../../diagnostics/defect.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { QuotedStringPart } from '../../parts/quoted-string-part.js';
import { isToken } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { isApart } from '../helpers/words.js';

/** One `name=value`, with the name in lower case. */
export interface Assignment extends Span {
  readonly name: string;
  readonly value: string;
  /** Whether anything follows the `=`, if only `""`. */
  readonly hasValue: boolean;
  /** Whether the name or the value is written with a quoted string. */
  readonly hasQuotes: boolean;
}

/** The text of touching words: a lone quoted string loses its quotes, and anything else is as written. */
export function valueOf(words: readonly HeaderPart[], source: string): string {
  const [only] = words;
  if (words.length === 1 && only instanceof QuotedStringPart) return only.undecoded;
  const { start, end } = spanOf(words);
  return source.slice(start, end);
}

/** Where the name before an `=` begins; it may have white space around its dot or slash. */
function findNameStart(words: readonly HeaderPart[], from: number, equals: number): number {
  let start = Math.max(equals - 1, from);
  while (start > from && (/^[./]/.test(words[start]?.value ?? '') || /[./]$/.test(words[start - 1]?.value ?? '')))
    start--;
  return start;
}

/** Where the value after an `=` ends. It may hold `=` itself, and Microsoft leaves it empty. */
function findValueEnd(words: readonly HeaderPart[], equals: number): number {
  const touchesPrevious = (index: number): boolean => {
    const [previous, word] = [words[index - 1], words[index]];
    return !!previous && !!word && !isApart(previous, word);
  };
  const first = words[equals + 1];
  const nextIsName = /^(?:[a-z]+\.[a-z-]+|action|reason)$/i.test(first?.value ?? '') && isToken(words[equals + 2], '=');
  if (!first || (nextIsName && !touchesPrevious(equals + 1))) return equals + 1;
  let end = equals + 2;
  while (touchesPrevious(end)) end++;
  return end;
}

/** Reads the `name=value` pairs among words, and reports the words that belong to none. */
export function readAssignments(words: readonly HeaderPart[], tokens: TokenIterator): Assignment[] {
  const assignments: Assignment[] = [];
  const skip = (from: number, to: number): void => {
    if (from < to) tokens.report(TEXT_DEFECTS.unexpectedText, spanOf(words.slice(from, to)));
  };
  let position = 0;
  for (let equals = 1; equals < words.length; equals++) {
    if (equals <= position || !isToken(words[equals], '=')) continue;
    const start = findNameStart(words, position, equals);
    const end = findValueEnd(words, equals);
    skip(position, start);
    const name = words
      .slice(start, equals)
      .map((word) => valueOf([word], tokens.source))
      .join('')
      .toLowerCase();
    assignments.push({
      name,
      value: valueOf(words.slice(equals + 1, end), tokens.source),
      hasValue: end > equals + 1,
      hasQuotes: words.slice(start, end).some((word) => word instanceof QuotedStringPart),
      start: words[start]?.start ?? 0,
      end: words[end - 1]?.end ?? 0,
    });
    position = end;
  }
  skip(position, words.length);
  return assignments;
}
