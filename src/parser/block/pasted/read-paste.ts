// Finds the header in what a person has copied from a mail program or a ticket, and tidies it into a block.
import { BLOCK_DEFECTS } from '../../../diagnostics/catalog/block.js';
import type { CutBlock, FieldRepair } from '../cut-block.js';
import { fieldNameAt, startsWithMboxLine } from '../lines.js';
import { type Extent, findExtent } from './extent.js';
import { closeGaps, hasFieldsBelow } from './gaps.js';
import { isBlank, lineAt, type Paste, startsField, withoutPrefix, withPlainSpaces } from './lines.js';
import { findOwnBoundary, isFaultlessDate } from '../own-fields.js';

// Skipped lines stay in the block behind this bar. No parser takes them for fields, and a defect can point at them.
const BAR = '| ';
// A real `From ` line of an mbox has a time, or holds only an address.
const TIME_OR_LONE_ADDRESS = /\d:\d\d|^>?From [^\s@]+@\S+\s*$/;

/** A field with its folds, or a line that is not a field. */
interface TidyLine {
  /** The field's name in lower case, or null. */
  readonly key: string | null;
  /** Where the line starts in the paste. */
  readonly start: number;
  /** With its line end. */
  text: string;
  hasLostIndent: boolean;
}

/** A block of a paste, without its prefix and with its folds restored. */
interface Candidate {
  readonly extent: Extent;
  readonly lines: readonly TidyLine[];
}

/** A block in the characters of the paste's view. */
type PastedBlock = CutBlock & { readonly content: string };

/** The lead that the lines of a block share. A selection that starts at the first letter leaves it off the first line. */
function findPrefix({ first, lines }: Extent): string {
  const later = lines.slice(1);
  const indent = later.find(({ text }) => /^From: .*@/.test(text))?.lead ?? '';
  const isShared = first.lead === '' && /^[ \t]+$/.test(indent) && later.every(({ lead }) => lead.startsWith(indent));
  return isShared ? indent : first.lead;
}

function tidy(extent: Extent): Candidate {
  const prefix = findPrefix(extent);
  const lines: TidyLine[] = [];
  let previous = '';
  for (const line of extent.lines) {
    const text = withoutPrefix(line, prefix);
    const open = lines.at(-1);
    const isIndented = /^[ \t]/.test(text);
    if (!open || text.startsWith('--') || startsField(text, previous)) {
      const key = fieldNameAt(text, 0)?.toLowerCase() ?? null;
      lines.push({ key, start: line.start, text: text + line.lineEnd, hasLostIndent: false });
      previous = text;
    } else {
      previous = isIndented ? text : ` ${text}`;
      open.text += previous + line.lineEnd;
      open.hasLostIndent ||= !isIndented;
    }
  }
  return { extent, lines };
}

function valueOf({ lines }: Candidate, key: string): string | undefined {
  const text = lines.find((line) => line.key === key)?.text;
  return text && withPlainSpaces(text.slice(text.indexOf(':') + 1)).trim();
}

/** Some real bounces have no more than this. A forwarded ticket has Sent, or a date that is written for people. */
function hasFromAndDate(candidate: Candidate): boolean {
  return valueOf(candidate, 'from') !== undefined && isFaultlessDate(valueOf(candidate, 'date') ?? '');
}

/** Whether a block has fields that only a server or a mail program writes. */
function hasMachineFields({ lines }: Candidate): boolean {
  const has = (key: string): boolean => lines.some((line) => line.key === key);
  return has('received') || (has('from') && (has('message-id') || has('content-type')));
}

/** Whether a block is only a title such as `Headers:`. */
function isTitle({ lines }: Candidate): boolean {
  return lines.every(({ text }) => /^[^:]*:\s*$/.test(text));
}

/** The block that is the real header, else the first block. Only blocks that start within `limit` are looked at. */
function chooseBlock(paste: Paste, limit: number): Candidate | null {
  let first: Candidate | null = null;
  let isAtTop = true;
  for (let extent = findExtent(paste, 0, limit); extent;) {
    const candidate = tidy(extent);
    if (hasMachineFields(candidate)) return tidy(closeGaps(paste, extent));
    if (isAtTop && hasFromAndDate(candidate)) return candidate;
    first ??= candidate;
    isAtTop &&= isTitle(candidate);
    extent = extent.bodyOffset === null ? null : findExtent(paste, extent.bodyOffset, limit);
  }
  return first;
}

/** The lines before `end` that hold text, each without its lead. */
function linesAbove(paste: Paste, end: number): string[] {
  const lines: string[] = [];
  for (let line = lineAt(paste, 0); line && line.start < end; line = lineAt(paste, line.next))
    if (!isBlank(line, line.lead)) lines.push(line.text + line.lineEnd);
  return lines;
}

/** Whether a skipped line would pass for something else. A greeting is reported like any line that is not a field. */
function needsBar(line: string): boolean {
  // "From my inbox" would pass for the line that starts a message in an mbox, which is not reported.
  if (startsWithMboxLine(line) && !TIME_OR_LONE_ADDRESS.test(line)) return true;
  return fieldNameAt(line, 0) !== null || line.startsWith(BAR);
}

function hasAfterColon({ key, text }: TidyLine, space: string): boolean {
  return key !== null && text.startsWith(`:${space}`, key.length);
}

/** No mailer writes a no-break space right after the colon, or anywhere in Received or Date. */
function hasMisplaced(line: TidyLine, space: string): boolean {
  return line.key === 'received' || line.key === 'date' ? line.text.includes(space) : hasAfterColon(line, space);
}

/** The no-break space that stands for every space in these lines, or null if their spaces are as they were sent. */
function findFalseSpace(lines: readonly TidyLine[], { isBytes }: Paste): string | null {
  // In UTF-8 the byte A0 also ends letters such as à, so it is a space only where it follows a colon.
  const isUtf8 = isBytes && !lines.some((line) => hasAfterColon(line, '\xa0'));
  const space = isUtf8 ? '\xc2\xa0' : '\xa0';
  return lines.some((line) => hasMisplaced(line, space)) ? space : null;
}

function listRepairs({ extent, lines }: Candidate, hasFalseSpaces: boolean): FieldRepair[] {
  const repairs: FieldRepair[] = [];
  if (extent.isDoubleSpaced) repairs.push({ field: 0, type: BLOCK_DEFECTS.doubleSpaced });
  if (extent.hasGaps) repairs.push({ field: 0, type: BLOCK_DEFECTS.blankLineInHeader });
  if (findPrefix(extent) !== extent.first.lead) repairs.push({ field: 0, type: BLOCK_DEFECTS.indentedFields });
  if (hasFalseSpaces) repairs.push({ field: 0, type: BLOCK_DEFECTS.noBreakSpaces });
  lines
    .filter(({ key }) => key !== null)
    .forEach(({ hasLostIndent }, field) => {
      if (hasLostIndent) repairs.push({ field, type: BLOCK_DEFECTS.lostIndent });
    });
  return repairs;
}

/** Where a line of `candidate` starts in the paste, given where it starts in the candidate's own text. */
function toPasteOffset({ lines }: Candidate, offset: number): number {
  let length = 0;
  return (lines.find(({ text }) => (length += text.length) > offset) as TidyLine).start;
}

/** The block that a candidate makes, without the text above it. */
function toBlock(candidate: Candidate, paste: Paste): PastedBlock {
  const text = candidate.lines.map((line) => line.text).join('');
  const boundary = findOwnBoundary(text, '\n');
  const header = text.slice(0, boundary);
  const falseSpace = findFalseSpace(candidate.lines, paste);
  const ending = hasFieldsBelow(paste, candidate.extent) ? BLOCK_DEFECTS.fieldsBelowHeader : undefined;
  return {
    content: falseSpace ? header.replaceAll(falseSpace, ' ') : header,
    lineEnd: '\n',
    repairs: listRepairs(candidate, falseSpace !== null),
    ...(boundary === undefined
      ? { bodyOffset: candidate.extent.bodyOffset, ending }
      : { bodyOffset: toPasteOffset(candidate, boundary), ending: BLOCK_DEFECTS.missingBlankLine }),
  };
}

/** Finds the header in a paste and tidies it. A header that starts after `limit` is not found. */
export function cutPastedBlock(paste: Paste, limit: number): PastedBlock {
  const chosen = chooseBlock(paste, limit);
  if (!chosen) return { content: linesAbove(paste, Infinity).join(''), lineEnd: '\n', bodyOffset: null };
  const block = toBlock(chosen, paste);
  const above = linesAbove(paste, chosen.extent.first.start);
  if (!above.some(needsBar)) return { ...block, content: above.join('') + block.content };
  const skipped = above.map((line) => ` ${line.startsWith(BAR) ? '' : BAR}${line}`);
  return { ...block, content: skipped.join('') + block.content, startsWithSkippedText: true };
}
