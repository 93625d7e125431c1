// RFC 5256 section 2.1. The text is never cut until the end, so that the work is linear.
import { decodeWords } from '../index.js';
import { ANY_PREFIX, skip, withSingleSpaces } from './subject-prefixes.js';

// subj-blob = "[" *BLOBCHAR "]" *WSP
const BLOB = /\[[^[\]]*\] ?/y;
const SPACE = / /y;
const FORWARD_OPENER = /\[fwd:/iy;
const FORWARD_TRAILER = '(fwd)';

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

/** Skips prefixes and list tags. A tag that is all that is left stays. */
function skipLeaders(text: string, from: number, end: number): number {
  for (let start = skip(SPACE, text, from); ;) {
    const afterPrefix = Math.min(skip(ANY_PREFIX, text, start), end);
    const next = afterPrefix > start ? afterPrefix : skip(BLOB, text, start);
    if (next === start || (afterPrefix <= start && next >= end)) return start;
    start = next;
  }
}

/** The subject for threading: decoded, without reply and forward prefixes or list tags. Its letter case stays. */
export function baseSubject(subject: string): string {
  const text = withSingleSpaces(decodeWords(subject));
  for (let [start, end] = [0, text.length]; ; [start, end] = [skip(FORWARD_OPENER, text, start), end - 1]) {
    end = skipTrailers(text, start, end);
    start = skipLeaders(text, start, end);
    if (start >= end || skip(FORWARD_OPENER, text, start) === start || text[end - 1] !== ']')
      return text.slice(start, end);
  }
}
