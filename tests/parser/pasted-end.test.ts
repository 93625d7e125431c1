import { parseHeaders } from '../../src';
import { codesOf } from '../support/results';

const spaced = (...lines) => lines.map((line) => `${line}\n\n`).join('');
const TOP = spaced('From: a@x.test', 'To: b@x.test');
const RECEIVED = 'Received: by a.test; 4 Jun 2024 10:00 +0000\n';

// Each row has the text up to the body, the body, and the names of the fields.
describe('a pasted header', () => {
  test.each([
    ['ends at a line of blanks', 'A: 1\nB: 2\n \t\n', 'C: 3', 'A B'],
    ['ends at a blank line with CR CR LF', 'A: 1\r\r\nB: 2\r\r\n\r\r\n', 'C: 3', 'A B'],
    ['goes on at a line that is quoted more deeply', '> A: 1\n> >\n> B: 2\n>\n', '> C: 3', 'A B'],
    ['ends at a fence of tildes', 'A: 1\nB: 2\n~~~\n', 'C: 3', 'A B'],
    ['ends at a fence of Jira', '{noformat}\nA: 1\nB: 2\n{noformat}\n', 'C: 3', 'A B'],
    ['goes on at an indented fence', 'A: 1\n ```\nB: 2\n\n', 'Bye', 'A B'],
    ['ends at a fence on its last line, before blanks', '```\nA: 1\nB: 2``` \n', 'C: 3', 'A B'],
    [
      'ends at such a fence also below a gap',
      `\`\`\`\n${RECEIVED}\nFrom: a@x.test\nA: 1\`\`\`\n`,
      'B: 2',
      'Received From A',
    ],
    ['does not start at a URL', 'https://x.test\n\nA: 1\nB: 2\n\n', 'Bye', 'A B'],
    ['ends below a gap once it has From', `${RECEIVED}\nFrom: a@x.test\nA: 1\n\n`, 'To: b@x.test\n', 'Received From A'],
    ['ends above several fields if it has From', `${RECEIVED}\n${TOP}`, 'X-A: 1\nX-B: 2\n', 'Received From To'],
    ['ends above a field that is quoted', `${RECEIVED}\n`, '> From: a@x.test\n', 'Received'],
    [
      'does not count a fold as From',
      `${RECEIVED}A: 1\n From: x\n\nFrom: a@x.test\nB: 2\n\n`,
      'Bye',
      'Received A From B',
    ],
    ['goes on after lone fields', `${RECEIVED}\n${TOP}X-A: 1\n 2\n\n`, 'Bye', 'Received From To X-A'],
  ])('%s', expectEnd);

  test('has no body if the paste ends in its closing line', () => {
    expect(parseHeaders('A: 1\n```', { pasted: true }).bodyOffset).toBeNull();
  });

  test('does not report labels in the body as fields below it', () => {
    expect(codesOf(parseHeaders('A: 1\nB: 2\n\nName: Bo\nPhone: 3\n', { pasted: true }))).toEqual([]);
  });
});

describe('a double-spaced header', () => {
  const times = (count, line) => Array(count).fill(line);
  const fieldOf = (length) => 'X-A: '.padEnd(length, 'a');

  test.each([
    ['may have only two common fields', TOP, 'Bye', 'From To'],
    ['may have one field of 20 lines', spaced('A: 1', ...times(19, ' a')), 'Bye', 'A'],
    ['may not have one field of 19 lines', spaced('A: 1'), spaced(...times(18, ' a')), 'A'],
    ['ends above lines that touch', TOP, 'Note: 1\nBye', 'From To'],
    [
      'ends above a fold if it has only From and Date',
      spaced('From: a@x.test', 'Date: 4 Jun 2024 10:00 +0000'),
      'To: b,\n c',
      'From Date',
    ],
    ['ends after three blank lines', `${TOP}\n\n`, '\nBye', 'From To'],
    ['ends after its closing fence', `${TOP}\`\`\`\n`, 'Note: 1', 'From To'],
    ['does not take a fence for a fold', `${spaced('From: a@x.test', 'To: b@x.test,')}\`\`\`\n`, '\nBye', 'From To'],
    ['goes on after a comma', TOP + spaced('Cc: c@x.test,', 'd@x.test'), 'Bye', 'From To Cc'],
    ['goes on after a line of 60 characters', TOP + spaced(fieldOf(60), 'Two', 'X-B: 3'), 'Bye', 'From To X-A X-B'],
    ['ends at a sentence after a shorter line', TOP + spaced(fieldOf(59)), spaced('Two', 'X-B: 3'), 'From To X-A'],
    ['goes on after three lines with colons', TOP + spaced(...times(3, 'a:b:c'), 'X-B: 3'), 'Bye', 'From To X-B'],
    ['ends at four lines with colons', TOP, spaced(...times(4, 'a:b:c'), 'X-B: 3'), 'From To'],
  ])('%s', expectEnd);
});

function expectEnd(_, header, body, names) {
  const { fields, bodyOffset } = parseHeaders(header + body, { pasted: true });
  expect([fields.map(({ name }) => name).join(' '), (header + body).slice(bodyOffset ?? 0)]).toEqual([names, body]);
}
