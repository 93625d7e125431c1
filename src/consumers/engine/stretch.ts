// A root consumer reads to the end of its value, and may look anywhere in it. To end it at a mark, it gets only the
// stretch before the mark. That also keeps the work linear, however many stretches there are.
import type { Defect, Span } from '../../diagnostics/defect.js';
import { HeaderPart, place, UNPLACED } from '../../parts/header-part.js';
import type { Cursor } from './cursor.js';
import type { Driver } from './driver.js';
import { logHandOver } from './turns.js';

const isPart = (value: unknown): value is HeaderPart => value instanceof HeaderPart;

/** Moves parts, and the parts in their properties, each once. */
function shift(parts: readonly HeaderPart[], distance: number): void {
  const all = new Set(parts);
  for (const part of all) {
    if (part.start !== UNPLACED) place(part, { start: part.start + distance, end: part.end + distance });
    for (const key in part) {
      const property: unknown = Reflect.get(part, key);
      if (typeof property !== 'object') continue;
      if (isPart(property)) all.add(property);
      else if (Array.isArray(property) && property.length > 0)
        for (const item of property) if (isPart(item)) all.add(item);
    }
  }
}

/** Lets `driver` read a stretch of the cursor's value, and gives its parts and defects their offsets in the whole. */
export function readStretch(driver: Driver, { start, end }: Span, cursor: Cursor<Driver>): readonly HeaderPart[] {
  const parent = cursor.turn.driver.consumer;
  const defects: Defect[] = [];
  logHandOver(cursor, parent, 'hands over to', driver.consumer, start);
  const parts = driver.readValue(cursor.source.slice(start, end), cursor.options, defects, cursor.origin + start);
  logHandOver(cursor, driver.consumer, 'returns to', parent, end);
  for (const defect of defects) cursor.report(defect, { start: start + defect.start, end: start + defect.end });
  if (start > 0) shift(parts, start);
  cursor.resumeAt(end);
  return parts;
}
