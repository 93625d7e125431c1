// Finds what is wrong with the lines of a block, without parsing any value.
import { BLOCK_DEFECTS } from '../../diagnostics/catalog/block.js';
import { logDefect } from '../../diagnostics/defect-log.js';
import type { Defect, Span } from '../../diagnostics/defect.js';
import type { CutBlock, FieldRepair } from './cut-block.js';
import { fieldNameAt, startsWithMboxLine } from './lines.js';
import type { FieldSplitter, RawField } from './split-fields.js';

// A line such as `h=From:To;` is a field by the grammar, but it is more likely part of a signature.
const ODD_NAME = /[=;]/;

/** What was repaired while a block was cut from its input. */
export type CutRepairs = Pick<CutBlock, 'ending' | 'repairs' | 'startsWithSkippedText'>;

function checkName(log: Defect[], raw: string, { name, start }: RawField): void {
  const end = start + name.length;
  if (raw[end] !== ':') logDefect(log, BLOCK_DEFECTS.spaceBeforeColon, { start: end, end: raw.indexOf(':', end) });
  if (ODD_NAME.test(name)) logDefect(log, BLOCK_DEFECTS.oddFieldName, { start, end });
}

/** Python's `email` ends a line at any CR, so it finds a field in `X: 1\rFrom: eve@example.net`. */
function reportHiddenFields(log: Defect[], raw: string, line: Span): void {
  const text = raw.slice(line.start, line.end);
  for (let start = text.indexOf('\r') + 1, next; start > 0; start = next) {
    next = text.indexOf('\r', start) + 1;
    if (fieldNameAt(text, start) === null) continue;
    logDefect(log, BLOCK_DEFECTS.hiddenField, {
      start: line.start + start,
      end: next ? line.start + next - 1 : line.end,
    });
  }
}

function reportRepairs(log: Defect[], splitter: FieldSplitter, repairs: readonly FieldRepair[]): void {
  const fields = splitter.listFields();
  for (const { field, type, isBefore } of repairs) {
    const span = fields[field];
    const start = span?.start ?? splitter.raw.length;
    if (isBefore) logDefect(log, type, { start, end: start });
    // A pasted field below the block's own boundary is part of the body, and has no span.
    else if (span) logDefect(log, type, span);
  }
}

/** The defects of a block's lines, and the repairs that were made while it was cut. */
export function findLineDefects(splitter: FieldSplitter, cut: CutRepairs): Defect[] {
  const { raw } = splitter;
  const log: Defect[] = [];
  for (let line = 0; line < splitter.lineCount; line++) {
    const field = splitter.fieldAt(line);
    if (field) checkName(log, raw, field);
    else if (line === 0 && cut.startsWithSkippedText) logDefect(log, BLOCK_DEFECTS.skippedText, splitter.spanOf(line));
    else if (line > 0 || !startsWithMboxLine(raw)) logDefect(log, BLOCK_DEFECTS.notAField, splitter.spanOf(line));
    reportHiddenFields(log, raw, field ?? splitter.spanOf(line));
  }
  if (cut.repairs) reportRepairs(log, splitter, cut.repairs);
  if (cut.ending) logDefect(log, cut.ending, { start: raw.length, end: raw.length });
  return log;
}
