import { formatHeader, parseHeader } from '../../src';
import { codesOf, hasInvalid, sourceOf } from '../support/results';

test.each([
  ['text / plain (a); (b) Charset (c) = (d) us-ascii(e);', { charset: 'us-ascii' }, []],
  ['text/plain; b*1=2; a=""; b*0=1; b*2*=%33', { b: '123', a: '' }, []],
  ['text/plain; a="\\(b\\) \\"c\\""', { a: '(b) "c"' }, []],
  ['text/plain; boundary="=?utf-8?q?a?="', { boundary: '=?utf-8?q?a?=' }, []],
  ["text/plain; a*=utf-8''%3D%3Futf-8%3Fq%3Fb%3F%3D", { a: '=?utf-8?q?b?=' }, []],
  ["text/plain; a*=utf-8''b_c%5F%3D41", { a: 'b_c_=41' }, []],
  ['text/plain charset=a format=b', { charset: 'a', format: 'b' }, ['missing-semicolon', 'missing-semicolon']],
  ['text/plain; a="b",c=d', { a: 'b', c: 'd' }, ['missing-semicolon']],
  ['text/plain; name=a b=c (1)(2)', { name: 'a b=c' }, ['unquoted-value']],
  ['text/plain; name=(1)a(2)', { name: '(1)a(2)' }, ['unquoted-value']],
  ['text/plain; boundary=--=_a', { boundary: '--=_a' }, ['unquoted-value']],
  ['text/plain; name="a "b" c"', { name: 'a "b" c' }, ['unescaped-character']],
  ['text/plain; name="\\\\host\\share"', { name: '\\\\host\\share' }, ['unescaped-character']],
  ['text/plain; name="a.txt; size=1', { name: 'a.txt', size: '1' }, ['unclosed-quote']],
  ['text/plain; a="b"c', { a: 'b' }, ['unexpected-text']],
  ['text/plain;;; ; flag; =b', { flag: '' }, ['empty-parameter', 'malformed-parameter', 'malformed-parameter']],
  [
    'text/plain; a*0=b; a*2=c; a*2=d',
    { a: 'bc' },
    ['broken-continuation', 'broken-continuation', 'conflicting-parameter'],
  ],
  ["text/plain; a*0*=utf-8''%C3; a*1*=utf-8''%A9", { a: 'é' }, ['malformed-extended-value']],
  ['text/plain; a*=b%zz', { a: 'b%zz' }, ['malformed-extended-value']],
  ["text/plain; a*=x-none''%E9", { a: 'é' }, ['unknown-charset']],
  ["text/plain; a*=''b%0D%0Ac", { a: 'b c' }, ['encoded-line-break']],
  ["text/plain; a=b; a*0=c; a*=''d", { a: 'c' }, ['conflicting-parameter', 'conflicting-parameter']],
  ["text/plain; name*=utf-8''a%E2%80%AEgpj.exe", { name: 'a\u202egpj.exe' }, ['bidi-control']],
])('Content-Type: %s', (value, params, codes) => {
  const header = parseHeader('Content-Type', value);
  expect([header.value, { ...header.params }, codesOf(header)]).toEqual(['text/plain', params, codes]);
});

test.each([
  ['Content-Type', 'text', 'text'],
  ['Content-Type', '', ''],
  ['Content-Disposition', 'filename=a', ''],
  ['Content-Disposition', 'in line', 'in line'],
])('%s: %j has a malformed value', (name, raw, value) => {
  const header = parseHeader(name, raw);
  expect([header.value, codesOf(header)]).toEqual([value, ['malformed-value']]);
});

test.each([['a/b; __proto__=c'], ['a/b; __proto__ = c']])('__proto__ is an ordinary key in %j', (value) => {
  const { params } = parseHeader('Content-Type', value);
  expect(Object.entries(params)).toEqual([['__proto__', 'c']]);
  expect(params.constructor).toBeUndefined();
});

test('each parameter has its language', () => {
  const { parts } = parseHeader('Content-Type', 'a/b; c*0*=utf-8\'de\'d; c*1=e; f="=?l1*fr?q?g?="; h=i');
  expect(parts.slice(1).map(({ name, language }) => [name, language])).toEqual([
    ['c', 'de'],
    ['f', 'fr'],
    ['h', null],
  ]);
  expect(parts[1].languages).toEqual([{ lang: 'de', value: 'de' }]);
});

test.each([
  ['v=1; V = a\r\n b ; h=from : to; z=(a"\\; b=', { v: '1', V: 'a b', h: 'from:to', z: '(a"\\', b: '' }, []],
  ['d=a; d=b', { d: 'a' }, ['duplicate-tag', 'conflicting-parameter']],
  ['junk;; __proto__=a', { ['__proto__']: 'a' }, ['malformed-parameter', 'empty-parameter', 'malformed-parameter']],
])('DKIM-Signature: %j', (value, tags, codes) => {
  const header = parseHeader('DKIM-Signature', value);
  expect([Object.entries(header.tags), codesOf(header)]).toEqual([Object.entries(tags), codes]);
});

test.each([
  ['charset=utf-8; charset=UTF-8', false],
  ['format=flowed; FORMAT=Flowed', false],
  ['charset=utf-8; charset=latin1', true],
  ['boundary=abc; boundary=ABC', true],
  ['name=a.txt; name=A.txt', true],
])('whether %j is a conflict', (parameters, isConflict) => {
  const { defects } = parseHeader('Content-Type', `text/plain; ${parameters}`);
  expect(defects.some(({ code }) => code === 'conflicting-parameter')).toBe(isConflict);
});

test.each([
  ['a*1=b; a*2=c', 'bc'],
  ['a*0=b; a*2=c', 'bc'],
  ['a*0=b; a*0=c', 'b'],
  ['a*0=b; a*01=c', 'bc'],
  ['a*00=b', 'b'],
  ['a*0=b; a*x=c', 'b'],
  ['a*0=b; a*-1*=c', 'b'],
  ['a*0=b; a*1**=c', 'b'],
  ['a*0=b; a*12345678901=c', 'b'],
  ['a*0=b; a*1', 'b'],
  ['a*0; a*0=b; a*1=c', 'bc'],
  ["a*1*=utf-8''b", 'b'],
  ['a', ''],
  ['a=', ''],
  ['a*', ''],
  ['a*0', ''],
])('%j is invalid, and loses to an intact value on either side', (damaged, alone) => {
  const read = (...entries) => parseHeader('Content-Type', `text/plain; ${entries.join('; ')}`);
  expect([read(damaged).params.a, hasInvalid(read(damaged))]).toEqual([alone, true]);
  for (const intact of ['a=ok', 'A="ok"', "a*=utf-8''ok"])
    expect([read(damaged, intact).params.a, read(intact, damaged).params.a]).toEqual(['ok', 'ok']);
});

test.each([
  ['a; a*1=b', 'b'],
  ['a=""; a=b', ''],
  ['a=x; a*0=b; a*0=b; a*1=c', 'bc'],
  ['a=x; a*1=c; a*0=b', 'bc'],
])('in %j, the value is %j', (entries, value) => {
  expect(parseHeader('Content-Type', `text/plain; ${entries}`).params.a).toBe(value);
});

test.each([
  ['multipart/mixed "x"', 'multipart/mixed', '"x"'],
  ['Text/Plain"x"', 'text/plain', '"x"'],
  ['text / plain (c) x y', 'text/plain', '(c) x y'],
  ['text/plain, text/html', 'text/plain', ', text/html'],
  ['text/plain:<x>', 'text/plain', ':<x>'],
  ['text/plain \\x', 'text/plain', '\\x'],
  ['attachment plan.pdf', 'attachment', 'plan.pdf'],
  ['INLINE"x"', 'inline', '"x"'],
])('the junk in %j is left out', (text, value, junk) => {
  const header = parseHeader(value.includes('/') ? 'Content-Type' : 'Content-Disposition', `${text}; a=b`);
  expect([header.value, header.params.a, codesOf(header)]).toEqual([value, 'b', ['unexpected-text']]);
  expect(sourceOf(header, header.defects[0])).toBe(junk);
});

test.each([
  ['text/plain /x', 'text/plain/x'],
  ['text/pl\\ain', 'text/plain'],
  ['text plain', 'text plain'],
])('Content-Type: %j is not cut', (raw, value) => {
  const header = parseHeader('Content-Type', raw);
  expect([header.value, codesOf(header)]).toEqual([value, ['malformed-value']]);
});

test('braces are escaped in an extended value, but need no quotes in a plain one', () => {
  const write = (filename) => formatHeader('Content-Disposition', { value: 'inline', params: { filename } });
  expect(write('{ö}')).toContain("filename*=utf-8''%7B%C3%B6%7D");
  expect(write('{o}')).toContain('filename={o}');
});

test.each([new Map([['a', 'b']]), new URLSearchParams('a=b')])('%p is refused as params', (params) => {
  for (const name of ['Content-Type', 'X-Other'])
    for (const value of [{ value: 'a/b' }, parseHeader('Content-Type', 'a/b')])
      expect(() => formatHeader(name, { ...value, params })).toThrow('value.params must be a plain object');
});
