import assert from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseDeliveryStatus } from '../../src/mail';
import { REPORT_DEFECTS, SHARED_CODES } from '../../src/mail/delivery-status/defects';
import { anyInput, holds, mutated } from '../support/arbitraries';

const SERVER = 'Reporting-MTA: dns; mx';
const ANN = 'Final-Recipient: rfc822; ann@x';
const BO = 'Final-Recipient: rfc822; bo@x';
const FAILED = 'Action: failed\nStatus: 5.1.1';

const read = (...lines) => parseDeliveryStatus(lines.join('\n'));
const codesOf = ({ defects }) => defects.map(({ code }) => code);
const summarize = ({ recipients }) =>
  recipients.map(({ address, originalAddress, action, status, diagnostic }) => [
    address,
    originalAddress,
    action,
    status,
    diagnostic,
  ]);

const REPORT = `Reporting-MTA: dns; mx.example.com (tcp-daemon)
Original-Envelope-Id: a(7)
Arrival-Date: Tue, 4 Jun 2024 10:00:00 +0000

Original-Recipient: rfc822;<desk@example.org>
Final-Recipient: RFC822; zoë@example.org
Action: Failed (for good)
Status: 5.1.1 (no such user)
Remote-MTA: dns; in.example.org
Diagnostic-Code: smtp; 550 "unknown"; see
  =?utf-8?q?a?= (in reply to RCPT)
Last-Attempt-Date: Tue, 4 Jun 2024 10:00:05 +0000
`;

test.each([
  ['a string', REPORT],
  ['CRLF', REPORT.replaceAll('\n', '\r\n')],
  ['a Buffer', Buffer.from(REPORT)],
  ['an ArrayBuffer', new TextEncoder().encode(REPORT).buffer],
])('a well-formed report is read from %s', (_, part) => {
  const report = parseDeliveryStatus(part);
  expect(report).toEqual({
    reportingMta: 'mx.example.com',
    envelopeId: 'a(7)',
    arrivalDate: new Date('2024-06-04T10:00:00Z'),
    recipients: [
      {
        address: 'zoë@example.org',
        originalAddress: 'desk@example.org',
        action: 'failed',
        status: '5.1.1',
        diagnostic: '550 "unknown"; see  =?utf-8?q?a?= (in reply to RCPT)',
        remoteMta: 'in.example.org',
        headers: expect.anything(),
      },
    ],
    defects: [],
  });
  expect(report.recipients[0].headers.get('Last-Attempt-Date').raw).toContain('10:00:05');
});

test.each([
  ['rfc822; Ann <ann@x> (desk)', 'ann@x'],
  ['rfc822; "a;b"@x', '"a;b"@x'],
  ['rfc/822;ann@x', 'ann@x'],
  ['x400; c=de;a=x;s=Ann', 'c=de;a=x;s=Ann'],
  ['x-unix; |/bin/deliver (ann@x)', '|/bin/deliver (ann@x)'],
  ['utf-8; j\\x{F6}rn@x', 'jörn@x'],
  ['x400; S=Reed(Jr)', 'S=Reed(Jr)'],
  ['rfc822; |/bin/deliver <ann@x>', '|/bin/deliver <ann@x>'],
  ['rfc822; /var/mail/ann@x;1', '/var/mail/ann@x;1'],
  ['rfc822; j\\x{F6}rn@x', 'j\\x{F6}rn@x'],
])('the address in %j', (value, address) => {
  expect(read(SERVER, '', `Final-Recipient: ${value}`, FAILED)).toMatchObject({
    recipients: [{ address }],
    defects: [],
  });
});

test.each([
  ['missing-reporting-mta', [ANN, FAILED], { address: 'ann@x' }],
  ['missing-blank-line', [SERVER, ANN, FAILED], { address: 'ann@x' }],
  ['stray-blank-line', [SERVER, '', ANN, '', FAILED], { address: 'ann@x', status: '5.1.1' }],
  ['missing-type', [SERVER, '', 'Final-Recipient: <ann@x>', FAILED], { address: 'ann@x' }],
  ['missing-type', [SERVER, '', ANN, FAILED, 'Diagnostic-Code: 550 a; b'], { diagnostic: '550 a; b' }],
  ['missing-recipient', [SERVER, '', FAILED], { address: null, action: 'failed' }],
  [
    'missing-final-recipient',
    [SERVER, '', 'Original-Recipient: rfc822; ann@x', FAILED],
    { address: 'ann@x', originalAddress: 'ann@x' },
  ],
  ['missing-action', [SERVER, '', ANN, 'Status: 5.1.1'], { action: null }],
  ['missing-status', [SERVER, '', ANN, 'Action: failed', 'Diagnostic-Code: smtp; 5.1.1.9 is down'], { status: null }],
  [
    'status-from-diagnostic',
    [SERVER, '', ANN, 'Action: failed', 'Diagnostic-Code: smtp; 552-5.2.2 full'],
    { status: '5.2.2' },
  ],
  ['repeated-field', [SERVER, '', ANN, FAILED, 'Status: 4.0.0'], { status: '5.1.1' }],
  [
    'lost-indent',
    [SERVER, '', ANN, 'Diagnostic-Code: smtp; 550 see', 'https://x.test', FAILED],
    { diagnostic: '550 see https://x.test', action: 'failed' },
  ],
  ['unexpected-text', [SERVER, '', `${ANN}; bo@x`, FAILED], { address: 'ann@x' }],
  ['unclosed-bracket', [SERVER, '', 'Final-Recipient: rfc822; <ann@x', FAILED], { address: 'ann@x' }],
  ['comma-in-name', [SERVER, '', 'Final-Recipient: rfc822; Reed, Ann <ann@x>', FAILED], { address: 'ann@x' }],
  ['source-route', [SERVER, '', 'Final-Recipient: rfc822; Ann <@y:ann@x>', FAILED], { address: 'ann@x' }],
  ...['0A', '202E'].map((hex) => [
    'malformed-escape',
    [SERVER, '', `Final-Recipient: utf-8; a\\x{${hex}}@x`, FAILED],
    { address: `a\\x{${hex}}@x` },
  ]),
  [
    'missing-status',
    [SERVER, '', ANN, 'Action: failed', 'Diagnostic-Code: smtp; Sendmail 8.9.3 is down'],
    { status: null },
  ],
  ['not-a-field', [SERVER, '', ANN, FAILED, '--boundary--'], { status: '5.1.1' }],
  ['unexpected-text', [SERVER, '', ANN, FAILED, '', 'Subject: Plan'], { status: '5.1.1' }],
])('%s is reported for %j', (code, lines, recipient) => {
  const report = read(...lines);
  expect(report.recipients).toMatchObject([recipient]);
  expect(codesOf(report)).toEqual([code]);
});

test('an empty report has nulls, and says what is missing', () => {
  const report = read('');
  expect(report).toMatchObject({ reportingMta: null, envelopeId: null, arrivalDate: null, recipients: [] });
  expect(codesOf(report)).toEqual(['missing-reporting-mta', 'missing-recipient']);
});

test('bytes that are not UTF-8 are reported, and offsets count characters', () => {
  const text = [SERVER, '', ANN, FAILED, 'Diagnostic-Code: smtp; boîte pleine', '', 'junk'].join('\n');
  const latin1 = parseDeliveryStatus(Buffer.from(text, 'latin1'));
  expect(latin1.recipients[0].diagnostic).toBe('boîte pleine');
  expect(codesOf(latin1)).toContain('undeclared-charset');
  expect(parseDeliveryStatus(Buffer.from(text)).defects.map(({ start, end }) => text.slice(start, end))).toEqual([
    'junk',
  ]);
});

test('a flood of defects is cut short, and the recipients after it are still read', () => {
  const report = read(SERVER, 'a b\n'.repeat(1500), ANN, FAILED, '', BO, FAILED);
  expect([report.defects.length, codesOf(report).at(-1)]).toEqual([1001, 'too-many-defects']);
  expect(report.recipients).toHaveLength(2);
});

test.each([undefined, null, 1, {}, [1]])('%j is refused', (part) => {
  expect(() => parseDeliveryStatus(part)).toThrow(/must be a string/);
});

test('docs/bounces.md lists exactly the defects of a report', () => {
  const [, section] = readFileSync('docs/bounces.md', 'utf8').split('### Malformed reports');
  const rows = [...section.matchAll(/^\| `(\w+-[\w-]+)` +\| (.*?) +\|$/gm)];
  const types = Object.values({ ...REPORT_DEFECTS, ...SHARED_CODES });
  expect(rows.map((row) => row.slice(1)).sort()).toEqual(types.map(({ code, message }) => [code, message]).sort());
});

test('no content throws, and every defect lies inside the text', () => {
  holds(fc.oneof(anyInput, mutated([REPORT])), (part) => {
    for (const { start, end } of parseDeliveryStatus(part).defects)
      assert(0 <= start && start <= end && end <= part.length);
  });
});

describe('generated reports', () => {
  const address = fc.constantFrom('ann@x.test', 'Bo.Lund+1@y.test', '"a b"@x.test');
  const word = fc.constantFrom('550', 'a;', '(b', 'c)', '"', '<d@x>:', 'Status:', '\\');
  const recipient = fc.tuple(
    address,
    fc.option(address, { freq: 2 }),
    fc.constantFrom('failed', 'delayed', 'expired'),
    fc.constantFrom('5.1.1', '4.4.7', '5.7.133'),
    fc.option(fc.array(word, { minLength: 1 }).map((words) => words.join(' '))),
  );
  const recipients = fc.array(recipient, { minLength: 1, maxLength: 4 });

  const writeRecipient = ([final, original, action, status, diagnostic]) =>
    [
      original && `Original-Recipient: rfc822;${original}`,
      `Final-Recipient: rfc822; ${final}`,
      `Action: ${action}`,
      `Status: ${status}`,
      diagnostic && `Diagnostic-Code: smtp; ${diagnostic.replaceAll(' ', '\n ')}`,
    ]
      .filter(Boolean)
      .join('\n');
  const write = (list, gap = '\n\n') => `${[SERVER, ...list.map(writeRecipient)].join(gap)}\n`;

  test('come back whole, with or without blank lines, and only a repair is a defect', () => {
    holds(recipients, fc.constantFrom('\n\n', '\n\n\n', '\n', '\n \n'), (list, gap) => {
      const report = parseDeliveryStatus(write(list, gap));
      assert.deepEqual(summarize(report), list);
      assert.deepEqual(codesOf(report), gap.startsWith('\n\n') ? [] : list.map(() => 'missing-blank-line'));
    });
  });

  const JUDGE = `
import email, json, sys
NAMES = ['Final-Recipient', 'Original-Recipient', 'Action', 'Status', 'Diagnostic-Code']
def value(text): return text and text.replace('\\n', '').split(';', 1)[-1].strip()
def read(text):
    blocks = email.message_from_string('Content-Type: message/delivery-status\\n\\n' + text).get_payload()
    return [[value(block[name]) for name in NAMES] for block in blocks[1:]]
json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)`;
  const testWithPython = spawnSync('python3', ['--version']).status === 0 ? test : test.skip;

  testWithPython("are read as Python's email reads them", () => {
    const texts = fc.sample(recipients, { seed: 3464, numRuns: 300 }).map((list) => write(list));
    const judged = execFileSync('python3', ['-c', JUDGE], { input: JSON.stringify(texts), encoding: 'utf8' });
    expect(texts.map((text) => summarize(parseDeliveryStatus(text)))).toEqual(JSON.parse(judged));
  });
});

test.each([
  ['< ann reed@x >', 'ann reed@x'],
  ['Ann <a/b@x>', 'a/b@x'],
  ['<ann@x> (away)', 'ann@x'],
  ['<ann@x>, <bo@x>', '<ann@x>, <bo@x>'],
  ['(nobody)', '(nobody)'],
])('the recipient %j is given as %j', (written, address) => {
  expect(read(SERVER, '', `Final-Recipient: rfc822; ${written}`, FAILED).recipients[0].address).toBe(address);
});

test.each([
  ['<ann@x>;', 'semicolon-separator'],
  ['ann@x (Ann); ;', 'semicolon-separator'],
  ['ann@x; bo@x;', 'unexpected-text'],
  ['<ann@x> <bo@x>', 'unexpected-text'],
])('the recipient %j has the defect %s', (written, code) => {
  expect(read(SERVER, '', `Final-Recipient: rfc822; ${written}`, FAILED).defects).toMatchObject([{ code }]);
});

test('the faults of a date are passed on, and all defects are in the order of the text', () => {
  const report = read('Arrival-Date: soon', 'Reporting-MTA: mx', '', 'no field', ANN, FAILED);
  expect(codesOf(report)).toEqual(['unreadable-date', 'missing-type', 'not-a-field']);
});

test('a field that is given twice in a row does not start a recipient', () => {
  const report = read(SERVER, '', 'Status: 5.1.1', 'Status: 4.0.0', 'Action: failed', ANN);
  expect([summarize(report), codesOf(report)]).toEqual([
    [['ann@x', null, 'failed', '5.1.1', null]],
    ['repeated-field'],
  ]);
});

test('two paragraphs that share a name are two recipients, even if one has no address', () => {
  const report = read(SERVER, '', ANN, FAILED, '', 'Action: delayed', 'Diagnostic-Code: smtp; later');
  expect(report.recipients.map(({ action, diagnostic }) => [action, diagnostic])).toEqual([
    ['failed', null],
    ['delayed', 'later'],
  ]);
});

test('two paragraphs that each have an address are two recipients, even if they share no name', () => {
  const report = read(SERVER, '', ANN, 'Action: failed', '', 'Original-Recipient: rfc822; bo@x', 'Status: 4.2.2');
  expect(summarize(report)).toEqual([
    ['ann@x', null, 'failed', null, null],
    ['bo@x', 'bo@x', null, '4.2.2', null],
  ]);
});

test('bytes that are not UTF-8 and a very long field are read', () => {
  const words = `Men\xfc ${'a'.repeat(2 ** 21)}`;
  const report = parseDeliveryStatus(
    Buffer.from([SERVER, '', ANN, FAILED, `Diagnostic-Code: smtp; ${words}`].join('\n'), 'latin1'),
  );
  expect([report.recipients[0].diagnostic === words, codesOf(report)]).toEqual([true, ['undeclared-charset']]);
});
