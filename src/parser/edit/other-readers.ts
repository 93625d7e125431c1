// How other parsers read a damaged header. The editor must not leave a field behind that any of them would find.
//
//                           Python's email           mailparser          postal-mime
// A lone CR                 ends a line              is text             is text
// CR CR LF                  is a line end and a      is text, so it is   is one line end
//                           blank line               not a blank line
// A line without a colon    starts the body          is skipped          starts the body
// Space around a name       starts the body          is trimmed          is kept, or starts the body
import { fieldNameAt } from '../block/lines.js';

// Control characters, white space, and the bytes of a no-break space or a byte-order mark.
const PAD = String.raw`\0- \s\x85\xc2\xef\xbb\xbf`;
const PADDED_NAME = /* @__PURE__ */ new RegExp(`^[${PAD}]*([!-9;-~]+)[${PAD}]*:`);
const ANY_NAME = /* @__PURE__ */ new RegExp(`^[${PAD}]*([^:${PAD}](?:[^:]*[^:${PAD}])?)[${PAD}]*:`);
const LONE_CR = /\r(?![\n \t])/;
const BEFORE_LONE_CR = /(?=\r(?![\n \t]))/;

/** The name, in lower case, that a parser finds if it trims the text before the first colon; null if it finds none. */
export function lenientKeyOf(line: string): string | null {
  return PADDED_NAME.exec(line)?.[1]?.toLowerCase() ?? null;
}

/** The trimmed text before the first colon, whatever it holds; null if there is none. mailparser takes it as a name. */
export function anyNameOf(line: string): string | null {
  return ANY_NAME.exec(line)?.[1] ?? null;
}

/** Whether Python may start a new line inside this one. Real lines have no lone CR, and this is faster than a split. */
export function hasLoneCr(line: string): boolean {
  return LONE_CR.test(line);
}

/** Splits a line where Python starts a new line. Each segment after the first starts with its CR. */
export function splitAtLoneCr(line: string): string[] {
  return line.split(BEFORE_LONE_CR);
}

/** Whether a segment after a lone CR has the form of a field. */
export function isHiddenField(segment: string): boolean {
  return lenientKeyOf(segment) !== null;
}

function isStrictField(text: string): boolean {
  const name = fieldNameAt(text, 0);
  return name !== null && text[name.length] === ':';
}

/** Whether Python starts the body inside the line, because text that is not a field follows a lone CR. */
export function hidesBodyStart(line: string): boolean {
  if (!hasLoneCr(line)) return false;
  const [, ...others] = splitAtLoneCr(line.replace(/\r$/, ''));
  return others.some((segment) => !isStrictField(segment.slice(1)));
}

/** Whether every parser reads the line as a field and goes on with the header after it. */
export function isFieldForAll(line: string): boolean {
  return isStrictField(line) && !hidesBodyStart(line);
}
