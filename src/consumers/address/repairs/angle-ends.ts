// Decides where an angle address ends when its ">" may be missing.
import type { HeaderPart } from '../../../parts/header-part.js';
import { isToken, Token } from '../../../parts/token.js';
import { matchesAt } from '../../../tokens/patterns.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { withoutComments } from '../../helpers/words.js';
import { hasAtSign } from '../rules/address-tokens.js';

const ROUTE_GOES_ON = /[ \t\r\n]*[@,:(]/y;
// `<3` is a heart, which belongs to the name.
const OPENS_ENTRY = /(?<=(?:^|[,;:>)])[ \t\r\n<]*)<(?!3)/y;
const BRACKET_CLOSES_NEXT = /[^<>,;]*>/y;

/**
 * Whether the `,` or `;` at the cursor belongs between the brackets: in a route, or in a local part that lacks its
 * quotes.
 */
export function staysInsideBrackets(parts: readonly HeaderPart[], tokens: TokenIterator): boolean {
  const sinceComma = parts.slice(parts.findLastIndex((part) => isToken(part, ',') || isToken(part, ';')) + 1);
  const words = withoutComments(sinceComma);
  const [first] = words;
  const isHop =
    !first || (first instanceof Token && first.value.startsWith('@') && !words.some((word) => isToken(word, ':')));
  if (isHop && tokens.current === ',' && matchesAt(ROUTE_GOES_ON, tokens.source, tokens.end)) return true;
  return !hasAtSign(words) && matchesAt(BRACKET_CLOSES_NEXT, tokens.source, tokens.end);
}

/** Whether the unclosed `<` at `start` stands before a name, as in `<Ann Reed <ann@example.com>`, and not inside the name. */
export function standsBeforeName(source: string, start: number): boolean {
  return matchesAt(OPENS_ENTRY, source, start);
}
