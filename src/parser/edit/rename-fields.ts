// Puts the value of a field under another name. The value is not decoded, so it survives in any charset.
import { isBlank } from '../../encoding/white-space.js';
import { foldField, MAX_LINE_OCTETS, spaced } from '../../format/fold.js';
import { assertFieldName } from '../grammar-registry.js';
import { assertRoomForField } from './add-fields.js';
import { countBytes, keyOf, type Line, type MessageLines, refuseLine } from './message-lines.js';
import { hasLoneCr, isHiddenField, splitAtLoneCr } from './other-readers.js';
import type { Picker } from './pick-fields.js';

/** Gives the text of a field with a new name in place of all that stands before its colon. */
export type Renamer = (field: string) => string;

/** Throws unless `newName` can be written. A line that the new name would take past 998 bytes is folded at the colon. */
export function createRenamer(original: MessageLines, newName: string): Renamer {
  assertFieldName('newName', newName);
  const head = foldField(newName, []);
  return (field) => {
    const valueStart = field.indexOf(':') + 1;
    const value = field.slice(valueStart);
    const [firstLine = ''] = value.split(/[\r\n]/, 1);
    const room = MAX_LINE_OCTETS - countBytes(original, firstLine);
    const needsFold = valueStart <= room && head.length > room && !isBlank(firstLine);
    return needsFold ? head + original.lineEnd + spaced(value) : head + value;
  };
}

/** The result is a plain field, so it need not stay on top. */
function renameLine({ text, start, signedLines }: Line, rename: Renamer): Line {
  return { text: rename(text), start, isChanged: true, signedLines };
}

/** Renames the fields that Python finds by ending a line at a lone CR. They stay as hidden as they were. */
function renameHiddenFields(line: Line, picks: Picker, rename: Renamer): Line {
  const [first = '', ...others] = splitAtLoneCr(line.text);
  const text = first + others.map((segment) => (picks({ text: segment }) ? `\r${rename(segment)}` : segment)).join('');
  return text === line.text ? line : { ...line, text, isChanged: true };
}

/** Whether the field that starts the line is picked, with its value as we read it or as Python does. */
function isStartPicked(line: Line, picks: Picker): boolean {
  if (picks(line)) return true;
  if (!hasLoneCr(line.text)) return false;
  const [first = '', ...others] = splitAtLoneCr(line.text);
  return !others.every(isBlank) && picks({ text: first });
}

/** The lines, in which the picked fields have the new name. */
export function renameInLines(lines: readonly Line[], picks: Picker, rename: Renamer): Line[] {
  return lines.map((old) => {
    const line = isStartPicked(old, picks) ? renameLine(old, rename) : old;
    return hasLoneCr(line.text) ? renameHiddenFields(line, picks, rename) : line;
  });
}

/** The lines, with a copy below each picked field. Text that only other parsers read as a field is not copied. */
export function copyInLines(original: MessageLines, lines: readonly Line[], picks: Picker, rename: Renamer): Line[] {
  const copied = lines.flatMap((line) => {
    if (keyOf(line) === null || !picks(line)) return line;
    if (hasLoneCr(line.text) && splitAtLoneCr(line.text).slice(1).some(isHiddenField))
      throw refuseLine(original, line, 'hides another field behind a lone CR, which a copy would repeat');
    return [line, renameLine(line, rename)];
  });
  if (copied.length > lines.length) assertRoomForField(original, lines);
  return copied;
}
