// For the decisions that must look ahead: a copy of the value in which a plain search finds only syntax.
import { matchesAt } from '../../tokens/patterns.js';
import { Lookahead } from './lookahead.js';

/** What stands for each character of a quoted string or domain literal. */
export const QUOTED_FILL = '\ufffe';

/** What stands for each character of a comment. */
export const COMMENT_FILL = '\uffff';

const DOMAIN_LITERAL = /\[[^[\]]*\]/y;

/** The value with its closed quoted strings, domain literals and comments filled in. Its length stays the same. */
export function maskEnclosed(source: string, staysInRow = false): string {
  // The depth is checked where the comment consumer starts.
  const lookahead = new Lookahead(source, Infinity, staysInRow);
  let followsAt = false;
  const findEnd = (index: number): number => {
    const character = source[index];
    if (character === '"') return lookahead.skipQuotedString(index);
    if (character === '(') return lookahead.skipComment(index);
    return character === '[' && followsAt && matchesAt(DOMAIN_LITERAL, source, index)
      ? DOMAIN_LITERAL.lastIndex
      : index;
  };
  let masked = '';
  for (let index = 0; index < source.length; index++) {
    const character = source.charAt(index);
    const end = findEnd(index);
    if (character > ' ' && character !== '(') followsAt = character === '@';
    if (character === '\\') index++;
    if (end <= index) continue;
    masked += source.slice(masked.length, index) + (character === '(' ? COMMENT_FILL : QUOTED_FILL).repeat(end - index);
    index = end - 1;
  }
  return masked + source.slice(masked.length);
}
