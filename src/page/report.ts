// Everything below the box: the notices, the cards and the list of fields.
import type { Wording } from '../display/wording.js';
import { renderAnswers } from './answers.js';
import { byId, type Content, element, fill } from './dom.js';
import { type Filter, prepareFields } from './fields.js';
import type { PageMessage } from './message.js';
import { renderNotices } from './notices.js';
import { renderOverview } from './overview.js';
import { renderRoute } from './route.js';
import { renderScores, renderVerdicts } from './verdicts.js';

const filter = byId('filter') as HTMLInputElement;
const defectsOnly = byId('defects-only') as HTMLInputElement;

let renderFields: (filter: Filter) => Content[] = () => [];

function showFields(): void {
  fill(byId('fields'), renderFields({ text: filter.value, needsDefects: defectsOnly.checked }));
}

function renderSummary(message: PageMessage): Content[] {
  return [
    renderAnswers(message),
    renderOverview(message),
    renderRoute(message),
    element('div', 'columns', renderVerdicts(message), renderScores(message)),
  ];
}

/** Shows a message, or a sentence that says why there is none. `notices` are about the way in which it came. */
export function show(result: PageMessage | string, notices: readonly Wording[] = []): void {
  const message = typeof result === 'string' ? null : result;
  byId('report').hidden = !message;
  byId('status').textContent = typeof result === 'string' ? result : '';
  document.body.classList.toggle('has-report', message !== null);
  fill(byId('notices'), renderNotices(notices, message));
  fill(byId('summary'), message ? renderSummary(message) : []);
  renderFields = message ? prepareFields(message) : (): Content[] => [];
  byId('defects-offer').hidden = ![...(message?.block ?? [])].some(({ defects }) => defects.length > 0);
  filter.value = '';
  defectsOnly.checked = false;
  showFields();
}

/** Brings the answers and the notices above them into view. The box stays in view too if there is room. */
export function scrollToAnswers(): void {
  window.scrollTo(0, 0);
  document.querySelector('.answers')?.scrollIntoView({ block: 'nearest' });
  byId('notices').firstElementChild?.scrollIntoView({ block: 'nearest' });
}

for (const control of [filter, defectsOnly]) control.addEventListener('input', showFields);
