import { toAsciiAddress, toUnicodeAddress } from '../../src';

test.each([
  ['Jörn@bücher.example', 'Jörn@xn--bcher-kva.example'],
  ['"a@b"@faß.例え', '"a@b"@xn--fa-hia.xn--r8jz45g'],
  ['a@é.1', 'a@xn--9ca.1'],
  ['Ann@Example.COM', 'Ann@Example.COM'],
  ['a@[IPv6:::1]', 'a@[IPv6:::1]'],
])('%s is %s in ASCII', (unicode, ascii) => {
  expect([toAsciiAddress(unicode), toUnicodeAddress(ascii)]).toEqual([ascii, unicode]);
});

test.each([
  'a',
  'a@',
  'a@x y',
  'a@é/x.test',
  'a@é%41.test',
  'a@é，b.test',
  'a@é..test',
  'a@\u202eé.test',
  `a@${'é'.repeat(64)}.test`,
])('toAsciiAddress refuses %j', (email) => {
  expect(() => toAsciiAddress(email)).toThrow(/^email .* has no domain that IDNA can convert/);
});

test.each(['xn--bcher-kva', 'a@xn--.test', 'a@xn--a.test', 'a@xn--paypal-.com', 'a@xn--9999999999.xn--bcher-kva'])(
  'toUnicodeAddress leaves %j',
  (email) => {
    expect(toUnicodeAddress(email)).toBe(email);
  },
);
