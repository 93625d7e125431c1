// Splits a report into paragraphs of fields. A blank line ends a paragraph.
import type { Span } from '../../index.js';
import { fieldNameAt, findValueStart } from '../../parser/block/lines.js';
import { type Report, SHARED_CODES } from './defects.js';

/** A field of a report. Its offsets point into the report's text. */
export interface ReportField extends Span {
  /** The name in lower case. */
  readonly key: string;
  /** The whole field, with its name. The second and later lines are indented. */
  readonly lines: string[];
  end: number;
}

const LINE = /([^\r\n]*)(?:\r{0,2}\n|\r|$)/g;
const USUAL_NAME = /^[a-z][\w.-]*$/i;

/** The unfolded and trimmed value of a field. */
export function valueOf({ lines }: ReportField): string {
  const text = lines.join('');
  return text.slice(text.indexOf(':') + 1).trim();
}

/** The name of the field that starts on a line, in lower case. */
function findKey(line: string, open: ReportField | undefined): string | undefined {
  const name = fieldNameAt(line.replace(/^\ufeff/, ''), 0);
  if (name === null) return undefined;
  // A server's reply may go on with "<ann@example.org>: unknown" or "https://example.org".
  const isReply =
    open?.key === 'diagnostic-code' && (!USUAL_NAME.test(name) || line.startsWith('//', findValueStart(line, 0)));
  return isReply ? undefined : name.toLowerCase();
}

/** Repair: some servers copy a reply of several lines without indenting it, or break the line after a type. */
function mayLoseIndent({ key, lines }: ReportField): boolean {
  return key === 'diagnostic-code' || /[:;]\s*$/.test(lines.at(-1) ?? '');
}

/** Reads one line. It returns the field that the line starts or continues, or undefined if the line is skipped. */
function readLine(line: string, span: Span, open: ReportField | undefined, report: Report): ReportField | undefined {
  const isIndented = /^[ \t]/.test(line);
  const key = isIndented ? undefined : findKey(line, open);
  if (key !== undefined) return { key, lines: [line], ...span };
  if (!open || !(isIndented || mayLoseIndent(open))) {
    if (line.trim() !== '') report(SHARED_CODES.notAField, span);
    return undefined;
  }
  if (!isIndented) report(SHARED_CODES.lostIndent, span);
  open.lines.push(isIndented ? line : ` ${line}`);
  open.end = span.end;
  return open;
}

/** The paragraphs of a report that hold at least one field. */
export function readParagraphs(text: string, report: Report): ReportField[][] {
  const paragraphs: ReportField[][] = [];
  let paragraph: ReportField[] = [];
  let open: ReportField | undefined;
  // The last match is always empty, so it ends the last paragraph.
  for (const { 1: line = '', index: start } of text.matchAll(LINE)) {
    open = line === '' ? undefined : readLine(line, { start, end: start + line.length }, open, report);
    if (open && open !== paragraph.at(-1)) paragraph.push(open);
    if (line === '' && paragraph.length > 0) {
      paragraphs.push(paragraph);
      paragraph = [];
    }
  }
  return paragraphs;
}

/** The text from the first of some fields to the last. */
export function spanOf(fields: readonly ReportField[]): Span {
  return { start: fields[0]?.start ?? 0, end: fields.at(-1)?.end ?? 0 };
}
