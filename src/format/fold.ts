// Line lengths: RFC 5322 section 2.1.1, and RFC 2047 section 2 for lines with encoded words.
import { countOctets } from '../encoding/syntax.js';
import { isSpace } from '../encoding/white-space.js';

/** The length that a line should keep to. */
export const LINE_LENGTH = 78;

/** The length that a line with an encoded word should keep to. */
export const ENCODED_LINE_LENGTH = 76;

/** The length that no line may pass. */
export const MAX_LINE_OCTETS = 998;

/** A word with the white space before it: its own if it begins with any, else one space. */
export function spaced(word: string): string {
  return isSpace(word.charCodeAt(0)) ? word : ` ${word}`;
}

/** The words on one line. */
export function joinWords(words: readonly string[]): string {
  return words.map((word, index) => (index === 0 ? word : spaced(word))).join('');
}

/** Writes `Name:` and the words, and folds at the white space between them. */
export function foldField(name: string, words: readonly string[]): string {
  const lines: string[] = [];
  let line = `${name}:`;
  let isLineEncoded = false;
  words.map(spaced).forEach((word, index) => {
    const isEncoded = word.includes('=?');
    const limit = isEncoded || isLineEncoded ? ENCODED_LINE_LENGTH : LINE_LENGTH;
    // Python reads a value that starts on the second line with a leading space, so only the hard limit moves it there.
    if (index > 0 ? line.length + word.length > limit : line.length + countOctets(word) > MAX_LINE_OCTETS) {
      lines.push(line);
      line = '';
      isLineEncoded = false;
    }
    line += word;
    isLineEncoded ||= isEncoded;
  });
  lines.push(line);
  if (lines.some((text) => countOctets(text) > MAX_LINE_OCTETS)) {
    throw new RangeError(
      `The field ${name.slice(0, 40)} has a word that cannot be folded into lines of ${MAX_LINE_OCTETS} octets`,
    );
  }
  return lines.join('\r\n');
}

/** Puts `suffix` after the last word. */
export function appendToLast(words: string[], suffix: string): void {
  words.push((words.pop() ?? '') + suffix);
}

/** The room for an encoded word on the line of a field's name. */
export function roomAfter(name: string): number {
  return ENCODED_LINE_LENGTH - `${name}: `.length;
}
