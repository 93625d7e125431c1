// X-Priority   1 (Highest) to 5 (Lowest)
// Importance   "low" / "normal" / "high"   (RFC 2156 section 5.3.4)
// Priority     "normal" / "non-urgent" / "urgent"
import type { Grammar } from '../index.js';
import type { ComposedHeader, Flat } from '../syntax/index.js';
import * as s from '../syntax/index.js';

/** How urgent a message is, in the sender's opinion. */
export type Priority = 'high' | 'normal' | 'low';

/** The value of an X-Priority, Importance or Priority field. `formatHeader` takes it too. */
export interface PriorityValue {
  /** How urgent the message is. `1 (Highest)`, `2` and `urgent` all give `high`. */
  readonly priority: Priority | null;
}

/** The result for X-Priority, Importance and Priority. */
export type PriorityHeader = ComposedHeader<'priority', Flat<PriorityValue>>;

// Mailers mix the three vocabularies up, so each field reads all three.
// prettier-ignore
const PRIORITIES = {
  1: 'high', 2: 'high', high: 'high', highest: 'high', urgent: 'high',
  3: 'normal', normal: 'normal', medium: 'normal',
  4: 'low', 5: 'low', low: 'low', lowest: 'low', 'non-urgent': 'low',
} as const;

type Spelling = `${keyof typeof PRIORITIES}`;

function writtenAs(spellings: Record<Priority, Spelling>): Required<Grammar<PriorityHeader, PriorityValue | string>> {
  const spell = (level: Priority): Spelling => {
    if (Object.hasOwn(spellings, level)) return spellings[level];
    throw new RangeError(`priority must be "high", "normal" or "low", not ${JSON.stringify(level)}`);
  };
  const word = s.oneOf(Object.keys(PRIORITIES) as Spelling[]);
  return s.grammar('priority', { priority: s.convert(word, (spelling): Priority => PRIORITIES[spelling], spell) });
}

/** X-Priority. It is written as `1`, `3` or `5`. */
export const xPriority = writtenAs({ high: '1', normal: '3', low: '5' });

/** Importance (RFC 2156). It is written as `high`, `normal` or `low`. */
export const importance = writtenAs({ high: 'high', normal: 'normal', low: 'low' });

/** Priority (RFC 2156). It is written as `urgent`, `normal` or `non-urgent`. */
export const priority = writtenAs({ high: 'urgent', normal: 'normal', low: 'non-urgent' });
