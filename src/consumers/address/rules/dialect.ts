import type { DefectType } from '../../../diagnostics/defect.js';
import type { HeaderPartFactory } from '../../../parts/header-part-factory.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import type { WordRange } from '../../helpers/words.js';

/** The decisions that depend on where an address list comes from. The address consumers leave these to a dialect. */
export interface Dialect {
  /** Whether only a comma may separate two entries. If not, any separator will do, and none is a defect. */
  readonly needsCommas: boolean;
  /** The defect for white space or a comment beside a dot in an address. */
  readonly gapBesideDot: DefectType;
  /** Rewrites the value before it is split. The result must be as long as the value. */
  clean(value: string, tokens: TokenIterator): string;
  /** Whether the `<` or `:` at the cursor is only text, and so opens nothing. */
  isText(tokens: TokenIterator): boolean;
  /** The stretches of `words` that are addresses without angle brackets. */
  findAddresses(words: readonly HeaderPart[], tokens: TokenIterator): WordRange[];
  /** Merges the entries that describe one mailbox between them. */
  joinEntries(entries: readonly HeaderPart[], factory: HeaderPartFactory, tokens: TokenIterator): readonly HeaderPart[];
  /** Whether two parts lie in different columns of a table. */
  isColumnBreak(before: HeaderPart | undefined, after: HeaderPart | undefined, tokens: TokenIterator): boolean;
  /** Whether two parts lie in different rows of a table. */
  isRowBreak(before: HeaderPart, after: HeaderPart, tokens: TokenIterator): boolean;
}
