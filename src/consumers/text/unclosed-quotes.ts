import { isEscaped, matchesAt } from '../../tokens/patterns.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';

// A quote that follows a comma and comes right before a word.
const OPENS_NEXT_NAME = /(?<=[,;][ \t\r\n]*)"[^ \t\r\n<@,;:.()"]/y;

/** The index of the next quotation mark that is not escaped, or -1. */
export function findQuote(source: string, from: number): number {
  let index = source.indexOf('"', from);
  while (index >= 0 && isEscaped(source, index)) index = source.indexOf('"', index + 1);
  return index;
}

function countQuotes({ source, start }: TokenIterator): { isOdd: boolean } {
  let isOdd = false;
  for (let index = start; index >= 0; index = findQuote(source, index + 1)) isOdd = !isOdd;
  return { isOdd };
}

/** Repair: in `"Ann <a@x>, "Bo" <b@x>` the quotes are odd in number, and the first is the one without a partner. */
function swallowsAddress(tokens: TokenIterator, closer: number): boolean {
  const { source } = tokens;
  if (!matchesAt(OPENS_NEXT_NAME, source, closer)) return false;
  if (!source.slice(tokens.end, closer).includes('@')) return false;
  const quotes = tokens.remember(countQuotes);
  const { isOdd } = quotes;
  quotes.isOdd = false;
  return isOdd;
}

/** Whether the `"` at the cursor has a partner. */
export function isQuoteClosed(tokens: TokenIterator): boolean {
  const closer = findQuote(tokens.source, tokens.end);
  return closer >= 0 && !swallowsAddress(tokens, closer);
}
