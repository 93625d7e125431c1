import { createHeaderParser } from '../../src';
import { moreGrammars } from '../../src/more-grammars';

const { parseHeader, parseHeaders, formatHeader } = createHeaderParser({ grammars: moreGrammars });
const key = 'QUJD'.repeat(400);

test.each([
  [
    'Received-SPF',
    'SoftFail (x: "a" (b)) envelope-from=<a@x.test>; helo=x',
    { result: 'softfail', explanation: 'x: "a" (b)', params: { helo: 'x' } },
  ],
  ['Auto-Submitted', 'No', { value: 'no', params: {} }],
  [
    'X-Spam-Status',
    'No, hits=-1.5 required=5.0\n\ttests=A,\n\t      B\n\tversion=2.40',
    { isSpam: false, score: -1.5, tests: ['A', 'B'] },
  ],
  ['X-Spam-Status', 'No, score=0.0 required=5.0 tests=none autolearn=no', { score: 0, tests: [] }],
  ['X-Spam-Status', 'No, hits=0 required=5 tests= version=2.20', { required: 5, tests: [] }],
  ['X-Spam-Status', 'Yes', { isSpam: true, score: null }],
  [
    'X-Spamd-Result',
    'default: True [15.1 / 15.00]; A(1.0)[x.test:s=a; b]; B(0.00)[0:+,1:~]',
    { isSpam: true, score: 15.1, tests: ['A', 'B'] },
  ],
  ['X-Microsoft-Antispam', 'BCL:0;ARA:1|2;', { params: { bcl: '0', ara: '1|2' } }],
  [
    'Accept-Language',
    'de;Q=0.5, en',
    {
      ranges: [
        { tag: 'de', q: 0.5 },
        { tag: 'en', q: 1 },
      ],
    },
  ],
  ['Priority', 'Non-Urgent', { priority: 'low' }],
  ['X-Priority', 'Normal', { priority: 'normal' }],
  ['Autocrypt', `addr=a@x.test; keydata=${key}`, { address: 'a@x.test', preferEncrypt: null, keyData: key }],
  ['X-Originating-IP', '2001:db8::1', { ip: '2001:db8::1' }],
  ['Original-Recipient', 'rfc822;"a b"@x.test', { type: 'rfc822', address: '"a b"@x.test' }],
  ['Final-Recipient', 'X400; /G=Ann Reed/C=gb/', { type: 'x400', address: '/G=Ann Reed/C=gb/' }],
  ['Require-Recipient-Valid-Since', 'a@x.test; 1 Jan 2024 10:00 +0000', { recipient: { email: 'a@x.test' } }],
  ['Archived-At', '<https://x.test/1>', { urls: ['https://x.test/1'] }],
])('%s is read, and written back after a trip through JSON (%#)', (name, value, expected) => {
  const header = parseHeader(name, value);
  expect(header).toMatchObject({ ...expected, defects: [] });
  expect(parseHeaders(formatHeader(name, JSON.parse(JSON.stringify(header)))).get(name)).toMatchObject(expected);
});

test.each([
  ['Autocrypt', 'addr=a@x.test', 'missing-attribute'],
  ['Final-Recipient', 'rfc822;', 'missing-address'],
  ['X-Priority', 'soon', 'unknown-word'],
])('%s: %j is reported', (name, value, code) => {
  expect(parseHeader(name, value).defects).toMatchObject([{ code }]);
});
