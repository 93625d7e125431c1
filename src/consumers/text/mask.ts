// For the decisions that must look ahead: a copy of the value in which a plain search finds only syntax.
import { matchesAt } from '../../tokens/patterns.js';
import { findQuote } from './unclosed-quotes.js';

/** What stands for each character of a quoted string or domain literal. */
const QUOTED_FILL = '\ufffe';

/** What stands for each character of a comment. */
export const COMMENT_FILL = '\uffff';

const DOMAIN_LITERAL = /\[[^[\]]*\]/y;

/** The end of each closed comment from `from` on, by its start. */
function pairParentheses(source: string, from: number): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  for (let index = from; index < source.length; index++) {
    const character = source[index];
    if (character === '\\') index++;
    else if (character === '(') open.push(index);
    else if (character === ')') ends.set(open.pop() ?? -1, index + 1);
  }
  return ends;
}

/** The value with its closed quoted strings, domain literals and comments filled in, and as long as before. */
export function maskEnclosed(source: string): string {
  let commentEnds: Map<number, number> | undefined;
  let followsAt = false;
  const findEnd = (index: number): number => {
    const character = source[index];
    if (character === '"') return findQuote(source, index + 1) + 1;
    if (character === '(') return (commentEnds ??= pairParentheses(source, index)).get(index) ?? 0;
    return character === '[' && followsAt && matchesAt(DOMAIN_LITERAL, source, index) ? DOMAIN_LITERAL.lastIndex : 0;
  };
  let masked = '';
  for (let index = 0; index < source.length; index++) {
    const character = source.charAt(index);
    const end = findEnd(index);
    if (character > ' ' && character !== '(') followsAt = character === '@';
    if (character === '\\') index++;
    if (end === 0) continue;
    masked += source.slice(masked.length, index) + (character === '(' ? COMMENT_FILL : QUOTED_FILL).repeat(end - index);
    index = end - 1;
  }
  return masked + source.slice(masked.length);
}
