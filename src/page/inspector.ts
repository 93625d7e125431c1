// One field's raw text with its parts and defects highlighted, and the tree of the consumers that read it.
import type { Defect, Severity, Span } from '../diagnostics/defect.js';
import { isMailbox, membersOf } from '../display/values.js';
import type { HeaderPart } from '../parts/header-part.js';
import { ParameterPart } from '../parts/parameter-part.js';
import type { Header } from '../services/grammar.js';
import { renderEntries } from './addresses.js';
import { type Content, element, foreign, leftToRight, revealed } from './dom.js';
import { traceConsumers, type TurnNode } from './turns.js';

const MAX_MARKED = 300;
const MAX_RAW_LENGTH = 50_000;

/** A stretch of the raw text within which nothing starts or ends. */
interface Segment extends Span {
  readonly node: HTMLElement;
}

const covers = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

function flatten(turn: TurnNode): TurnNode[] {
  return [turn, ...turn.children.flatMap(flatten)];
}

function cutSegments(
  raw: string,
  parts: readonly Span[],
  defects: readonly Defect[],
  turns: readonly Span[],
): Segment[] {
  const length = Math.min(raw.length, MAX_RAW_LENGTH);
  const edges = [...parts, ...defects, ...turns]
    .flatMap(({ start, end }) => [start, end])
    .filter((edge) => edge < length);
  const cuts = [...new Set([0, ...edges, length])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const span = { start: cuts[index] ?? 0, end };
    const severity = defects.find((defect) => covers(defect, span))?.severity;
    const className = [parts.some((part) => covers(part, span)) && 'part', severity && `defect ${severity}`]
      .filter(Boolean)
      .join(' ');
    return { ...span, node: element('span', className, ...revealed(raw.slice(span.start, end))) };
  });
}

function renderPartValue(part: HeaderPart): Content[] {
  if (isMailbox(part)) return renderEntries([part]);
  const value = foreign(part.value, 200);
  return part instanceof ParameterPart ? [leftToRight(part.name, 100), '=', value] : [value];
}

/** Scrolls the box of raw text to the start of a span. The page stays still, or a button would slip from under the pointer. */
function scrollToSpan(box: HTMLElement, segments: readonly Segment[], { start }: Span): void {
  const line = (segments.find(({ end }) => end > start) ?? segments.at(-1))?.node.getClientRects()[0];
  const { top, bottom, height } = box.getBoundingClientRect();
  if (line && (line.top < top || line.bottom > bottom)) box.scrollTop += line.top - top - height / 2;
}

/** Opens the view under a field, at its first defect. */
export function openInspector(header: Header, holder: HTMLElement): void {
  const tree = traceConsumers(header);
  const parts = header.parts.flatMap((part) => [part, ...membersOf(part)]).slice(0, MAX_MARKED);
  const defects = header.defects.slice(0, MAX_MARKED);
  const segments = cutSegments(header.raw, parts, defects, flatten(tree));
  const raw = element('pre', 'raw', ...segments.map(({ node }) => node), header.raw.length > MAX_RAW_LENGTH && '…');

  const light = (span: Span | null): void => {
    for (const segment of segments) segment.node.classList.toggle('lit', span !== null && covers(span, segment));
    if (span) scrollToSpan(raw, segments, span);
  };
  const pointer = (span: Span, ...content: Content[]): HTMLElement => {
    const button = element('button', 'node', ...content);
    for (const type of ['pointerenter', 'focus', 'click']) button.addEventListener(type, () => light(span));
    for (const type of ['pointerleave', 'blur']) button.addEventListener(type, () => light(null));
    return button;
  };
  const renderTurn = (turn: TurnNode): HTMLElement =>
    element(
      'li',
      '',
      pointer(turn, turn.name, element('span', 'quiet', ` ${turn.start}–${turn.end}`)),
      turn.children.length > 0 && element('ul', '', ...turn.children.map(renderTurn)),
    );
  const renderPart = (part: HeaderPart): HTMLElement =>
    element('li', '', pointer(part, element('span', 'quiet', `${part.kind} `), ...renderPartValue(part)));
  const renderDefect = (defect: Defect): HTMLElement =>
    element('li', '', pointer(defect, renderSeverity(defect.severity), ` ${defect.message}`));

  const inspector = element(
    'div',
    'inspector',
    raw,
    defects.length > 0 && element('ul', 'defects', ...defects.map(renderDefect)),
    element(
      'div',
      'columns',
      element('div', '', element('h4', '', 'Consumers that read it'), element('ul', 'tree', renderTurn(tree))),
      element('div', '', element('h4', '', 'Parts that they made'), element('ul', 'parts', ...parts.map(renderPart))),
    ),
  );
  holder.append(inspector);
  if (defects[0]) scrollToSpan(raw, segments, defects[0]);
}

/** A severity as a label. */
export function renderSeverity(severity: Severity): HTMLElement {
  return element('span', `chip ${severity}`, severity === 'invalid' ? 'repaired' : severity);
}
