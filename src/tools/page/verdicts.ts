// What servers and filters claim. Any sender can write these fields, so each stands under the name that claims it.
import { findCheckedName } from '../../mail/checked-name.js';
import { isDoubtful } from '../../mail/doubtful.js';
import type { moreGrammars } from '../../grammars/index.js';
import { showName } from '../answers/domains.js';
import { type Check, type Claim, findClaims, showServer, toSpfResult } from '../answers/trace.js';
import type { HeaderFor } from '../../parser/header-for.js';
import { element, firstOf, foreign, renderWording, section } from './dom.js';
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
    subject && element('span', 'quiet', ...renderWording(showName(subject))),
  );
}

function renderClaim({ server, checks, isSuspicious }: Claim, index: number): HTMLElement {
  return element(
    'div',
    'claim',
    element('h3', '', 'Claimed by ', ...renderWording(showServer(server, checks))),
    isSuspicious && element('p', 'warning', "Do not rely on this field: a result in it may be the sender's own text."),
    index > 0 &&
      element('p', 'quiet', 'This is not the topmost field, so an earlier server or the sender may have written it.'),
    ...firstOf(checks, MAX_SHOWN, element('ul', 'checks'), (check) => renderCheck(check, isSuspicious)),
  );
}

/** SPF, DKIM and DMARC, by the server that claims them. */
export function renderVerdicts({ block }: PageMessage): HTMLElement {
  const claims = findClaims(block);
  const spf = block.get('Received-SPF');
  const spfResult = spf && toSpfResult(spf);
  const note =
    claims.length > 0
      ? 'Read, not verified. Trust only what your own server wrote.'
      : 'The message has no Authentication-Results field.';
  // Some servers write only the older field.
  if (claims.length === 0 && spfResult)
    claims.push({
      server: spf.params.receiver ?? null,
      checks: [{ method: 'spf', result: spfResult.result, subject: findCheckedName(spfResult) }],
      isSuspicious: isDoubtful(spf),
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
    // Rspamd's "False" and its second number are about rejection. A message below that score may still be spam.
    const isRspamd = header.kind === 'spamd-result';
    const limit = required === null ? '' : `, ${isRspamd ? 'rejected' : 'spam'} from ${required}`;
    const verdict = isRspamd && !isSpam ? null : isSpam;
    return [renderScore(name, verdict, score === null ? '' : `score ${score}${limit}`, tests)];
  }
  if (header.kind !== 'microsoft-antispam') return [];
  const { scl, bcl, dir } = header.params;
  const confidence = scl === '-1' ? 'filtering skipped' : scl && `spam confidence ${scl} of 9`;
  const levels = [confidence, bcl && `bulk complaints ${bcl} of 9`].filter(Boolean).join(', ');
  const remark = dir?.toUpperCase() === 'OUT' ? ", in the sender's own scan" : '';
  return levels ? [renderScore(header.name, null, levels + remark)] : [];
}

/** The spam filters' scores. */
export function renderScores({ block }: PageMessage): HTMLElement {
  const scores = [...block].flatMap(renderFilter);
  return section(
    'Spam filters',
    scores.length === 0 && element('p', 'quiet', 'The message has no score from a filter that this page knows.'),
    ...firstOf(scores, MAX_SHOWN, element('div', ''), (score) => score),
  );
}
