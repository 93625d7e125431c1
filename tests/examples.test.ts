import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { latin1 } from './support/results';

const run = (name, ...args) => execFileSync(process.execPath, [`examples/${name}.mjs`, ...args], { encoding: 'utf8' });

describe.each(['mailparser', 'postal-mime'])('plugged into %s', (name) => {
  test('reads the example message', () => {
    expect(JSON.parse(run(name))).toEqual({
      name: 'Zoë Müller',
      email: 'zoe@example.org',
      subject: 'Grüße aus Köln',
      repairs: ['To: comma-in-name'],
      body: 'Bis bald!\n',
    });
  });

  test('reads raw UTF-8 and raw Latin-1 in one message', () => {
    const folder = mkdtempSync(join(tmpdir(), 'mime-example-'));
    const file = join(folder, 'raw.eml');
    writeFileSync(file, Buffer.concat([Buffer.from('From: Zoë <z@x.test>\r\n'), latin1('Subject: Köln\r\n\r\nHi')]));
    const output = run(name, file);
    rmSync(folder, { recursive: true });
    expect(JSON.parse(output)).toMatchObject({
      name: 'Zoë',
      subject: 'Köln',
      repairs: ['Subject: undeclared-charset'],
    });
  });
});

test('a composed grammar reads, reports and writes', () => {
  expect(run('delivery-report').split('\n')).toEqual([
    'ann@example.com 550 over quota',
    'bo@example.org null no answer',
    'malformed-number at later',
    'X-Delivery: Cy <cy@example.net> [451] "try; again"',
    '',
  ]);
});

test('a subclass changes one construct of the address tree', () => {
  expect(run('mailman-addresses')).toBe(
    "Ann Reed <ann@example.com>\nBo at Home <bo@example.org>\n[ 'spelled-out-at' ]\n",
  );
});

test('the subclass keeps a name, and mends an address in brackets', () => {
  expect(run('mailman-addresses', 'Sales at example.com <s@example.com>, Ann <ann at example.com>')).toBe(
    "Sales at example.com <s@example.com>\nAnn <ann@example.com>\n[ 'dot-in-phrase', 'spelled-out-at' ]\n",
  );
});

test('the filter changes two fields and no other byte', () => {
  const rest = `Subject: K\xf6ln\n\n${'body \xff\n'.repeat(50_000)}`;
  const output = execFileSync(process.execPath, ['examples/filter.mjs'], { input: latin1(`Bcc: a@x\n${rest}`) });
  expect(output.equals(latin1(`X-Filtered-By: filter.example.com\n${rest}`))).toBe(true);
});

describe('the forwarder', () => {
  const forward = (text) =>
    execFileSync(process.execPath, ['examples/forwarder.mjs'], { input: latin1(text), encoding: 'latin1' });
  const LIST_FIELDS = 'List-Id: Crew <crew.lists.example.org>\nList-Post: <mailto:crew@lists.example.org>\n';

  test('rewrites From, the List fields, the subject and the broken signatures, and no other byte', () => {
    const body = `\n${'List-Id: body \xff\n'.repeat(20_000)}`;
    const message = [
      'DKIM-Signature: d=a.test;\n h=from:subject',
      'DKIM-Signature: d=b.test; h=to',
      'X-Original-From: forged@x.test',
      'from:  Ann <ann@a.test> (K\xf6ln)',
      'List-Unsubscribe: <mailto:old@x.test>',
      'to : crew@lists.example.org',
      'Subject: =?x-odd?Q?=FC?=',
      body,
    ];
    expect(forward(message.join('\n'))).toBe(
      [
        'X-Original-DKIM-Signature: d=a.test;\n h=from:subject',
        'DKIM-Signature: d=b.test; h=to',
        'From: Ann via Crew <crew@lists.example.org>',
        'X-Original-From:  Ann <ann@a.test> (K\xf6ln)',
        `${LIST_FIELDS}to : crew@lists.example.org`,
        'Subject: [crew] =?x-odd?Q?=FC?=',
        body,
      ].join('\n'),
    );
  });

  test('names an author who has no name, and tags a subject only once', () => {
    expect(forward('From: bo@x.test\nSubject: Re: [crew] Plan\n\n')).toBe(
      `From: "bo at x.test via Crew" <crew@lists.example.org>\nX-Original-From: bo@x.test\nSubject: Re: [crew] Plan\n${LIST_FIELDS}\n`,
    );
  });
});
