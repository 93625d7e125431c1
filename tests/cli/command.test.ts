import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import { run } from '../../src/tools/cli/run';
import { latin1 } from '../support/results';
import { createWorkspace, mboxEntry, runHere, succeeds } from './support';

const { folder, command, start } = createWorkspace();
mkdirSync(join(folder, 'empty'));

test('prints the decoded fields of standard input', () => {
  expect(start([], 'Subject: =?l1?q?K=F6ln?=\nTo: "a@x.test" <b@x.test>\n\nX: body')).toEqual(
    succeeds(
      'Subject: Köln\nTo: "a@x.test" <b@x.test>\n  ! suspicious: The name shows another address [address-in-name]\n',
    ),
  );
});

test("--field picks fields in the message's order", async () => {
  expect(await command(['--field', 'b', '--field', 'A'], 'A: 1\nB: 2\nC: 3\na: 4')).toEqual(
    succeeds('A: 1\nB: 2\na: 4\n'),
  );
});

test('--json prints one object for each message', async () => {
  const { stdout } = await command(['--json', '--header', 'To: a@x.test', 'b.eml'], '', {
    'b.eml': 'Subject: b\nno field',
  });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { source: '--header', fields: [{ mailboxes: [{ email: 'a@x.test' }] }], defects: [] },
    { source: 'b.eml', fields: [{ text: 'b' }], defects: [{ code: 'not-a-field' }] },
  ]);
});

test('--explain puts carets under the defect, also after wide and escaped characters', async () => {
  const lines = (await command(['--explain'], 'To: a@x,\r\n G: 漢\u200b <b..c@x>;')).stdout.split('\n');
  expect(lines.slice(1, 4).map((line) => line.split('"')[0])).toEqual([
    '  ├─ address 0-3 ',
    '  └─ group 7-22 ',
    '     └─ address 10-21 ',
  ]);
  expect(lines.slice(-3, -1)).toEqual([
    '   G: 漢\\u200b <b..c@x>;',
    expect.stringMatching(/^ {16}\^{4} invalid: .*\[misplaced-dot\]$/),
  ]);
});

test.each([
  [['--strict'], 'To: a', 1],
  [['--strict'], 'To: A. <a@x>', 0],
  [['--strict'], 'A: 1\nno field', 1],
  [['--strict', '--field', 'A'], 'A: 1\nTo: a', 0],
  [[], 'To: a', 0],
  [['--fail-on', 'invalid'], 'To: "a@x.test" <b@x.test>', 0],
  [['--fail-on', 'suspicious'], 'To: "a@x.test" <b@x.test>', 1],
  [['--fail-on', 'suspicious'], 'To: a', 1],
  [['--fail-on', 'suspicious'], 'To: A. <a@x>', 0],
  [['--fail-on', 'obsolete'], 'To: A. <a@x>', 1],
  [['--strict', '--addresses', '-'], 'a@x.test\nnobody', 1],
])('%j exits for %j with %i', async (args, input, status) => {
  expect((await command(args, input)).status).toBe(status);
});

test.each([[[]], [['--json']], [['--explain']], [['--raw']], [['--addresses', '-']]])(
  'no control character reaches the terminal with %j',
  async (args) => {
    const { stdout, stderr } = await command(
      args,
      'To: "\x1b[2J\x07\x9b\u202e =?l1?q?=1B=7F?=" <a@x.test>\n\x1b no field',
    );
    expect(stdout).toContain('\\u001b');
    expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  },
);

test.each([
  ['missing.eml', undefined, 'no such file'],
  ['empty', undefined, 'is a directory'],
  ['empty.eml', '', 'it is empty'],
  ['list.txt', 'a@x.test\n', 'use --addresses'],
  ['outlook.msg', latin1('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), 'Outlook .msg'],
  ['wide.eml', latin1('\xff\xfe\0\0A\0\0\0'), 'UTF-32'],
  ['huge.eml', `A: ${'a'.repeat(3_000_000)}`, 'maxLength'],
])('%s gets one clear line, and the next file is still read', async (name, content, cause) => {
  const { status, stdout, stderr } = await command([name, 'good.eml'], '', {
    'good.eml': 'A: 1',
    ...(content === undefined ? {} : { [name]: content }),
  });
  expect([status, stdout.trim()]).toEqual([2, '==> good.eml <==\nA: 1']);
  expect(stderr).toMatch(new RegExp(`^mime-headers: ${name}: .*${cause}.*\n$`));
});

test.each([
  [['--nope']],
  [['--field']],
  [['--field', 'a b']],
  [['--json', '--explain']],
  [['--fail-on', 'bad']],
  [['--html', '--json']],
  [['--html', 'a', 'b']],
  [['--fallback-charset', 'x']],
  [['--addresses', '-', '--field', 'a']],
  [['--csv', '--json']],
  [['--pasted', '--mbox']],
])('the arguments %j are refused in one line', async (args) => {
  expect(await command(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^mime-headers: .*; see --help\n$/),
  });
});

test('--help and --version', async () => {
  expect((await command(['--help'])).stdout).toMatch(/^Usage: mime-headers/);
  expect(start(['--version'])).toEqual(succeeds(`${version}\n`));
});

test('--help fits 80 columns, and names the same options as the manual', async () => {
  const { stdout } = await command(['--help']);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  const manual = readFileSync('docs/command.md', 'utf8');
  expect(stdout.match(/(?<=^ {2})--[\w-]+/gm)).toEqual(manual.match(/(?<=^\| `)--[\w-]+/gm));
});

test('--header loses no field after an empty one, and says where a blank line ends the header', async () => {
  expect(await command(['--header', 'A: 1', '--header', '', '--header', 'B: 2'])).toEqual(succeeds('A: 1\nB: 2\n'));
  expect((await command(['--header', 'A: 1\n\nbody', '--header', 'B: 2'])).stderr).toContain(
    'a blank line ends the header',
  );
});

test('--fallback-charset names the charset of raw bytes', async () => {
  expect((await command(['--fallback-charset', 'koi8-r'], latin1('Subject: \xf0'))).stdout).toMatch(/^Subject: П\n/);
});

test('the body is not read, wherever the chunks end', async () => {
  const printed = [];
  async function* message() {
    yield* ['A: 1\r', '\nB: 2\r\n', '\r', '\nbody'].map(latin1);
    throw new Error('The body was read');
  }
  expect(
    await run([], '', { stdin: message, out: (line) => printed.push(line), error: (line) => printed.push(line) }),
  ).toBe(0);
  expect(printed).toEqual(['A: 1', 'B: 2']);
});

describe('--addresses', () => {
  const LIST = 'Jörn\tj@x.test\nnobody here\n"Lund, Bo" <b@x.test> c@x.test\n';

  test.each([
    ['LF', LIST],
    ['CR', LIST.replaceAll('\n', '\r')],
    ['CRLF, a byte-order mark and no final line end', `\ufeff${LIST.trim().replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${LIST}`, 'utf16le')],
    ['windows-1252', latin1(LIST)],
  ])('reads a list with %s', async (_, content) => {
    expect(await command(['--addresses', 'list.txt'], '', { 'list.txt': content })).toEqual({
      status: 0,
      stdout: 'Jörn <j@x.test>\n"Lund, Bo" <b@x.test>\nc@x.test\n',
      stderr: expect.stringContaining('list.txt:2: not an address: nobody here\n'),
    });
  });

  test('prints JSON', async () => {
    expect(JSON.parse((await command(['--addresses', '-', '--json'], LIST)).stdout)).toMatchObject({
      mailboxes: { length: 3 },
      rejected: ['nobody here'],
    });
  });

  test('fails for a list without addresses', async () => {
    expect(await command(['--addresses', '-'], '')).toMatchObject({
      status: 2,
      stderr: 'mime-headers: (standard input): no addresses: it is empty\n',
    });
  });
});

test.each([
  [['--field', 'b,x-*'], 'B: é\nX-A: 1 2\n'],
  [['--raw', '--field', '*a'], 'X-A :  1\n\t2\n'],
])('%j picks and prints fields', async (args, output) => {
  expect(await command(args, 'B: =?l1?q?=E9?=\nX-A :  1\n\t2\nC: 3')).toEqual(succeeds(output));
});

test.each(['\n\nA: 1\nB: 2', '  A: 1\n  B: 2', '>A: 1\n>B: 2\n>\n>C: body'])(
  '%j is read again as pasted',
  async (input) => {
    expect(await command([], input)).toEqual(succeeds('A: 1\nB: 2\n'));
  },
);

describe('--pasted', () => {
  const TICKET =
    'From: Help Desk\nSent: Tuesday\n\nReceived: by a.test; 4 Jun 2024 10:00 +0000\nFrom: a@x.test\n\nbody';

  test('finds the header below other fields, and reports the text that it skips', async () => {
    const expected = succeeds(expect.stringMatching(/^From: a@x\.test\n! .*From: Help Desk\n$/));
    expect(await runHere(['--pasted', '--field', 'from'], TICKET, 3)).toEqual(expected);
    expect(await runHere(['--pasted', '--field', 'from', '--header', TICKET.replace('body', '')])).toEqual(expected);
  });

  test('is needed for input that has fields as it stands', async () => {
    expect((await runHere(['--field', 'sent,received'], TICKET)).stdout).toBe('Sent: Tuesday\n');
  });

  test('is advised for a trace of a header that has lost an indent', async () => {
    const header = 'Received: from a.test\nby b.test; 4 Jun 2024 10:00 +0000\n';
    expect((await runHere(['--trace'], header)).stderr).toMatch(/not fields; --pasted may mend them/);
    expect((await runHere(['--trace', '--pasted'], header)).stderr).not.toMatch(/--pasted/);
    expect((await runHere([], header)).stderr).not.toMatch(/--pasted/);
  });

  const ADVICE = /^mime-headers: [^\n]*further down; --pasted reads it\n$/;
  const HEADER = TICKET.slice(TICKET.indexOf('Received'));
  const SUMMARY = 'Message ID\t<1@x.test>\nFrom:\tAnn <a@x.test>\nSPF:\tPASS\n\nDownload Original\n';

  test.each([
    ['a ticket', 'a.txt', TICKET],
    ["Gmail's summary table", 'a.txt', SUMMARY + HEADER],
    ['that table in an .eml file', 'a.eml', SUMMARY + HEADER],
    ['that table in UTF-16', 'a.txt', Buffer.from(`\ufeff${SUMMARY}${HEADER}`, 'utf16le')],
    ['a header without Received', 'a.txt', `${SUMMARY}From: a@x.test\nMessage-ID: <1@x.test>`],
  ])('is advised for %s', async (_, name, content) => {
    expect(await command([name], '', { [name]: content })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(ADVICE),
    });
    expect((await command(['--pasted', name])).stderr).toBe('');
  });

  test('is advised for standard input and for --header', async () => {
    expect((await runHere(['--trace'], TICKET)).stderr).toMatch(ADVICE);
    expect((await runHere(['--header', TICKET])).stderr).toContain('--pasted reads it');
  });

  test.each([
    ['an .eml file', 'a.eml', TICKET],
    ['an mbox', 'box', mboxEntry(TICKET)],
    ['a message with Content-Type', 'a.txt', `Subject: Fwd\nContent-Type: text/plain\n\n${HEADER}`],
    ['a message with From and Date', 'a.txt', `From: b@x.test\nDate: 4 Jun 2024 10:00 +0000\n\n${HEADER}`],
    ['a header whose first line a paste would skip', 'a.txt', 'From my inbox\nFrom: b@x.test\nSubject: Hi\n\nbody'],
    ['text with no real header', 'a.txt', '$a: b\n\nSubject: Hi\nNote: 1\n'],
    ['a message with a greeting on top', 'a.txt', `Hello\nFrom: b@x.test\nMessage-ID: <1@x.test>\n\n${HEADER}`],
  ])('is not advised for %s', async (_, name, content) => {
    expect(await command([name], '', { [name]: content })).toMatchObject({ status: 0, stderr: '' });
  });

  test('says how far it has searched', async () => {
    expect(await runHere(['--pasted'], `Hello\n${' '.repeat(99)}\n`.repeat(22_000) + TICKET)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('no header fields in the first 2 MiB'),
    });
  });
});

test('standard input cannot be named twice', () => {
  expect(start(['-', '-'], 'A: 1\n\nbody')).toEqual({
    status: 2,
    stdout: '==> (standard input) <==\nA: 1\n',
    stderr: expect.stringContaining('only once'),
  });
});

describe('many messages', () => {
  const entry = (number) => `From a Tue Jun  4 10:00:00 2024\nA: ${number}\n\nbody\n\n`;

  test('--mbox reads them all, and without it the others are mentioned', async () => {
    const files = { box: entry(1) + entry(2), one: entry(1) };
    expect(await command(['--mbox', 'box'], '', files)).toEqual(
      succeeds('==> box #1 <==\nA: 1\n\n==> box #2 <==\nA: 2\n'),
    );
    expect(await command(['box'])).toEqual({ status: 0, stdout: 'A: 1\n', stderr: expect.stringContaining('--mbox') });
    expect(await command(['one'])).toEqual(succeeds('A: 1\n'));
    expect(await command(['--mbox'], 'A: 1')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^[^\n]*no mbox[^\n]*\n$/),
    });
  });

  test('a folder is a Maildir or holds .eml files, and a bad file spares the others', async () => {
    const files = {
      'maildir/cur/1:2,S': 'A: 1',
      'maildir/new/2': 'A: 2',
      'maildir/tmp/3': 'A: 3',
      'emls/a.eml': '',
      'emls/b.EML': 'A: 4',
      'emls/c.txt': 'A: 5',
    };
    const { status, stdout, stderr } = await command(['maildir', 'emls'], '', files);
    expect([status, stdout.match(/^A: .*/gm)]).toEqual([2, ['A: 1', 'A: 2', 'A: 4']]);
    expect(stderr).toMatch(/^mime-headers: emls.a\.eml: .*empty\n$/);
  });

  test('a long run shows its progress, and then clears it', async () => {
    const shown = [];
    let now = 0;
    const clock = jest.spyOn(Date, 'now').mockImplementation(() => (now += 600));
    async function* stdin() {
      yield Buffer.from(entry(1).repeat(2));
    }
    await run(['--mbox'], '', { stdin, out() {}, error() {}, status: (line) => shown.push(line) });
    clock.mockRestore();
    expect(shown).toEqual(['2 messages read', null]);
  });
});

describe('further grammars', () => {
  test('--more-grammars turns on ours', () => {
    expect(start(['--more-grammars'], 'X-Priority: 1')).toEqual(succeeds('X-Priority: priority="high"\n'));
  });

  test('--grammars loads a module', () => {
    const source = `import * as s from '${pathToFileURL('dist/syntax.mjs')}'; export default { X: s.grammar('date', { to: s.address }) };`;
    expect(start(['--grammars', 'mine.mjs'], 'X: Ann <a@x>', { 'mine.mjs': source })).toEqual(
      succeeds('X: to=Ann <a@x>\n'),
    );
  });

  test.each([
    ['none.mjs', undefined, 'no such file'],
    ['broken.mjs', 'export default {', 'Unexpected'],
    ['named.mjs', 'export const a = 1', 'default export'],
    ['wrong.mjs', 'export default { X: 1 }', 'consumer and result'],
  ])('%s gets one clear line', (name, source, cause) => {
    expect(start(['--grammars', name], 'A: 1', source ? { [name]: source } : {})).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(new RegExp(`^mime-headers: ${name}: .*${cause}.*\n$`)),
    });
  });
});
