import fc from 'fast-check';
import { parseHeaders } from '../../src';
import { showTrace, wrapLine } from '../../src/tools/cli/print-trace';
import { measureWidth } from '../../src/tools/cli/terminal';
import { findAnswers } from '../../src/tools/answers';
import { wordingOf } from '../../src/tools/answers/answer';
import { showName } from '../../src/tools/answers/domains';
import { toText } from '../../src/tools/answers/wording';
import { holds, mutated } from '../support/arbitraries';
import { bounceIn } from './support';

const LONG_HOST = 'AM0PR01MB1234.eurprd01.prod.exchangelabs.mail.protection.outlook.example.com';
const FIELDS = [
  `Received: from ${LONG_HOST} (2001:db8:10a6:208:ac::27) by ${LONG_HOST}; 4 Jun 2024 10:01:59 +0000`,
  'Received: by xn--bcher-kva.test; 4 Jun 2024 10:00:00 +0000',
  'Authentication-Results: mx.test; dmarc=pass header.from=a.test; dkim=fail header.d=漢字.test; compauth=fail reason=000',
  'X-Forefront-Antispam-Report: SCL:5;SFV:SPM;CAT:BULK;DIR:INB;',
  'X-Microsoft-Antispam: BCL:7;',
  'X-Microsoft-Antispam-Mailbox-Delivery: dest:J;',
  'X-MS-Exchange-Organization-SCL: 5',
  'X-Spam-Status: Yes, score=6 required=5 tests=[A=1, B=5]',
  'X-Spamd-Result: default: False [0.50 / 15.00]; A(0.50)[]',
  'From: Ann <ann@a.test>',
  'Reply-To: bo@b.test',
  'Date: 4 Jun 2024 09:59:00 +0000',
];
const REPORT =
  'Content-Type: message/delivery-status\n\nReporting-MTA: dns; a.test\n\nFinal-Recipient: rfc822; bo@b.test\nAction: failed\nStatus: 5.1.1\nDiagnostic-Code: smtp; 550 no';
const NOTICE = 'X-Failed-Recipients: bo@b.test\n\nDelivery failed.\n\n<bo@b.test>: 552 5.2.2 Mailbox full';

const anyHeaders = fc
  .array(fc.oneof(fc.constantFrom(...FIELDS), mutated(FIELDS)), { maxLength: 12, size: 'max' })
  .map((fields) => parseHeaders(fields.join('\n')));
const anyBounce = fc.option(mutated([REPORT, NOTICE]).map(bounceIn), { freq: 2 });

test.each([
  ['a@example.org', 'a@example.org'],
  ['a@bücher.test', 'a@bücher.test (also spelled xn--bcher-kva.test)'],
  ['XN--bcher-kva.test', 'XN--bcher-kva.test (also spelled bücher.test)'],
  [
    'xn--pypal-4ve.test',
    'xn--pypal-4ve.test (also spelled p\u0430ypal.test; one label mixes Latin and Cyrillic letters)',
  ],
  ['пример.test', 'пример.test (also spelled xn--e1afmkfd.test)'],
  ['例え.test', '例え.test (also spelled xn--r8jz45g.test)'],
  ['zoë@example.org', 'zoë@example.org'],
  ['it is fine', '"it is fine"'],
])('%s is shown as %s', (name, shown) => {
  expect(toText(showName(name))).toBe(shown);
});

test('the answers come first, then each hop with its time; a long host name stays whole', () => {
  expect(showTrace(parseHeaders(FIELDS.slice(0, 2).join('\n')))).toEqual([
    'Where was it delayed?',
    '  It took 1 min 59 s in all, according to the times from hop 1 to hop 2.',
    '  [Received #1, Received #2]',
    '  - The longest wait was 1 min 59 s, at hop 2, from',
    `    ${LONG_HOST}`,
    '    to',
    `   ${LONG_HOST}.`,
    '',
    'Hops, oldest first',
    '  1  2024-06-04 10:00:00 UTC',
    '     by   xn--bcher-kva.test (also spelled bücher.test)',
    '  2  2024-06-04 10:01:59 UTC, delay 1 min 59 s',
    '     from',
    `    ${LONG_HOST}`,
    '          [2001:db8:10a6:208:ac::27]',
    '     by',
    `    ${LONG_HOST}`,
    '',
    'No verdicts',
  ]);
});

test('the verdicts name what each method checked, and the server as the answers do', () => {
  const checks =
    'dkim=pass header.from=a.test header.d=b.test; spf=pass smtp.mail=c@c.test; bimi=pass header.d=d.test; compauth=pass';
  expect(showTrace(parseHeaders(`Authentication-Results: ${checks}`)).slice(-5)).toEqual([
    'Verdicts claimed by Microsoft',
    '  dkim=pass for b.test',
    '  spf=pass for c@c.test',
    '  bimi=pass for d.test',
    '  compauth=pass',
  ]);
});

test('a field with too many defects is suspicious', () => {
  const headers = parseHeaders(`Authentication-Results: mx; dmarc=pass${'; junk'.repeat(1100)}`);
  expect(showTrace(headers).join()).toMatch(/! suspicious/);
});

test('the domain in From is converted no more often for many checks than for one', () => {
  const countConversions = (checks) => {
    const spy = jest.spyOn(globalThis, 'URL');
    findAnswers(
      parseHeaders(`Authentication-Results: mx${'; dkim=pass header.d=a.test'.repeat(checks)}\nFrom: a@bücher.test`),
      null,
    );
    const count = spy.mock.calls.length;
    spy.mockRestore();
    return count;
  };
  expect(countConversions(1)).toBeGreaterThan(0);
  expect(countConversions(50)).toBe(countConversions(1));
});

test('wrapping fits 80 columns, loses nothing, and keeps every word whole that can be', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', '.', '漢', '\x1b'), maxLength: 120, size: 'max' });
  holds(fc.constantFrom('', '  - ', '     from '), fc.array(word), (lead, words) => {
    const rows = wrapLine([lead, words.join(' ')]);
    expect(rows.filter((row) => measureWidth(row) > 80)).toEqual([]);
    expect(rows.join('').replaceAll(' ', '')).toBe((lead + words.join('')).replaceAll(' ', ''));
    expect(words.filter((one) => measureWidth(one) <= 80 && !rows.some((row) => row.includes(one)))).toEqual([]);
  });
});

test('any trace fits 80 columns', () => {
  holds(anyHeaders, anyBounce, (headers, bounce) => {
    expect(showTrace(headers, bounce).filter((line) => measureWidth(line) > 80)).toEqual([]);
  });
});

test('a statement cites the fields that it rests on, and never says "safe"', () => {
  holds(anyHeaders, anyBounce, (headers, bounce) => {
    for (const { topic, summary, details } of findAnswers(headers, bounce)) {
      for (const statement of [summary, ...details]) {
        expect(toText(wordingOf(statement))).toBe(statement.text);
        expect(statement.text).not.toMatch(/\b(?:safe|undefined|NaN)\b/i);
        if (topic === 'bounce') continue;
        expect(statement.fields).not.toEqual([]);
        for (const { name, index } of statement.fields)
          expect(headers.fields[index].name.toLowerCase()).toBe(name.toLowerCase());
      }
    }
  });
});
