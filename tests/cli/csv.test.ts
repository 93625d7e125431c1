import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { createWorkspace, mboxEntry, runHere, succeeds } from './support';

const { command } = createWorkspace();
const hasPython = spawnSync('python3', ['--version']).status === 0;

test('prints a byte-order mark, the titles and a row for each message, with CRLF', async () => {
  const files = {
    'a.eml': 'Subject: =?l1?q?K=F6ln?=\nFrom: "Lund, Bo" <b@x.test>\nDate: 4 Jun 2024 10:00 +0200\nX: 1',
    '=b.eml': 'To: c@x.test',
  };
  expect(await command(['--csv', 'a.eml', '=b.eml'], '', files)).toEqual(
    succeeds(
      '\ufeffSource,Date,From,To,Subject\r\n' +
        'a.eml,"Tue, 04 Jun 2024 10:00:00 +0200","""Lund, Bo"" <b@x.test>",,Köln\r\n' +
        "'=b.eml,,,c@x.test,\r\n",
    ),
  );
});

test("prints the manual's sample", async () => {
  const [, args, rows] = /^mime-headers (--csv .*) > .*\n```\n+```csv\n([^`]*)/m.exec(
    readFileSync('docs/command.md', 'utf8'),
  );
  expect(await runHere(args.split(' '))).toEqual(succeeds(`\ufeff${rows.replaceAll('\n', '\r\n')}`));
});

test('each name or pattern is a column, and repeated fields share a cell', async () => {
  const box = mboxEntry('X-A: 1\nB: 2\nX-B: 3\nb: 4') + mboxEntry('C: 5');
  expect(await runHere(['--csv', '--mbox', '--field', 'b,x-*', '--field=-c,x-a'], box)).toEqual(
    succeeds('\ufeffSource,b,x-*,\'-c,x-a\r\n(standard input) #1,"2\n4","1\n3",,1\r\n(standard input) #2,,,,\r\n'),
  );
});

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@A1', "'@A1"],
  ['=?l1?q?=09=3D1?=', '"\'\t=1"'],
  ['=?l1?q?=3DA(=22b=22)?=', '"\'=A(""b"")"'],
  ['1-1', '1-1'],
  ['a\x1b[2J\u202e', 'a\\u001b[2J\\u202e'],
])('the subject %j becomes the cell %j', async (subject, cell) => {
  const { stdout } = await runHere(['--csv', '--field', 'subject'], `Subject: ${subject}`);
  expect(stdout.split('\r\n')[1]).toBe(`(standard input),${cell}`);
});

test('defects go to standard error, and --strict judges the columns and the block', async () => {
  expect(await runHere(['--csv', '--strict'], 'To: nobody\nCc: nobody\nno field')).toEqual({
    status: 1,
    stdout: expect.not.stringContaining('invalid'),
    stderr: expect.stringMatching(/^\(standard input\): To: ! invalid: .*\n.*\[not-a-field\]: no field\n.*--strict\n$/),
  });
  expect((await runHere(['--csv', '--strict'], 'Cc: nobody')).status).toBe(0);
});

test('a cell that is too long for Excel is cut, with a warning', async () => {
  const { stdout, stderr } = await runHere(['--csv', '--field', 'a'], `A: ${'😀'.repeat(20_000)}`);
  expect(stdout.split('\r\n')[1]).toBe(`(standard input),${'😀'.repeat(16_383)}…`);
  expect(stderr).toContain('a: cut to the 32,767 characters');
});

(hasPython ? test : test.skip)("Python's csv module reads back every value, and no cell starts a formula", async () => {
  const value = fc.string({ unit: fc.constantFrom(...'",;=+-@\'\t aé😀\\'), minLength: 1 });
  const messages = fc.sample(fc.array(value, { maxLength: 3 }), {
    seed: Number(process.env.PROPERTY_SEED ?? 2047),
    numRuns: 500,
  });
  const toField = (text) => `Comments: =?utf-8?b?${Buffer.from(text).toString('base64')}?=\n`;
  const box = messages.map((values) => mboxEntry(`A: 1\n${values.map(toField).join('')}`)).join('');
  const { stdout } = await runHere(['--csv', '--mbox', '--field', 'comments,a'], box);
  const script = `import csv, json; print(json.dumps(list(csv.reader(open(0, encoding='utf-8-sig', newline=''), strict=True))))`;
  expect(JSON.parse(spawnSync('python3', ['-c', script], { input: stdout, encoding: 'utf8' }).stdout)).toEqual([
    ['Source', 'comments', 'a'],
    ...messages.map((values, index) => [
      `(standard input) #${index + 1}`,
      values.join('\n').replace(/^[=+\-@\t]/, "'$&"),
      '1',
    ]),
  ]);
});
