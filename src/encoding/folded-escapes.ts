// Repair: some mailers fold a long Q word anywhere, even inside an escape such as `=C3`.
// Only a fold counts. A plain space does not, because a careless mailer also writes `=?UTF-8?Q?total= 42?=`.
import { lazyPattern } from '../diagnostics/lazy.js';
import { MIME_PART_PATTERN } from './encoded-word-pattern.js';
import { removeSpace } from './white-space.js';

// An "=" with a raw space before it is an equals sign.
const FOLDED_ESCAPE = /(?<! )=(?:\r?\n[ \t]+[\da-f]{2}|[\da-f]\r?\n[ \t]+[\da-f])/gi;
const getEncodedWords = /* @__PURE__ */ lazyPattern(MIME_PART_PATTERN, 'g');

const hasFoldedEscape = (text: string): boolean => text.search(FOLDED_ESCAPE) >= 0;

/** The text of a Q word, with each escape that a fold has split in one piece again. */
export function closeFoldedEscapes(text: string): string {
  return text.replace(FOLDED_ESCAPE, removeSpace);
}

/** Consumers unfold text before it is decoded. This gives a word its folds back if it was `written` with one in an escape. */
export function restoreFoldedEscapes(unfolded: string, written: string): string {
  if (!written.includes('\n') || !hasFoldedEscape(written)) return unfolded;
  const originals = written.match(getEncodedWords()) ?? [];
  let index = 0;
  return unfolded.replace(getEncodedWords(), (word) => {
    const original = originals[index++] ?? '';
    return hasFoldedEscape(original) && removeSpace(original) === removeSpace(word) ? original : word;
  });
}
