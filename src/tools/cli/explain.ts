// The output of --explain: a field's tree of parts, and its text with carets under each defect.
import type { Defect } from '../../diagnostics/defect.js';
import { membersOf, showDefect, toJson } from '../display/values.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { Header } from '../../services/grammar.js';
import { measureWidth } from './terminal.js';

// How much of a long line is shown on each side of a defect's start.
const CONTEXT = 50;
const SHOWN_ELSEWHERE = new Set(['kind', 'value', 'start', 'end', 'mailboxes', 'languages', 'email']);

/** The line of `source` on which a defect starts, and carets under it. */
export function pointAt(source: string, defect: Defect): string[] {
  const from = Math.max(defect.start - CONTEXT, 0);
  const lead = source.slice(from, defect.start);
  const before = lead.slice(Math.max(lead.lastIndexOf('\n'), lead.lastIndexOf('\r')) + 1);
  const tail = source.slice(defect.start, defect.start + CONTEXT);
  const after = tail.split(/[\r\n]/, 1).join('');
  const prefix = (before.length === CONTEXT && from > 0 ? '…' : '') + before;
  const carets = '^'.repeat(Math.max(measureWidth(after.slice(0, defect.end - defect.start)), 1));
  const isCut = after.length === CONTEXT && defect.start + CONTEXT < source.length;
  return [
    `  ${prefix}${after}${isCut ? '…' : ''}`,
    `  ${' '.repeat(measureWidth(prefix))}${carets} ${showDefect(defect)}`,
  ];
}

function describe(part: HeaderPart): string {
  const isEmpty = (value: unknown): boolean =>
    value === '' || value === null || (Array.isArray(value) && value.length === 0);
  const details = Object.entries(part)
    .filter(
      ([key, value]) => !SHOWN_ELSEWHERE.has(key) && !isEmpty(value) && !(key === 'name' && part.kind === 'group'),
    )
    .map(([key, value]) => ` ${key}=${toJson(value)}`);
  return `${part.kind} ${part.start}-${part.end} ${JSON.stringify(part.value)}${details.join('')}`;
}

function drawTree(parts: readonly HeaderPart[], indent: string): string[] {
  return parts.flatMap((part, index) => {
    const isLast = index === parts.length - 1;
    const members = drawTree(membersOf(part), indent + (isLast ? '   ' : '│  '));
    return [`${indent}${isLast ? '└─' : '├─'} ${describe(part)}`, ...members];
  });
}

/** The lines of `--explain` below a field's summary. */
export function explain({ raw, parts, defects }: Header): string[] {
  return [...drawTree(parts, '  '), ...defects.flatMap((defect) => pointAt(raw, defect))];
}
