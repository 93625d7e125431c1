// X-Priority   1 (Highest) to 5 (Lowest)
// Importance   "low" / "normal" / "high"   (RFC 2156 section 5.3.4)
// Priority     "normal" / "non-urgent" / "urgent"
import * as s from '../syntax/index.js';

/** How urgent the sender calls a message. */
export type Priority = 'high' | 'normal' | 'low';

// Mailers mix the three vocabularies up, so each field reads them all.
// prettier-ignore
const PRIORITIES = {
  1: 'high', 2: 'high', high: 'high', highest: 'high', urgent: 'high',
  3: 'normal', normal: 'normal', medium: 'normal',
  4: 'low', 5: 'low', low: 'low', lowest: 'low', 'non-urgent': 'low',
} as const;

type Spelling = `${keyof typeof PRIORITIES}`;

function spelledAs(spellings: Record<Priority, Spelling>): s.Piece<Priority | null> {
  const word = s.oneOf(Object.keys(PRIORITIES) as Spelling[]);
  return s.convert(
    word,
    (spelling): Priority => PRIORITIES[spelling],
    (level) => spellings[level],
  );
}

/** X-Priority. */
export const xPriority = s.grammar('priority', { priority: spelledAs({ high: '1', normal: '3', low: '5' }) });

/** Importance. */
export const importance = s.grammar('priority', {
  priority: spelledAs({ high: 'high', normal: 'normal', low: 'low' }),
});

/** Priority. */
export const priority = s.grammar('priority', {
  priority: spelledAs({ high: 'urgent', normal: 'normal', low: 'non-urgent' }),
});
