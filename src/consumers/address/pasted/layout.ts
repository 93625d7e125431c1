// The layout of a paste is a copy of its text in which these characters show the rows and cells. Every step that makes
// it replaces text by text of the same length, so offsets hold.
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { createRowStore } from '../../helpers/lookahead.js';

/** Ends a row. */
export const ROW_BREAK = '\n';

/** Ends a row, and the group that is open. */
export const GROUP_END = '\r';

/** Ends a cell. */
export const CELL_BREAK = '\t';

/** Stands between a name and its address, for a mark such as the colon in `Ann: ann@example.com`. */
export const LABEL_END = '\v';

/** Stands for a `"`, `<` or `:` that is only text. */
export const TEXT_MARK = '\ufdd0';

/** The regex source for the start of an address without brackets, up to its `@`. It may have a space after a dot. */
export const BARE_ADDRESS = String.raw`(?:[^\s@<>,;]{1,99}\. )?[^\s@<>,;]{0,99}@`;

/** As many spaces as the text has characters. */
export const blank = (text: string): string => ' '.repeat(text.length);

/** `mark`, after the spaces that make it as long as `text`. */
export const markFor = (text: string, mark: string): string => mark.padStart(text.length);

/** The layout of the paste that is being read. */
export function layoutOf(tokens: TokenIterator): string {
  return tokens.remember(createRowStore).rows ?? tokens.source;
}

/** Where a parse notes that its paste had column titles. Pass it to `tokens.remember`. */
export const createTitleStore = (): { hasTitles?: boolean } => ({});
