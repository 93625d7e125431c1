// The answers, each with buttons that show the fields it rests on.
import { type Answer, type Outcome, type Source, wordingOf } from '../answers/answer.js';
import { type Citation, type CitedStatement, citeFields } from '../answers/citations.js';
import { renderCopyButton } from './copy.js';
import { type Content, element, firstOf, foreign, renderWording } from './dom.js';
import type { PageMessage } from './message.js';
import { renderTitle } from './overview.js';

const MAX_DETAILS = 9;
const MAX_FIELD_LENGTH = 20_000;

const TONES: Partial<Record<Outcome, string>> = {
  junk: 'bad',
  failed: 'bad',
  bounced: 'bad',
  disputed: 'warn',
  unconfirmed: 'warn',
  'clocks-disagree': 'warn',
};

function toneOf({ outcome, details }: Answer): string {
  // A pass is not green, since a look-alike domain passes too. Its details are warnings, such as a Reply-To elsewhere.
  if (outcome === 'passed') return details.length > 0 ? 'warn' : '';
  return TONES[outcome] ?? '';
}

function renderSource({ name, index, excerpt = '' }: Source, { block }: PageMessage): HTMLElement {
  const field = index === null ? undefined : block.fields[index];
  const text = field ? block.raw.slice(field.start, field.end) : `${name}: ${excerpt}`;
  return element(
    'div',
    'source',
    element('pre', '', foreign(text, MAX_FIELD_LENGTH)),
    !field && element('p', 'quiet', "As read from the message's body."),
  );
}

function renderCitation({ label, source }: Citation, holder: HTMLElement, message: PageMessage): HTMLElement {
  const button = element('button', 'citation', label);
  let shown: HTMLElement | null = null;
  button.ariaExpanded = 'false';
  button.addEventListener('click', () => {
    shown?.remove();
    shown = shown ? null : holder.appendChild(renderSource(source, message));
    button.ariaExpanded = String(shown !== null);
  });
  return button;
}

function renderStatement(
  holder: HTMLElement,
  { statement, citations }: CitedStatement,
  message: PageMessage,
): HTMLElement {
  const buttons = citations.flatMap((citation): Content[] => [' ', renderCitation(citation, holder, message)]);
  holder.append(element('p', '', ...renderWording(wordingOf(statement)), ...buttons));
  return holder;
}

function renderAnswer(answer: Answer, message: PageMessage): HTMLElement {
  const [summary, ...details] = citeFields(answer, message.block);
  return element(
    'div',
    `answer on-${answer.topic} ${toneOf(answer)}`,
    element('h3', '', answer.question),
    element(
      'div',
      '',
      summary && renderStatement(element('div', 'verdict'), summary, message),
      ...firstOf(details, MAX_DETAILS, element('ul', ''), (detail) =>
        renderStatement(element('li', ''), detail, message),
      ),
    ),
  );
}

/** The first card of the report. */
export function renderAnswers(message: PageMessage): HTMLElement {
  const { answers } = message;
  const note =
    answers.length > 0
      ? 'Read, not verified: a sender can write any field. Click a field name to see the field.'
      : 'The header does not say whether the message was junk, who checked its sender, or where it waited.';
  return element(
    'section',
    'card answers',
    element('div', 'toolbar', renderTitle(message), renderCopyButton(message)),
    ...answers.map((answer) => renderAnswer(answer, message)),
    element('p', 'quiet small', note),
  );
}
