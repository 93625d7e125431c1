// Copying can put a blank line between two fields. This finds the fields that such a line has cut off a pasted header.
import { fieldNameAt } from '../lines.js';
import { type Extent, readSingleSpaced } from './extent.js';
import { hasCommonName, isBlank, lineAt, type Paste, type PastedLine, startsBlock } from './lines.js';

/** The names of the fields that start in some lines, in lower case. */
function namesIn({ lines, first }: Extent): string[] {
  return lines.flatMap(({ lead, text }) => (lead === first.lead && fieldNameAt(text, 0)?.toLowerCase()) || []);
}

/** The lines below `extent` and one blank line, if they start with a field. */
function readBelow(paste: Paste, { first, lines, isFenced }: Extent): Extent | null {
  const gap = lineAt(paste, (lines.at(-1) as PastedLine).next);
  const next = gap && isBlank(gap, first.lead) ? lineAt(paste, gap.next) : null;
  return next?.lead === first.lead && startsBlock(next.text) ? readSingleSpaced(paste, next, isFenced) : null;
}

/**
 * The header with the fields below its blank lines. A body may start like a field too. So the header goes on only while
 * it lacks From, or while each field stands alone.
 */
export function closeGaps(paste: Paste, header: Extent): Extent {
  const lines = [...header.lines];
  let hasFrom = namesIn(header).includes('from');
  let areFieldsAlone = header.isDoubleSpaced || namesIn(header).length === 1;
  let last = header;
  for (let below; (below = readBelow(paste, last)); last = below) {
    const names = namesIn(below);
    const isCommon = hasCommonName(below.first.text);
    areFieldsAlone &&= names.length === 1 && (isCommon || last !== header);
    if (!areFieldsAlone && (hasFrom || !isCommon)) break;
    hasFrom ||= names.includes('from');
    for (const line of below.lines) lines.push(line);
  }
  return last === header ? header : { ...header, lines, bodyOffset: last.bodyOffset, hasGaps: true };
}

/** Whether the text right below the header's blank line looks more like the rest of the header than like a body. */
export function hasFieldsBelow(paste: Paste, header: Extent): boolean {
  const below = readBelow(paste, header);
  return below !== null && hasCommonName(below.first.text) && namesIn(below).length > 1;
}
