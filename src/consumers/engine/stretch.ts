// A root consumer reads to the end of its value, and may look anywhere in it. To end it at a mark, it gets only the
// stretch before the mark. That also keeps the work linear, however many stretches there are.
import type { Defect, Span } from '../../diagnostics/defect.js';
import { HeaderPart, place, UNPLACED } from '../../parts/header-part.js';
import type { Cursor } from './cursor.js';
import type { Driver } from './driver.js';
import { logHandOver } from './turns.js';

/** Moves a part and the parts in its properties, each once. */
function shift(value: unknown, distance: number, moved: Set<HeaderPart>): void {
  if (Array.isArray(value)) for (const item of value) shift(item, distance, moved);
  if (!(value instanceof HeaderPart) || moved.has(value)) return;
  moved.add(value);
  if (value.start !== UNPLACED) place(value, { start: value.start + distance, end: value.end + distance });
  for (const property of Object.values(value)) if (typeof property === 'object') shift(property, distance, moved);
}

/** Lets `driver` read a stretch of the cursor's value, and gives its parts and defects their offsets in the whole. */
export function readStretch(driver: Driver, { start, end }: Span, cursor: Cursor<Driver>): readonly HeaderPart[] {
  const parent = cursor.turn.driver.consumer;
  const defects: Defect[] = [];
  logHandOver(cursor, parent, 'hands over to', driver.consumer, start);
  const parts = driver.readValue(cursor.source.slice(start, end), cursor.options, defects, cursor.origin + start);
  logHandOver(cursor, driver.consumer, 'returns to', parent, end);
  for (const defect of defects) cursor.report(defect, { start: start + defect.start, end: start + defect.end });
  if (start > 0) shift(parts, start, new Set());
  cursor.resumeAt(end);
  return parts;
}
