// What servers and filters claim. Any sender can write these fields, so each stands under the name that claims it.
import type { moreGrammars } from '../more-grammars/index.js';
import { type Check, type Claim, findClaims } from '../display/trace.js';
import type { HeaderFor } from '../parser/header-for.js';
import { element, firstOf, foreign, section } from './dom.js';
import type { PageMessage } from './message.js';

const MAX_SHOWN = 12;

function toneOf(result: string): string {
  return result === 'pass' ? 'good' : /fail|error/.test(result) ? 'bad' : '';
}

function renderCheck({ method, result, subject }: Check, isSuspicious: boolean): HTMLElement {
  return element(
    'li',
    '',
    element('span', 'method', foreign(method.toUpperCase(), 30)),
    element('span', `chip ${isSuspicious ? '' : toneOf(result)}`, foreign(result, 30)),
    subject && element('span', 'quiet', foreign(subject, 200)),
  );
}

function renderClaim({ server, checks, isSuspicious }: Claim, index: number): HTMLElement {
  return element(
    'div',
    'claim',
    element('h3', '', 'Claimed by ', server === null ? 'a server that gives no name' : foreign(server, 260)),
    isSuspicious && element('p', 'warning', 'Do not rely on this field: a result in it may be text of the sender.'),
    index > 0 && element('p', 'quiet', 'Not the topmost field, so an earlier server or the sender wrote it.'),
    ...firstOf(checks, MAX_SHOWN, element('ul', 'checks'), (check) => renderCheck(check, isSuspicious)),
  );
}

/** SPF, DKIM and DMARC, by the server that claims them. */
export function renderVerdicts({ block }: PageMessage): HTMLElement {
  const claims = findClaims(block);
  const spf = block.get('Received-SPF');
  const note =
    claims.length > 0
      ? 'Read, not verified. Trust only what your own server wrote.'
      : 'The message has no Authentication-Results field.';
  // Some servers write only the older field.
  if (claims.length === 0 && spf?.result)
    claims.push({
      server: spf.params.receiver ?? null,
      checks: [{ method: 'spf', result: spf.result, subject: spf.params['envelope-from'] ?? null }],
      isSuspicious: false,
    });
  return section(
    'SPF, DKIM and DMARC',
    element('p', 'quiet', note),
    ...firstOf(claims, MAX_SHOWN, element('div', ''), renderClaim),
  );
}

function renderScore(field: string, isSpam: boolean | null, score: string, tests: readonly string[] = []): HTMLElement {
  return element(
    'div',
    'claim',
    element('h3', '', 'Claimed in ', foreign(field)),
    element(
      'p',
      'score',
      isSpam !== null && element('span', isSpam ? 'chip bad' : 'chip good', isSpam ? 'spam' : 'not spam'),
      foreign(score, 100),
    ),
    tests.length > 0 && element('p', 'quiet tests', foreign(tests.join(', '))),
  );
}

function renderFilter(header: HeaderFor<string, typeof moreGrammars>): HTMLElement[] {
  if (header.kind === 'spam-status' || header.kind === 'spamd-result') {
    const { name, isSpam, score, required, tests } = header;
    return [
      renderScore(
        name,
        isSpam,
        score === null ? '' : `score ${score}${required === null ? '' : `, spam from ${required}`}`,
        tests,
      ),
    ];
  }
  if (header.kind !== 'microsoft-antispam') return [];
  const { scl, bcl } = header.params;
  const levels = [scl && `spam confidence ${scl} of 9`, bcl && `bulk complaints ${bcl} of 9`].filter(Boolean);
  return levels.length > 0 ? [renderScore(header.name, null, levels.join(', '))] : [];
}

/** The spam filters' scores. */
export function renderScores({ block }: PageMessage): HTMLElement {
  const scores = [...block].flatMap(renderFilter);
  return section(
    'Spam filters',
    scores.length === 0 && element('p', 'quiet', 'No filter that this page knows has left a score.'),
    ...firstOf(scores, MAX_SHOWN, element('div', ''), (score) => score),
  );
}
