// Who wrote to whom, about what and when, and what may mislead a reader.
import type { Defect } from '../diagnostics/defect.js';
import { showValue } from '../display/values.js';
import { element, firstOf, foreign, leftToRight } from './dom.js';
import { renderValue } from './fields.js';
import type { PageMessage } from './message.js';

const PEOPLE = ['From', 'Sender', 'Reply-To', 'To', 'Cc'];
const MAX_PEOPLE = 10;
const MAX_TITLE_LENGTH = 120;
const MAX_TITLE_PEOPLE = 2;
const MAX_FINDINGS = 8;
const MAX_EXCERPT = 160;

/** A defect with the text that it is about. */
interface Finding {
  readonly place: string;
  readonly defect: Defect;
  readonly excerpt: string;
}

function findSuspicious({ block, defects }: PageMessage): Finding[] {
  const within = (place: string, raw: string, all: readonly Defect[], decoded?: string): Finding[] =>
    all
      .filter(({ severity }) => severity === 'suspicious')
      .map((defect) => {
        const written = raw.slice(defect.start, defect.end);
        return {
          place,
          defect,
          excerpt: decoded !== undefined && (written.length < 3 || written.includes('=?')) ? decoded : written,
        };
      });
  const inFields = [...block].flatMap((header) =>
    header.defects.length > 0 ? within(header.name, header.raw, header.defects, showValue(header)) : [],
  );
  return [...within('The header', block.raw, defects), ...inFields];
}

function renderFinding({ place, defect, excerpt }: Finding): HTMLElement {
  return element(
    'li',
    '',
    element('strong', '', foreign(place, 60)),
    `: ${defect.message}. `,
    element('code', '', leftToRight(excerpt, MAX_EXCERPT)),
  );
}

/** The subject and the sender in short. They say which message the answers are about. */
export function renderTitle({ block }: PageMessage): HTMLElement {
  const subject = block.get('Subject')?.text;
  const from = block.get('From');
  return element(
    'div',
    'title',
    element('h2', subject ? '' : 'quiet', subject ? foreign(subject, MAX_TITLE_LENGTH) : 'No subject'),
    from &&
      element('p', '', element('span', 'quiet', 'From '), ...renderValue(from, showValue(from), MAX_TITLE_PEOPLE)),
  );
}

/** The card with the subject, the people and the date. */
export function renderOverview(message: PageMessage): HTMLElement {
  const { block } = message;
  const subject = block.get('Subject')?.text;
  const facts = [...PEOPLE, 'Date'].flatMap((name) => {
    const header = block.get(name);
    return header
      ? [element('dt', '', name), element('dd', '', ...renderValue(header, showValue(header), MAX_PEOPLE))]
      : [];
  });
  const findings = findSuspicious(message);
  return element(
    'section',
    'card overview',
    element('h2', subject ? 'subject' : 'subject quiet', subject ? foreign(subject, 400) : 'No subject'),
    element('dl', '', ...facts),
    findings.length > 0 &&
      element(
        'div',
        'findings',
        element('h3', '', 'This may mislead a reader'),
        ...firstOf(findings, MAX_FINDINGS, element('ul', ''), renderFinding),
      ),
  );
}
