// A piece's defect has a code from the catalog, and a message that says what the grammar expected and where.
import { BLANK, type Marks } from '../../consumers/helpers/marks.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import type { DefectType } from '../../diagnostics/defect.js';
import type { Place } from './place.js';

/** Joins choices as in `a, b or c`. */
export function listChoices(choices: readonly string[]): string {
  const all = [...new Set(choices)];
  const last = all.pop() ?? '';
  return all.length === 0 ? last : `${all.join(', ')} or ${last}`;
}

/** A mark as a message shows it. */
export function showMark(mark: string): string {
  return mark === BLANK ? 'white space' : `"${mark}"`;
}

/** The defect with a message such as `Expected a number in the field "size"`. */
export function expecting(type: DefectType, expected: string, { subject }: Place, preposition = 'in'): DefectType {
  return { ...type, message: `Expected ${expected} ${preposition} ${subject}` };
}

/** The defect for text that stands between `subject` and the next of `stops`. */
export function leftoverAfter(subject: string, stops: Marks): DefectType {
  const expected = stops.all.length === 0 ? 'nothing more' : listChoices(stops.all.map(showMark));
  return { ...TEXT_DEFECTS.unexpectedText, message: `Expected ${expected} after ${subject}; the text is ignored` };
}
