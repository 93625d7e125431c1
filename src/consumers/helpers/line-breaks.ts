import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import type { DefectReporter, Span } from '../../diagnostics/defect.js';

// A line break that neither folds the line nor ends the value.
const BARE_LINE_BREAK = /(?:\r\n?|\n)(?=[^ \t\r\n])/;

/** Reports the first line break inside `span` that is no fold. Such a break is read as a space. */
export function reportBareLineBreak(span: Span, reporter: DefectReporter): void {
  const match = BARE_LINE_BREAK.exec(reporter.source.slice(span.start, span.end + 1));
  if (!match) return;
  const start = span.start + match.index;
  reporter.report(TEXT_DEFECTS.bareLineBreak, { start, end: start + match[0].length });
}
