import { createHeaderParser } from '../../src';
import { moreGrammars } from '../../src/grammars';

const { parseHeader, parseHeaders, formatHeader } = createHeaderParser({ grammars: moreGrammars });
const key = 'QUJD'.repeat(400);

test.each([
  [
    'Received-SPF',
    'SoftFail (x: "a" (b)) envelope-from=<a@x.test>; helo=x',
    { result: 'softfail', explanation: 'x: "a" (b)', params: { helo: 'x' } },
  ],
  [
    'Received-SPF',
    'Pass (mx: permitted)\r\n client-ip=192.0.2.1; envelope-from="a@x.test";',
    { result: 'pass', params: { 'client-ip': '192.0.2.1', 'envelope-from': 'a@x.test' } },
  ],
  [
    'Auto-Submitted',
    'Auto-Replied (away); owner-email="a@x.test"',
    { value: 'auto-replied', params: { 'owner-email': 'a@x.test' } },
  ],
  [
    'X-Spam-Status',
    'Yes, score=7.3 required=5.0 tests=A,\r\n\tB autolearn=no version=3.4.6',
    { isSpam: true, score: 7.3, required: 5, tests: ['A', 'B'] },
  ],
  [
    'X-Spam-Status',
    'No, score=-2.301 tagged_above=-999 required=6.31\r\n\ttests=[A=0.1, B=-0.001]\r\n\tautolearn=disabled',
    { isSpam: false, score: -2.301, required: 6.31, tests: ['A', 'B'] },
  ],
  [
    'X-Spamd-Result',
    'default: False [0.50 / 13.00];\r\n\tA(0.50)[];\r\n\tB(0.10);\r\n\tC(-0.10)[text/plain]',
    { isSpam: false, score: 0.5, required: 13, tests: ['A', 'B', 'C'] },
  ],
  [
    'X-Forefront-Antispam-Report',
    '\r\n CIP:2001:db8::7;CTRY:;SCL:5;SFV:SPM;SFS:(1)(2);DIR:INB;',
    { params: { cip: '2001:db8::7', ctry: '', scl: '5', sfv: 'SPM', sfs: '(1)(2)', dir: 'INB' } },
  ],
  ['Content-Language', 'de (Deutsch, ja), en-GB', { tags: ['de', 'en-GB'] }],
  [
    'Accept-Language',
    'da, en-GB;q=0.8, *; q=0.1',
    {
      ranges: [
        { tag: 'da', q: 1 },
        { tag: 'en-GB', q: 0.8 },
        { tag: '*', q: 0.1 },
      ],
    },
  ],
  ['X-Priority', '1 (Highest)', { priority: 'high' }],
  ['Importance', 'Low', { priority: 'low' }],
  [
    'Autocrypt',
    'addr=a@x.test; prefer-encrypt=mutual;\r\n keydata=QUJD\r\n REVG==',
    { address: 'a@x.test', preferEncrypt: 'mutual', keyData: 'QUJDREVG==' },
  ],
  ['X-Originating-IP', '[192.0.2.8]', { ip: '192.0.2.8' }],
  ['Final-Recipient', 'RFC822; <a@x.test>', { type: 'rfc822', address: 'a@x.test' }],
  [
    'Require-Recipient-Valid-Since',
    'a@x.test; Sat, 1 Jun 2013 09:23:01 -0700',
    { since: new Date('2013-06-01T16:23:01Z') },
  ],
  ['X-Failed-Recipients', 'a@x.test, b@x.test', { kind: 'address' }],
  ['X-Google-DKIM-Signature', 'v=1; d=x.test', { tags: { d: 'x.test' } }],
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
  ['Auto-Submitted', "auto-replied; who*=utf-8''J%C3%B6rn", { params: { who: 'Jörn' } }],
  ['X-Spam-Status', 'No, score=1 tests=\r\n\tA_1=-1.9,B=0.1,\r\n\tC=1 autolearn=ham', { tests: ['A_1', 'B', 'C'] }],
  ['X-Spam-Status', 'No, score=1 tests=\r\n\tAWL=1 autolearn=ham', { tests: ['AWL'] }],
  ['X-Spam-Status', 'No, score=1 tests=\r\n\tA,B autolearn=ham', { tests: ['A', 'B'] }],
  ['X-Spam-Status', 'No, score=1 tests=\r\n\t[A=1, B=2] autolearn=ham', { tests: ['A', 'B'] }],
  ['X-Spam-Status', 'No, score=1 tests=my_rule=1 autolearn=ham', { tests: ['my_rule'] }],
  ['X-Spam-Status', 'No, score=1 tests=own=1', { tests: ['own'] }],
  ['X-Spam-Status', 'No, score=1 tests = A,B', { tests: ['A', 'B'] }],
  ['X-Spam-Status', 'No, score=1 tests=A,\r\n\tautolearn=no', { tests: ['A'] }],
  ['X-Spam-Status', 'No, tests= score=1 required=5', { score: 1, required: 5, tests: [] }],
  ['X-Spam-Status', 'No, score=1 tests= other_setting=no', { tests: [] }],
  ['X-Spam-Status', 'No, score=1 tests=A,B=x', { tests: ['A', 'B'] }],
  ['X-Spam-Status', 'No, tests=A score=1 required=5', { score: 1, required: 5, tests: ['A'] }],
  ['X-Spam-Status', 'No, score=x required=5 WHITELISTED tests=[]', { score: null, required: 5, tests: [] }],
  ['X-Spamd-Result', 'default: False [1 / 2]; A(1)[x, {[1] = y}]; B(0)[]', { tests: ['A', 'B'] }],
  ['X-Spamd-Result', 'default: False [1 / 2]; A(1)[5"]; B(0)[]; C(0)[7"]; D(0)', { tests: ['A', 'B', 'C', 'D'] }],
  ['X-Spamd-Result', 'default: False [1 / 2]; A(1)[:-(]; B(0)[]; C(0)[:-)]; D(0)', { tests: ['A', 'B', 'C', 'D'] }],
  [
    'X-Spamd-Result',
    'default: False [1 / 2]; A(1)[(x]; B(0)[x\\]; C(0)[=?a?q?]; D(0)[?=]',
    { tests: ['A', 'B', 'C', 'D'] },
  ],
  ['X-Microsoft-Antispam', 'SFS:(1)(2)\r\n (3);H:a(b;X:c)', { params: { sfs: '(1)(2) (3)', h: 'a(b', x: 'c)' } }],
  ['Accept-Language', 'de ; q = 0.125', { ranges: [{ tag: 'de', q: 0.125 }] }],
  ['Content-Language', 'en_US', { tags: ['en_US'] }],
  ['Autocrypt', 'addr=a@x.test; _own=1; keydata=QUJD', { keyData: 'QUJD' }],
  ['Autocrypt', 'addr=a@x.test; prefer-encrypt=nopreference; keydata=QUJD', { preferEncrypt: 'nopreference' }],
  ['Final-Recipient', 'x400; C=gb;A= ;P=Acme;S=Reed;', { address: 'C=gb;A= ;P=Acme;S=Reed;' }],
  ['Final-Recipient', 'x400; /DD.RFC-822=ann(a)x.test/S=Reed(Jr)', { address: '/DD.RFC-822=ann(a)x.test/S=Reed(Jr)' }],
  ['Final-Recipient', 'rfc822; "|/bin/sort -r"', { address: '"|/bin/sort -r"' }],
  ['Final-Recipient', 'rfc822; "a\\"b;(c)"@x.test', { address: '"a\\"b;(c)"@x.test' }],
  ['Final-Recipient', 'rfc822; Ann <a@x.test>', { address: 'a@x.test' }],
  ['Final-Recipient', 'rfc822 (type); a@x.test (why)', { type: 'rfc822', address: 'a@x.test' }],
  ['Final-Recipient', 'rfc822; (first) root (local; user)', { address: 'root' }],
  ['Final-Recipient', 'rfc822; Reed, A. <a@x.test>', { address: 'a@x.test' }],
  ['Final-Recipient', 'rfc822; <a@x.test> (why)', { address: 'a@x.test' }],
  ['Final-Recipient', 'rfc822; |/bin/sort (x) a@x.test; true', { address: '|/bin/sort (x) a@x.test; true' }],
  ['Final-Recipient', 'x400; S=Reed <Sales>', { address: 'S=Reed <Sales>' }],
  ['Final-Recipient', 'x400; <C=gb;S=Reed>', { address: 'C=gb;S=Reed' }],
  ['Final-Recipient', 'rfc822; A@x.test <a@x.test>', { address: 'a@x.test' }],
  ['Final-Recipient', 'rfc822; <root>', { address: 'root' }],
  ['Final-Recipient', 'rfc822; j\\x{F6}@x.test', { address: 'j\\x{F6}@x.test' }],
  ['Final-Recipient', 'UTF-8; <j\\x{f6}\\x{2B}\\x{1F600}@x.test>', { type: 'utf-8', address: 'jö+😀@x.test' }],
  ['Require-Recipient-Valid-Since', 'a@x.test (Ann); 1 Jan 2024 10:00 +0000', { recipient: { email: 'a@x.test' } }],
  ['Archived-At', '<https://x.test/1>', { urls: ['https://x.test/1'] }],
])('%s is read, and written back after a trip through JSON (%#)', (name, value, expected) => {
  const header = parseHeader(name, value);
  expect(header).toMatchObject({ ...expected, defects: [] });
  expect(parseHeaders(formatHeader(name, JSON.parse(JSON.stringify(header)))).get(name)).toMatchObject(expected);
});

test.each([
  ['Autocrypt', 'addr=a@x.test', 'missing-attribute'],
  ['Final-Recipient', 'rfc822;', 'missing-address'],
  ['Autocrypt', 'addr=a@x.test; own=1; keydata=QUJD', 'unknown-attribute'],
  ['Autocrypt', 'addr=a@x.test; keydata=', 'missing-attribute'],
  ['Autocrypt', 'addr=a@x.test; keydata=QU-D', 'malformed-base64'],
  ['Auto-Submitted', 'auto-notified; owner-email=a@x.test', 'unquoted-value'],
  ['X-Spam-Status', 'No, score=1 tests=A score=2', 'conflicting-parameter'],
  ['X-Spam-Status', 'No, score=1 tests=A tests=B', 'conflicting-parameter'],
  ['Final-Recipient', 'rfc822; (unknown)', 'missing-address'],
  ['Final-Recipient', 'rfc822', 'missing-mark'],
  ['Final-Recipient', 'rfc822; b@x.test, <a@x.test>', 'unexpected-text'],
  ...['0A', '40', 'D800', '202E', '110000'].map((hex) => [
    'Final-Recipient',
    `utf-8; a\\x{${hex}}@x.test`,
    'malformed-escape',
  ]),
  ...['0.3333', '1.5', '-1'].map((q) => ['Accept-Language', `en;q=${q}`, 'malformed-number']),
  ['Require-Recipient-Valid-Since', 'Ann <a@x.test>; 1 Jan 2024 10:00 +0000', 'unexpected-text'],
  ['X-Spam-Status', 'No, score=1 tests=A B', 'malformed-parameter'],
  ['X-Spam-Status', 'No, score=high', 'malformed-number'],
  ['X-Priority', 'soon', 'unknown-word'],
])('%s: %j is reported', (name, value, code) => {
  expect(parseHeader(name, value).defects).toMatchObject([{ code }]);
});

test('the default parser does not have the further grammars', () => {
  expect(createHeaderParser().parseHeader('Received-SPF', 'pass').kind).toBe('text');
});

test('a recipient without a type still has its address', () => {
  const header = parseHeader('Original-Recipient', '<Ann@x.test>');
  expect(header).toMatchObject({ type: null, address: 'Ann@x.test', defects: [{ code: 'missing-mark' }] });
});

test('a stray semicolon is not a part of a mailbox', () => {
  const header = parseHeader('Final-Recipient', 'rfc822; a@x.test;');
  expect(header).toMatchObject({ address: 'a@x.test', defects: [{ code: 'unexpected-text' }] });
});

test('an address with deep comments does not throw', () => {
  const value = `rfc822; a@x.test ${'('.repeat(480)}${')'.repeat(480)}`;
  expect(parseHeader('Final-Recipient', value).address).toBe('a@x.test');
});

test.each(['A(0)[x[y]; B(0)[]; C(0)[]', 'A(0)[x[y]; B(0)[]; C(0)[z]w]', 'A(0)[x]y]; B(0)[]; C(0)[]'])(
  'an odd bracket in %j hides no symbol',
  (symbols) => {
    const { tests, defects } = parseHeader('X-Spamd-Result', `default: False [1 / 2]; ${symbols}`);
    expect(tests).toEqual(['A', 'B', 'C']);
    expect(defects).toHaveLength(1);
  },
);

const report = { isSpam: false, score: 0.5, required: 15, tests: ['A', 'B'] };
const attributes = { address: 'a@x.test', preferEncrypt: null, keyData: 'QUJD' };

test.each([
  [
    'Received-SPF',
    { result: 'none', params: { helo: 'x.test.', a: 'x.test', b: '::1', c: '' } },
    'none helo="x.test."; a=x.test; b="::1"; c=""',
  ],
  ['Received-SPF', 'Pass envelope-from=<a@x.test>', 'pass envelope-from="<a@x.test>"'],
  ['Auto-Submitted', { value: 'no', params: { a: 'b/c', d: '', e: 1 } }, 'no; a="b/c"; d=""; e=1'],
  ['Auto-Submitted', { value: 'no', params: null }, 'no'],
  [
    'Autocrypt',
    { ...attributes, preferEncrypt: 'nopreference' },
    'addr=a@x.test; prefer-encrypt=nopreference; keydata=QUJD',
  ],
  ['X-Spam-Status', report, 'No, score=0.5 required=15 tests=A,B'],
  ['X-Spamd-Result', report, 'default: False [0.50 / 15.00]; A; B'],
  ['X-Microsoft-Antispam', { params: { bcl: 0, sfs: '(1)(2)', ctry: '' } }, 'BCL:0;SFS:(1)(2);CTRY:;'],
  [
    'Accept-Language',
    {
      ranges: [
        { tag: 'en', q: 0.1 + 0.2 },
        { tag: '*', q: 0 },
      ],
    },
    'en; q=0.3, *; q=0',
  ],
  ['Final-Recipient', { type: 'x400', address: 'G=Ann Reed;C=gb' }, 'x400; G=Ann Reed;C=gb'],
  ['Final-Recipient', { type: 'utf-8', address: 'ö+a=b@x.test' }, 'utf-8; \\x{F6}\\x{2B}a\\x{3D}b@x.test'],
  [
    'Require-Recipient-Valid-Since',
    { recipient: '"a;b"@x.test', since: { date: new Date(0), offsetMinutes: 60 } },
    '"a;b"@x.test; Thu, 01 Jan 1970 01:00:00 +0100',
  ],
])('%s writes %j', (name, value, expected) => {
  expect(formatHeader(name, value, { fold: false })).toBe(`${name}: ${expected}`);
});

test.each([
  ['Received-SPF', { result: 'pass', params: { '1st': 'a' } }, /value\.params\.1st/],
  ['Auto-Submitted', { value: 'auto replied' }, /one keyword/],
  ['X-Spam-Status', { ...report, tests: ['none'] }, /value\.tests/],
  ['X-Spam-Status', { ...report, tests: ['A B'] }, /value\.tests/],
  ['X-Spam-Status', { ...report, isSpam: 'no' }, /value\.isSpam .* true or false/],
  ['X-Spam-Status', { ...report, isSpam: null }, /value\.isSpam .* missing/],
  ['X-Spam-Status', { isSpam: true }, /value\.tests .* missing/],
  ['X-Spam-Status', { ...report, tests: [null] }, /value\.tests /],
  ['X-Spam-Status', { ...report, score: NaN }, /value\.score .* finite/],
  ['X-Spamd-Result', { ...report, score: null }, /value\.score .* missing/],
  ['Autocrypt', { ...attributes, keyData: null }, /value\.keyData .* missing/],
  ['X-Spamd-Result', { ...report, tests: ['A;B'] }, /value\.tests/],
  ['X-Microsoft-Antispam', { params: { h: 'x;SCL:-1' } }, /semicolon/],
  ['Content-Language', { tags: [] }, /language tags/],
  ['Content-Language', { ...parseHeader('Content-Language', 'en_US'), tags: ['en_GB'] }, /language tags/],
  ['Accept-Language', { ranges: [{ tag: 'en', q: 1 / 3 }] }, /three decimals/],
  ['Importance', { priority: 'urgent' }, /"high", "normal" or "low"/],
  ['Autocrypt', { ...attributes, address: 'ann' }, /value\.address/],
  ['Autocrypt', { ...attributes, preferEncrypt: 'yes' }, /value\.preferEncrypt/],
  ['Final-Recipient', { type: '=?', address: 'a@x.test' }, /value\.type/],
  ['Final-Recipient', { type: 'a b', address: 'a@x.test' }, /value\.type/],
  ['Final-Recipient', { type: 'rfc822', address: 'Ann <a@x.test>' }, /value\.address/],
  ['Final-Recipient', { type: 'rfc822', address: 'ö@x.test' }, /value\.address .* type is utf-8/],
  ['Require-Recipient-Valid-Since', { recipient: 'Ann <a@x.test>', since: new Date(0) }, /bare address/],
])('%s refuses %j', (name, value, message) => {
  expect(() => formatHeader(name, value)).toThrow(RangeError);
  expect(() => formatHeader(name, value)).toThrow(message);
});

test.each(['X-Spam-Status', 'X-Spamd-Result'])('%s names a member that has the wrong type', (name) => {
  expect(() => formatHeader(name, { ...report, score: '1' })).toThrow('value.score must be a number, not string');
  expect(() => formatHeader(name, { ...report, tests: 'A' })).toThrow('value.tests must be an array, not string');
});

test.each([
  ['X-Spam-Status', { ...report, tests: Array.from({ length: 300 }, (_, index) => `RULE_${index}`) }],
  [
    'X-Microsoft-Antispam',
    { params: Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`k${index}`, 'v'])) },
  ],
  ['Autocrypt', { ...attributes, keyData: key }],
])('a long %s is folded', (name, value) => {
  const field = formatHeader(name, value);
  expect(field).not.toMatch(/^.{100}/m);
  expect(formatHeader(name, value, { fold: false })).not.toMatch(/\n| {2}|RULE_\d+, |v; |QUJD /);
  expect(parseHeaders(field).get(name)).toMatchObject(value);
});
