import type { AnyHeaderBlock } from '../../mail/index.js';
import { type Answer, findAnswers } from '../answers/index.js';
import { showName } from '../answers/domains.js';
import { type Line, showAnswers, showHops } from '../display/plain-text.js';
import { type Check, type Claim, findClaims, showServer } from '../answers/trace.js';
import { toText } from '../answers/wording.js';
import { measureWidth } from './terminal.js';

const COLUMNS = 80;

/** Splits a word that is wider than the terminal, after a dot or an `@` where it can. No character is left out. */
function breakWord(word: string, room: number): string[] {
  const labels = word.split(/(?<=[.@])/).flatMap((label) => (measureWidth(label) > room ? Array.from(label) : label));
  const rows: string[] = [];
  let width = Infinity;
  for (const label of labels) {
    const more = measureWidth(label);
    const fits = width + more <= room;
    rows.push(fits ? (rows.pop() ?? '') + label : label);
    width = fits ? width + more : more;
  }
  return rows;
}

/** Wraps a line to 80 columns. A name that is too wide for the indent moves left, so that it stays whole. */
export function wrapLine([lead, text]: Line): string[] {
  const room = COLUMNS - lead.length;
  const words = text.split(' ').flatMap((word) => (measureWidth(word) > COLUMNS ? breakWord(word, room) : word));
  const rows: string[] = [];
  let row = lead;
  let width = lead.length;
  for (const [position, word] of words.entries()) {
    const gap = position === 0 ? '' : ' ';
    const more = measureWidth(word);
    if (width + gap.length + more <= COLUMNS) {
      row += gap + word;
      width += gap.length + more;
      continue;
    }
    if (row.trim() !== '') rows.push(row.trimEnd());
    const indent = Math.min(lead.length, COLUMNS - more);
    row = ' '.repeat(indent) + word;
    width = indent + more;
  }
  return [...rows, row.trimEnd()];
}

function showCheck({ method, result, subject }: Check): Line {
  return ['  ', `${method}=${result}${subject ? ` for ${toText(showName(subject))}` : ''}`];
}

function showClaim({ server, checks, isSuspicious }: Claim): Line[] {
  const warning: Line = [
    '  ! ',
    'suspicious: the sender may have written a result; see --field authentication-results',
  ];
  return [
    ['', `Verdicts claimed by ${toText(showServer(server, checks))}`],
    ...(checks.length > 0 ? checks.map(showCheck) : [['  ', 'none'] as const]),
    ...(isSuspicious ? [warning] : []),
  ];
}

/** The lines of `--trace`: the answers, the hops and the verdicts. `report` is the message's delivery report, if it has one. */
export function showTrace(headers: AnyHeaderBlock, bounce: Answer | null = null): string[] {
  const claims = findClaims(headers);
  const lines: Line[] = [
    ...showAnswers(findAnswers(headers, bounce), headers),
    ...showHops(headers),
    ['', ''],
    ...(claims.length > 0 ? claims.flatMap(showClaim) : [['', 'No verdicts'] as const]),
  ];
  return lines.flatMap(wrapLine);
}
