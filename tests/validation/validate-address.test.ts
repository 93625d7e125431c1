import { validateAddress } from '../../src';
import { codesOf } from '../support/results';

const smtp = (text) => validateAddress(text, { profile: 'smtp' });

test.each([
  'a@b',
  "o'b+c@x-y.test",
  '"a,b\\"@"@x.test',
  '""@x.test',
  'jörn@bücher.example',
  'a@xn--bcher-kva.example',
  'a@[192.0.2.1]',
  'a@[IPv6:2001:db8::1]',
  'a@[IPv6:::ffff:192.0.2.1]',
  `${'a'.repeat(64)}@${'b'.repeat(63)}.test`,
])('%j passes both profiles', (text) => {
  expect([validateAddress(text), smtp(text)]).toEqual(Array(2).fill({ valid: true, defects: [] }));
});

test.each([
  ['(c)a@x.test', 'smtp-syntax'],
  ['a@x.test\r\n ', 'smtp-syntax'],
  ['a . b@x.test', 'smtp-syntax'],
  ['"a"."b"@x.test', 'smtp-syntax'],
  ['"a b"@x.test', 'smtp-syntax'],
  ['"a\tb"@x.test', 'smtp-syntax'],
  ['"\\\n"@x.test', 'smtp-syntax'],
  [`${'é'.repeat(33)}@x.test`, 'local-part-too-long'],
  [`a@${'b.'.repeat(126)}c`, 'address-too-long'],
  ...[
    '-x.test',
    'x-.test',
    'x_y.test',
    'x.123',
    `${'b'.repeat(64)}.test`,
    'xn--a.test',
    'é-.test',
    'x\u200by.test',
  ].map((domain) => [`a@${domain}`, 'invalid-host-name']),
  ...[
    'x',
    '192.0.2',
    '192.0.2.256',
    '2001:db8::1',
    'IPv6:1::2::3',
    'IPv6:1:2:3:4:5:6:7',
    'IPv6:1:2:3:4:5:6::8',
    'IPv6::1',
  ].map((literal) => [`a@[${literal}]`, 'invalid-address-literal']),
])('%j is RFC 5322 syntax, but not for SMTP', (text, code) => {
  expect([validateAddress(text).valid, smtp(text).valid]).toEqual([true, false]);
  expect(codesOf(smtp(text))).toContain(code);
});

test.each([
  ['', 'missing-address', ''],
  ['ann', 'missing-domain', 'ann'],
  ['@x.test', 'missing-local-part', '@x.test'],
  ['a..b@x.test', 'misplaced-dot', 'a..b'],
  ['a@x.test.', 'misplaced-dot', 'x.test.'],
  ['a(c)b@x.test', 'missing-dot', 'a(c)b'],
  ['<a@x.test>', 'special-in-address', '<'],
  ['a@x.test,b@x.test', 'special-in-address', '@'],
  ['a\\b@x.test', 'special-in-address', '\\'],
  ['a@"x"', 'special-in-address', '"'],
  ['a@x[1]', 'special-in-address', '['],
  ['a@x.test(', 'unclosed-comment', '('],
  ['a@x.test\n ', 'forbidden-character', '\n'],
  ['a@x.test\r\n', 'forbidden-character', '\r'],
  ['\ud800@x.test', 'forbidden-character', '\ud800'],
])('%j is invalid, and the defect says where', (text, code, source) => {
  const { valid, defects } = validateAddress(text);
  expect([valid, defects[0].code, text.slice(defects[0].start, defects[0].end)]).toEqual([false, code, source]);
});

test('wrong arguments are refused by name', () => {
  expect(() => validateAddress(1)).toThrow('text must be a string');
  expect(() => validateAddress('a@b', { profile: 'html' })).toThrow('profile must be');
});
