import { decodeWords, formatAddressList, formatHeader, parseAddressList, parseHeader } from '../../src';
import { asJson } from '../support/shorthands';

test.each([
  [{ name: 'Ann Reed', email: 'a@x.test' }, 'Ann Reed <a@x.test>'],
  [{ name: 'Reed, "A."', address: 'a@x.test' }, '"Reed, \\"A.\\"" <a@x.test>'],
  [
    [{ email: '"a"@x.test' }, { name: null, email: '"a b"@x.test' }, 'Cy <c@x.test>'],
    'a@x.test, "a b"@x.test, Cy <c@x.test>',
  ],
  [{ name: 'Zoë', email: 'z@bücher.example' }, '=?UTF-8?Q?Zo=C3=AB?= <z@xn--bcher-kva.example>'],
  [{ name: 'a\r\nBcc: b@x.test', email: 'a@x.test' }, '"a Bcc: b@x.test" <a@x.test>'],
  [
    [
      { name: 'G', group: [{ address: 'a@x.test' }, 'b@x.test'] },
      { name: 'É', mailboxes: [] },
    ],
    'G: a@x.test, b@x.test;, =?UTF-8?B?w4k=?= :;',
  ],
  [parseAddressList('a@x.test (Ann), (c), G: <@r:b@x.test>;'), 'Ann <a@x.test>, G: b@x.test;'],
  [[], ''],
])('formatAddressList writes %j', (addresses, expected) => {
  expect(formatAddressList(addresses)).toBe(expected);
});

test('a quoted name is folded where its punctuation would pass the line length', () => {
  const lines = formatHeader('To', [{ name: `a, ${'b'.repeat(70)}`, mailboxes: [] }, 'a@x.test']).split('\r\n');
  expect(lines).toEqual(['To: "a,', ` ${'b'.repeat(70)}":;,`, ' a@x.test']);
});

test('utf8 writes RFC 6532', () => {
  expect(formatAddressList({ email: 'a@example。com' }, { utf8: true })).toBe('a@example.com');
  expect(formatAddressList({ name: 'Zoë', email: 'zoë@bücher.example' }, { utf8: true })).toBe(
    'Zoë <zoë@bücher.example>',
  );
  expect(formatHeader('Content-Type', { value: 'a/b', params: { name: 'é' } }, { utf8: true })).toBe(
    'Content-Type: a/b; name="é"',
  );
});

test.each([
  ['Subject', 'Re: Grüße aus\nKöln', 'Re: =?UTF-8?B?R3LDvMOfZQ==?= aus =?UTF-8?B?S8O2bG4=?='],
  ['Subject', '=?a?q?b?=', '=?UTF-8?B?PT9hP3E/Yj89?='],
  ['Subject', `${'word '.repeat(15)}end`, `${'word '.repeat(13)}word\r\n word end`],
  ['X-Link', `https://x.test/${'a'.repeat(90)}`, `https://x.test/${'a'.repeat(90)}`],
  ['X-Owner', { name: 'A', email: 'a@x.test' }, 'A <a@x.test>'],
  ['Return-Path', { name: 'A', email: 'a@x.test' }, '<a@x.test>'],
  ['Return-Path', parseHeader('Return-Path', '<>'), '<>'],
  ['MIME-Version', '1.0', '1.0'],
  ['Content-Type', 'Text/Plain; charset="utf-8"', 'text/plain; charset=utf-8'],
  [
    'Content-Type',
    { value: 'a/b', params: { name: 'a b', n: 1, none: undefined, e: 'é' } },
    'a/b; name="a b"; n=1; e*=utf-8\'\'%C3%A9',
  ],
  ['Content-Type', { value: 'a/b', params: { boundary: 'b'.repeat(70) } }, `a/b;\r\n boundary=${'b'.repeat(70)}`],
  [
    'Content-Disposition',
    { value: 'inline', params: { filename: 'é'.repeat(11) } },
    `inline;\r\n filename*0*=utf-8''${'%C3%A9'.repeat(9)};\r\n filename*1*=%C3%A9%C3%A9`,
  ],
  ['Date', new Date(0), 'Thu, 01 Jan 1970 00:00:00 +0000'],
  ['Date', parseHeader('Date', '5 Jun 24 09:01 -0330'), 'Wed, 05 Jun 2024 09:01:00 -0330'],
  ['Message-ID', 'a@x', '<a@x>'],
  ['References', ['<a@x>', 'b@x'], '<a@x> <b@x>'],
  ['List-Unsubscribe', { urls: ['https://x.test', 'mailto:a@x.test'] }, '<https://x.test>, <mailto:a@x.test>'],
  ['References', '<a@x> <b@x>', '<a@x> <b@x>'],
  ['References', '<a@x> (first)\r\n <b@x>', '<a@x> <b@x>'],
  ['Content-ID', parseHeader('Content-ID', '<my logo.png>'), '<my logo.png>'],
  ['Content-Type', parseHeader('Content-Type', 'multipart/mixed; boundary="a#b"'), 'multipart/mixed; boundary=a#b'],
  ['Subject', 'a\té  b', 'a\t=?UTF-8?B?w6k=?=  b'],
  ['To', { name: 'Reed, Zoë B.', email: 'a@x' }, '"Reed," =?UTF-8?Q?Zo=C3=AB?= "B." <a@x>'],
  ['X-Help', parseHeader('List-Help', '<https://x.test>'), '<https://x.test>'],
  ['List-Post', { urls: [] }, 'NO'],
  ['DKIM-Signature', parseHeader('DKIM-Signature', 'v=1;\r\n b=a'), 'v=1; b=a'],
  ['Received', 'by x\r\nBcc: a@x.test', 'by x Bcc: a@x.test'],
  ['In-Reply-To', `<${'a'.repeat(60)}@x.test>`, `<${'a'.repeat(60)}@x.test>`],
  ['List-Unsubscribe', `https://x.test/${'a'.repeat(50)}`, `<https://x.test/${'a'.repeat(50)}>`],
  ['List-Unsubscribe', '<mailto:u@x.test>, <https://x.test/u>', '<mailto:u@x.test>, <https://x.test/u>'],
  ['List-Unsubscribe', 'leave@x.test', '<mailto:leave@x.test>'],
  ['List-Id', 'News <news.x.test>', 'News <news.x.test>'],
  ['To', 'undisclosed-recipients:;', 'undisclosed-recipients:;'],
  ['From', { name: 'Müller GmbH und Partner', email: 'a@x' }, '=?UTF-8?Q?M=C3=BCller?= GmbH und Partner <a@x>'],
  ['Content-Transfer-Encoding', 'base64 ', 'base64'],
  ['Content-Transfer-Encoding', 'base64 (by x.test)', 'base64'],
  ['Message-ID', 'a@bücher.example', '<a@xn--bcher-kva.example>'],
  ['In-Reply-To', parseHeader('Message-ID', '<a@bücher.example>'), '<a@xn--bcher-kva.example>'],
  ['Date', asJson(parseHeader('Date', '5 Jun 2024 09:01:02 +0200')), 'Wed, 05 Jun 2024 09:01:02 +0200'],
  ['Content-Type', { value: 'a/b', params: { name: 'a, b'.repeat(22) } }, `a/b;\r\n name="${'a, b'.repeat(22)}"`],
  ['Content-Type', { value: 'a/b', params: { name: 'a'.repeat(76) } }, `a/b;\r\n name=${'a'.repeat(76)}`],
])('formatHeader writes %s: %j', (name, value, expected) => {
  expect(formatHeader(name, value)).toBe(`${name}: ${expected}`);
});

test.each([
  ['To', { email: 'a@x.test\r\nBcc: b@x.test' }, RangeError, 'line break'],
  ['To', { email: 'a@x.test, b@x.test' }, RangeError, 'not allowed'],
  ['To', { email: 'a@[1,<b@x.test>]' }, RangeError, 'domain literal'],
  ['To', { email: 'a@é，b.test' }, RangeError, 'IDNA'],
  ['To', { email: 'zoë@x.test' }, RangeError, 'option utf8'],
  ['To', { name: 'A', email: '' }, RangeError, 'no address'],
  ['To', { email: `${'a'.repeat(1000)}@x.test` }, RangeError, '998'],
  ['To', 'a@x.test, b@x.test', RangeError, 'one mailbox'],
  ['To', { name: 'G', group: [{ name: 'H', group: [] }] }, RangeError, 'another group'],
  ['To', { name: 'A' }, TypeError, 'email'],
  ['To', 1, TypeError, 'addresses'],
  ['X-A: b\r\nBcc', 'c', RangeError, 'name'],
  ['Subject', null, TypeError, 'value'],
  ['References', ['a@x\r\nBcc: b@x.test'], RangeError, 'line break'],
  ['References', ['a@x><b@x'], RangeError, 'angle bracket'],
  ['Message-ID', ['a@x', 'b@x'], RangeError, 'exactly one'],
  ['Content-Type', { value: 'a/b\r\nC: d' }, RangeError, 'text/plain'],
  ['Content-Type', { value: 'a/b', params: { 'c;d': 'e' } }, RangeError, 'parameter name'],
  ['Content-Type', { value: 'a/b', params: { c: 'd', C: 'e' } }, RangeError, 'twice'],
  ['To', 'Crew: a@x.test, b@x.test;', RangeError, 'one mailbox'],
  ['MIME-Version', 'banana', RangeError, 'MIME-Version'],
  ['Content-Transfer-Encoding', 'base 64', RangeError, 'Content-Transfer-Encoding'],
  ['Content-Type', { value: 'a/b', params: { boundary: 'b'.repeat(71) } }, RangeError, 'boundary'],
  ['Date', new Date(NaN), RangeError, 'valid Date'],
  ['Date', 'soon', RangeError, 'unreadable'],
  ['Date', { date: new Date(0), offsetMinutes: 1440 }, RangeError, 'offsetMinutes'],
  ['Received', 'by é', RangeError, 'ASCII'],
  ['To', { email: '=?utf-8?q?bo?=@x.test' }, RangeError, 'encoded word'],
  ['To', { email: 'a@=?utf-8?q?x.test?=' }, RangeError, 'encoded word'],
  ['To', { email: '"a\x1bb"@x.test' }, RangeError, 'control character'],
  ['To', { email: '"a\x01b"@x.test' }, RangeError, 'control character'],
  ['List-Unsubscribe', [], RangeError, 'URL'],
  ['List-Help', { urls: [] }, RangeError, 'URL'],
  ['Content-Type', { value: 'a/b', params: { boundary: 'ü' } }, RangeError, 'boundary'],
  ['Date', parseHeader('Date', 'soon'), RangeError, 'date'],
  ['List-Id', parseHeader('List-Id', 'Example news'), RangeError, 'id'],
])('formatHeader refuses %j: %j', (name, value, type, cause) => {
  expect(() => formatHeader(name, value)).toThrow(type);
  expect(() => formatHeader(name, value)).toThrow(cause);
});

test('a long name is cut between its words', () => {
  const name = 'Мария Ивановна Петрова из отдела по работе с клиентами';
  const words = formatHeader('From', { name, email: 'a@x' })
    .match(/=\?\S+/g)
    .map((word) => decodeWords(word));
  expect(words.length).toBeGreaterThan(1);
  expect(words.join(' ').replace(/ +/g, ' ')).toBe(name);
});

test('a long name that is written with legacyName is read back', () => {
  const name = `${'Übersicht '.repeat(20)}.pdf`;
  const written = formatHeader('Content-Type', { value: 'a/b', params: { name } }, { legacyName: true });
  expect(parseHeader('Content-Type', written.slice('Content-Type:'.length), { strict: true }).params.name).toBe(name);
  expect(Math.max(...written.split('\r\n').map((line) => line.length))).toBeLessThanOrEqual(76);
});

test('a signature that no line can hold is folded', () => {
  const b = 'A'.repeat(1400);
  expect(parseHeader('ARC-Seal', formatHeader('ARC-Seal', `i=1; b=${b}`).slice('ARC-Seal:'.length)).tags.b).toBe(b);
});

test('an address that has single quotes at both ends is read back with them', () => {
  const written = formatHeader('To', { name: 'A', email: "'a@x.test'" });
  expect(parseHeader('To', written.slice('To:'.length)).mailboxes).toMatchObject([
    { localPart: "'a", domain: "x.test'" },
  ]);
});

test.each([
  ['DKIM-Signature', `v=1; d=x.test;\r\n\tb=${Array(5).fill('A'.repeat(68)).join('\r\n\t ')}`],
  ['ARC-Seal', `i=1; d=x.test;\r\n\tb=${Array(15).fill('B'.repeat(68)).join('\r\n\t')}`],
])('%s is folded at its tabs', (name, value) => {
  expect(formatHeader(name, value)).toMatch(/^[^\r\n]{1,78}(\r\n[ \t][^\r\n]{1,77})+$/);
});

test.each(['Übersicht.pdf', '报告.pdf'])('legacyName writes %s as quoted encoded words', (name) => {
  expect(formatHeader('Content-Type', { value: 'a/b', params: { name } }, { legacyName: true })).toMatch(
    /^Content-Type: a\/b;\s+name="=\?UTF-8\?[^*"]+\?="$/,
  );
});
