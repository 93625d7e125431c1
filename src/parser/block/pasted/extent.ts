// Finds the lines that belong to one block of a paste.
import {
  hasCommonName,
  isBlank,
  isFence,
  lineAt,
  type Paste,
  type PastedLine,
  startsBlock,
  startsField,
  withoutPrefix,
  withPlainSpaces,
} from './lines.js';

const BACKTICKS = '```';
// The start of a sentence or a greeting, such as "Here are the headers" or "Hello".
const SENTENCE = /^[A-Z][a-z]*(?:[ ,.!]|$)/;
// A mailer does not fold a line of prose that is shorter than this.
const FULL_LINE_LENGTH = 60;
// So many double-spaced lines are no accident. The bound also keeps the search linear.
const SURELY_DOUBLE_SPACED = 20;
// A line such as `a:b:c` may start a block of its own, which looks ahead again. The bound keeps that linear.
const MOST_BLOCK_STARTS_IN_A_VALUE = 3;

/** The lines of one block in a paste. */
export interface Extent {
  /** The first of `lines`. It is a field, and its lead is the prefix of the block. */
  readonly first: PastedLine;
  readonly lines: readonly PastedLine[];
  /** Where the text after the block starts in the paste. Null if the paste ended first. */
  readonly bodyOffset: number | null;
  readonly isDoubleSpaced: boolean;
  /** Whether a code fence opens above the block. */
  readonly isFenced: boolean;
  /** Whether blank lines stood between some of its fields. */
  readonly hasGaps?: boolean;
}

/** Takes lines up to a blank line or a code fence. In a chat program, a closing fence may end the last line itself. */
export function readSingleSpaced(paste: Paste, first: PastedLine, isFenced: boolean): Extent {
  const lines: PastedLine[] = [];
  let line: PastedLine | null = first;
  for (; line && !isBlank(line, first.lead) && !isFence(line, first.lead); line = lineAt(paste, line.next)) {
    const text = line.text.trimEnd();
    if (isFenced && text.endsWith(BACKTICKS)) {
      lines.push({ ...line, text: text.slice(0, -BACKTICKS.length) });
      break;
    }
    lines.push(line);
  }
  return { first, lines, bodyOffset: line?.lineEnd ? line.next : null, isDoubleSpaced: false, isFenced };
}

/** The line after `line` and one blank line, if it stands alone too: no further line of text touches it. */
function findNextSpaced(paste: Paste, line: PastedLine, prefix: string): PastedLine | null {
  const holdsText = (other: PastedLine | null): other is PastedLine =>
    other !== null && !isBlank(other, prefix) && !isFence(other, prefix);
  const gap = lineAt(paste, line.next);
  const next = gap && isBlank(gap, prefix) ? lineAt(paste, gap.next) : null;
  return holdsText(next) && !holdsText(lineAt(paste, next.next)) ? next : null;
}

function isFollowedByWideGap(paste: Paste, line: PastedLine, prefix: string): boolean {
  const gap = lineAt(paste, line.next);
  const after = gap && lineAt(paste, gap.next);
  return after !== null && isBlank(after, prefix);
}

/**
 * The double-spaced lines from `first` on that have lost their indent. There are none if `first` starts the body. Only
 * what follows can tell: more fields, or the wider gap that the header's own blank line has become.
 */
function takeUnindented(paste: Paste, first: PastedLine, previous: string, prefix: string): PastedLine[] {
  if (/[;,]$/.test(previous.trimEnd())) return [first];
  if (previous.length < FULL_LINE_LENGTH && SENTENCE.test(withPlainSpaces(first.text))) return [];
  const lines: PastedLine[] = [];
  let blockStarts = 0;
  for (let line = first; !line.text.startsWith('--');) {
    if (startsBlock(line.text) && ++blockStarts > MOST_BLOCK_STARTS_IN_A_VALUE) break;
    lines.push(line);
    const next = findNextSpaced(paste, line, prefix);
    if (!next) return isFollowedByWideGap(paste, line, prefix) ? lines : [];
    if (startsField(next.text, line.text)) return hasCommonName(next.text) ? lines : [];
    line = next;
  }
  return [];
}

/** Where the body starts after the `last` line of a double-spaced block: after a fence, or up to three blank lines. */
function skipSpacing(paste: Paste, last: PastedLine, prefix: string): number | null {
  let bodyOffset: number | null = null;
  let line = lineAt(paste, last.next);
  for (let count = 0; count < 3 && line?.lineEnd; count++, line = lineAt(paste, line.next)) {
    if (isFence(line, prefix)) return line.next;
    if (!isBlank(line, prefix)) break;
    bodyOffset = line.next;
  }
  return bodyOffset;
}

/** Takes lines that each have a blank line after them. Null if they look more like one field and a body. */
function readDoubleSpaced(paste: Paste, first: PastedLine, isFenced: boolean): Extent | null {
  const prefix = first.lead;
  const lines = [first];
  const fields = [first.text];
  let last = first;
  for (let line; (line = findNextSpaced(paste, last, prefix)); last = lines.at(-1) as PastedLine) {
    const [text, previous] = [withoutPrefix(line, prefix), withoutPrefix(last, prefix)];
    if (startsField(text, previous)) fields.push(text);
    else if (!/^[ \t]/.test(text)) {
      const unindented = takeUnindented(paste, line, previous, prefix);
      if (unindented.length === 0) break;
      for (const taken of unindented) lines.push(taken);
      continue;
    }
    lines.push(line);
  }
  const isHeader =
    fields.length > 2 || fields.filter(hasCommonName).length === 2 || lines.length >= SURELY_DOUBLE_SPACED;
  if (!isHeader) return null;
  return { first, lines, bodyOffset: skipSpacing(paste, last, prefix), isDoubleSpaced: true, isFenced };
}

/** The first block that starts between `from` and `limit`, or null. */
export function findExtent(paste: Paste, from: number, limit: number): Extent | null {
  let isFenced = false;
  for (let line = lineAt(paste, from); line && line.start <= limit; line = lineAt(paste, line.next)) {
    const opensFence = line.text.startsWith(BACKTICKS);
    isFenced ||= opensFence;
    const first = opensFence ? { ...line, text: line.text.slice(BACKTICKS.length) } : line;
    if (startsBlock(first.text))
      return readDoubleSpaced(paste, first, isFenced) ?? readSingleSpaced(paste, first, isFenced);
  }
  return null;
}
