// Line lengths: RFC 5322 section 2.1.1, and RFC 2047 section 2 for lines with encoded words.
import { countOctets } from '../encoding/syntax.js';

/** The length that a line should keep to. */
export const LINE_LENGTH = 78;

/** The length that a line with an encoded word should keep to. */
const ENCODED_LINE_LENGTH = 76;

/** The length that no line may pass. */
const MAX_LINE_OCTETS = 998;

/** Writes `Name:` and the words with a space before each, and folds at those spaces. */
export function foldField(name: string, words: readonly string[]): string {
  const lines: string[] = [];
  let line = `${name}:`;
  let isLineEncoded = false;
  words.forEach((word, index) => {
    const isEncoded = word.startsWith('=?');
    const fits = line.length + 1 + word.length <= (isEncoded || isLineEncoded ? ENCODED_LINE_LENGTH : LINE_LENGTH);
    // Some readers mishandle a value that starts on the second line, so it does only where that helps.
    const foldHelps = index > 0 || word.length < LINE_LENGTH || line.length + 1 + countOctets(word) > MAX_LINE_OCTETS;
    if (!fits && foldHelps) {
      lines.push(line);
      line = '';
      isLineEncoded = false;
    }
    line += ` ${word}`;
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
