import { HeaderLimitError } from '../../diagnostics/errors.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';

/** What looking ahead has shown so far. Keeping it means that no text is scanned twice. */
interface KnownComments {
  closedUntil: number;
  unclosed: ReadonlySet<number> | null;
}

const createKnownComments = (): KnownComments => ({ closedUntil: 0, unclosed: null });

/** Whether the `(` at the cursor has a matching `)`. */
export function isCommentClosed(tokens: TokenIterator): boolean {
  const { source, start, options } = tokens;
  const known = tokens.remember(createKnownComments);
  if (start < known.closedUntil) return true;
  if (known.unclosed) return !known.unclosed.has(start);

  const open: number[] = [];
  for (let index = start; index < source.length; index++) {
    const character = source[index];
    if (character === '\\') index++;
    else if (character === '(') open.push(index);
    else if (character === ')') open.pop();
    if (open.length > options.maxDepth) throw new HeaderLimitError('maxDepth', options.maxDepth);
    if (open.length === 0) {
      known.closedUntil = index;
      return true;
    }
  }
  known.unclosed = new Set(open);
  return false;
}
