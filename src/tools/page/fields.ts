// Every field, decoded, with a filter.
import type { Defect } from '../../diagnostics/defect.js';
import { isBuiltIn, showValue } from '../display/values.js';
import { decodeWords } from '../../encoding/decode-words.js';
import { collapseSpace, trimSpace } from '../../encoding/white-space.js';
import type { Header } from '../../services/grammar.js';
import { renderEntries } from './addresses.js';
import { type Content, element, firstOf, foreign } from './dom.js';
import { openInspector, renderSeverity } from './inspector.js';
import type { PageMessage } from './message.js';

// Further rows are made only when the user asks for them. That keeps typing quick.
const MAX_ROWS = 200;
const MAX_NOTES = 5;

/** A field with its decoded value. */
interface Row {
  readonly header: Header;
  readonly value: string;
}

/** Which fields to show. */
export interface Filter {
  readonly text: string;
  readonly needsDefects: boolean;
}

/** A field's value. `text` is shown unless the field holds addresses. */
export function renderValue(header: Header, text: string, mostEntries?: number): Content[] {
  const isAddressList = isBuiltIn(header) && header.kind === 'address' && header.parts.length > 0;
  return isAddressList ? renderEntries(header.parts, mostEntries) : [foreign(text)];
}

function renderRow({ header, value }: Row): HTMLElement {
  const severities = [...new Set(header.defects.map(({ severity }) => severity))];
  const summary = element(
    'summary',
    '',
    element('span', 'name', foreign(header.name, 100)),
    element('span', 'value', ...renderValue(header, value), ...severities.map(renderSeverity)),
  );
  const details = element('details', 'field', summary);
  details.addEventListener('toggle', () => openInspector(header, details), { once: true });
  return details;
}

/** The further grammars give values for programs. People are better served by the field's text. */
function showForReader(header: Header): string {
  return isBuiltIn(header) ? showValue(header) : decodeWords(trimSpace(collapseSpace(header.raw)));
}

// A fold counts as one space, so that words are found on both sides of it.
const toSearchForm = (text: string): string => text.replace(/\s+/g, ' ').toLowerCase();

function holds({ header, value }: Row, wanted: string): boolean {
  return [value, header.raw].some((text) => toSearchForm(`${header.name}: ${text}`).includes(wanted));
}

/** Gives a function that renders the fields which pass a filter. */
export function prepareFields({ block, defects }: PageMessage): (filter: Filter) => Content[] {
  const rows = Array.from(block, (header): Row => ({ header, value: showForReader(header) }));
  // The notice above the report shows the text that a paste had above its header.
  const notes = defects.filter(({ code }) => code !== 'skipped-text');
  const renderNote = (defect: Defect): HTMLElement =>
    element(
      'li',
      '',
      renderSeverity(defect.severity),
      ` ${defect.message}. `,
      element('code', '', foreign(block.raw.slice(defect.start, defect.end), 80)),
    );
  return ({ text, needsDefects }) => {
    const wanted = toSearchForm(text.trim());
    const candidates = needsDefects ? rows.filter(({ header }) => header.defects.length > 0) : rows;
    const shown = wanted ? candidates.filter((row) => holds(row, wanted)) : candidates;
    return [
      element(
        'p',
        'quiet',
        `${wanted || needsDefects ? `${shown.length} of ` : ''}${rows.length} ${rows.length === 1 ? 'field' : 'fields'}.${shown.length > 0 ? ' Choose one to see how it was read.' : ''}`,
      ),
      ...(notes.length > 0 ? firstOf(notes, MAX_NOTES, element('ul', 'notes'), renderNote) : []),
      ...firstOf(shown, MAX_ROWS, element('div', 'rows'), renderRow),
    ];
  };
}
