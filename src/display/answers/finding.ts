import type { Statement } from './answer.js';

/** The names of two filters that write some of the same fields. */
export const RSPAMD = 'Rspamd';
export const UNNAMED_FILTER = 'the spam filter';

/** What a field says of a message. Null if the field does not tell whether it is junk. */
export type Vote = 'junk' | 'not-junk' | 'unfiltered' | null;

/** One thing that a spam filter has left in the header. */
export interface Finding {
  /** Who says so, as it reads after "according to". */
  readonly filter: string;
  readonly vote: Vote;
  readonly statement: Statement;
  /** Whether it tells where the message went. That outweighs every score. */
  readonly isDecisive?: boolean;
  /** Whether it names the folder, and so gives no reason. */
  readonly isFolder?: boolean;
  /** Whether it speaks against the message, although it has no vote. */
  readonly isWarning?: boolean;
  /** Whether it may come from the sender's own scan. */
  readonly mayBeSenders?: boolean;
  /** Whether it is too ordinary to be an answer by itself. */
  readonly isAside?: boolean;
}
