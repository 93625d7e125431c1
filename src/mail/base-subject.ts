// RFC 5256 section 2.1. Only two offsets move, and the text is cut once at the end. That keeps the work linear.
import { decodeWords } from '../index.js';
import { ANY_PREFIX, FORWARD_OPENER, FORWARD_TRAILER, skip, TAG, withSingleSpaces } from './subject-prefixes.js';

const SPACE = / /y;

/** Moves the end back over spaces and `(fwd)`. */
function skipTrailers(text: string, start: number, from: number): number {
  for (let end = from; ;) {
    if (end > start && text[end - 1] === ' ') end--;
    else if (
      end - FORWARD_TRAILER.length >= start &&
      text.slice(end - FORWARD_TRAILER.length, end).toLowerCase() === FORWARD_TRAILER
    )
      end -= FORWARD_TRAILER.length;
    else return end;
  }
}

/** Moves the start over prefixes and tags. If only a tag is left, as in `Re: [Plan]`, that tag stays. */
function skipLeaders(text: string, from: number, end: number): number {
  for (let start = skip(SPACE, text, from); ;) {
    const afterPrefix = Math.min(skip(ANY_PREFIX, text, start), end);
    const next = afterPrefix > start ? afterPrefix : skip(TAG, text, start);
    if (next === start || (afterPrefix <= start && next >= end)) return start;
    start = next;
  }
}

/**
 * The subject without its tags and prefixes: `[crew] Re: Fwd: Plan` gives `Plan`. Encoded words are decoded, and the
 * letter case is kept. Undefined gives `''`.
 */
export function baseSubject(subject: string | undefined): string;
/** The subject without its tags and prefixes: `[crew] Re: Fwd: Plan` gives `Plan`. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- `Parameters<typeof baseSubject>` must stay narrow.
export function baseSubject(subject: string): string;
export function baseSubject(subject = ''): string {
  const text = withSingleSpaces(decodeWords(subject));
  for (let [start, end] = [0, text.length]; ; [start, end] = [skip(FORWARD_OPENER, text, start), end - 1]) {
    end = skipTrailers(text, start, end);
    start = skipLeaders(text, start, end);
    if (start >= end || skip(FORWARD_OPENER, text, start) === start || text[end - 1] !== ']')
      return text.slice(start, end);
  }
}
