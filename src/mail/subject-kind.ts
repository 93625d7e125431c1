import { decodeWords } from '../index.js';
import {
  ANY_PREFIX,
  FORWARD_OPENER,
  FORWARD_TRAILER,
  REPLY_PREFIX,
  skip,
  TAG,
  withSingleSpaces,
} from './subject-prefixes.js';

/**
 * Whether a subject is that of a reply or of a forward. The first prefix after any tags decides, so `[crew] Re: Fwd: Plan`
 * is a reply. A subject with no prefix is a forward if it ends in `(fwd)`.
 */
export function subjectKind(subject: string | undefined): 'reply' | 'forward' | null {
  const text = withSingleSpaces(decodeWords(subject ?? ''));
  for (let start = 0; ;) {
    const standsHere = (pattern: RegExp): boolean => skip(pattern, text, start) > start;
    if (standsHere(REPLY_PREFIX)) return 'reply';
    if (standsHere(ANY_PREFIX) || (standsHere(FORWARD_OPENER) && text.endsWith(']'))) return 'forward';
    if (!standsHere(TAG)) return text.toLowerCase().endsWith(FORWARD_TRAILER) ? 'forward' : null;
    start = skip(TAG, text, start);
  }
}
