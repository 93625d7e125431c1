// Removes a field so that it is gone for other parsers too, or refuses if that would change the body.
import { cutHeaderBlock } from '../block/block-end.js';
import { fieldNameAt, forEachLine, withoutLineEnd } from '../block/lines.js';
import { findOwnBoundary } from '../block/own-fields.js';
import { fromView } from '../block/units.js';
import { keyOf, type Line, type MessageLines, refuseLine } from './message-lines.js';
import { hasLoneCr, isHiddenField, lenientKeyOf, splitAtLoneCr } from './other-readers.js';
import type { Picker } from './pick-fields.js';

/**
 * Removes the fields that Python finds by ending a line at a lone CR: `A: 1\rBcc: x\n` becomes `A: 1\n`. Returns null if
 * the whole line must go.
 */
function removeHiddenFields(original: MessageLines, line: Line, picks: Picker): Line | null {
  const end = withoutLineEnd(line.text, 0, line.text.length);
  const [first = '', ...others] = splitAtLoneCr(line.text.slice(0, end));
  if (others.length === 0) return line;
  if (picks({ text: first })) return null;
  const kept = others.filter((text) => !(isHiddenField(text) && picks({ text })));
  if (kept.length === others.length) return line;
  const text = first + kept.join('') + line.text.slice(end);
  if (lenientKeyOf(text) !== lenientKeyOf(line.text))
    throw refuseLine(original, line, 'has a lone CR, and what is left of the line would be read as another field');
  return picks({ text }) ? null : { ...line, text, isChanged: true };
}

/** In a later line, CR CR and a byte-order mark are text. In the first line, they can read as the blank line. */
function assertSafeOnTop(original: MessageLines, line: Line | undefined): void {
  if (!line || line === original.lines[0]) return;
  if (cutHeaderBlock(fromView(line.text, original.message), Infinity).bodyOffset !== null)
    throw refuseLine(original, line, 'would become the first line, where it would end the header');
}

/** Without the field that it hid, a Content-Type may name a boundary that stands among the fields. */
function assertNoNewBoundary(original: MessageLines, lines: readonly Line[]): void {
  const changed = lines.find((line) => line.isChanged && keyOf(line) === 'content-type');
  if (changed && findOwnBoundary(lines.map(({ text }) => text).join(''), original.cut.lineEnd) !== undefined)
    throw refuseLine(original, changed, 'would name a boundary that turns fields into body text');
}

/** For each line, what is left of it after the removal; null if nothing is left. */
export function removeFromLines(original: MessageLines, lines: readonly Line[], picks: Picker): (Line | null)[] {
  return lines.map((line) => {
    if (picks(line)) return null;
    return hasLoneCr(line.text) ? removeHiddenFields(original, line, picks) : line;
  });
}

/** The picked fields that mailparser or Python would find in the disputed text. */
function findDisputedFields(original: MessageLines, lines: readonly Line[], picks: Picker): Line[] {
  const { cut, disputed, endsAtBoundary, span } = original;
  // To mailparser, lines that end in CR are one line, whose name reaches to its first colon.
  const isNameOpen = cut.lineEnd === '\r' && !(lines[0] && keyOf(lines[0]));
  const readings: Line[] = [];
  if (isNameOpen)
    readings.push({ start: lines[0]?.start ?? span.end, text: lines.map(({ text }) => text).join('') + disputed });
  forEachLine(disputed, '\n', (start, end) => {
    const line = disputed.slice(start, end);
    const hidden = endsAtBoundary ? splitAtLoneCr(line).slice(1).filter(isHiddenField) : [];
    for (const text of [line, ...hidden]) readings.push({ start: span.end + start, text });
  });
  return readings.filter(picks);
}

/** The first of these disputed fields that a blank line above the first boundary would not safely leave to the part. */
function findUnsafeField({ cut, disputed, endsAtBoundary }: MessageLines, fields: readonly Line[]): Line | undefined {
  if (!endsAtBoundary || (cut.lineEnd === '\r' && disputed.includes('\n'))) return fields[0];
  if (fieldNameAt(disputed, 0) === null) return undefined;
  // If the boundary is also a field, all the other parsers read on. A Bcc below it would only be moved into the body.
  return fields.find(({ text }) => !lenientKeyOf(text)?.startsWith('content-'));
}

/**
 * Checks the `lines` that are left when the picked fields are gone, and the text below them. Returns true if a blank line
 * must be added above the first boundary. Throws a RangeError if some parser would still find such a field.
 */
export function checkRemoval(original: MessageLines, lines: readonly Line[], picks: Picker): boolean {
  assertSafeOnTop(original, lines[0]);
  assertNoNewBoundary(original, lines);
  const fields = findDisputedFields(original, lines, picks);
  const field = findUnsafeField(original, fields);
  if (field) throw refuseLine(original, field, 'is a field to some parsers and body text to others');
  return fields.length > 0;
}
