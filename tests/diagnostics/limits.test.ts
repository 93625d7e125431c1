import { HeaderLimitError, HeaderSyntaxError, parseAddressList, parseHeader, parseHeaders } from '../../src';
import { codesOf } from '../support/results';

const nested = (depth) => `a@x.test ${'('.repeat(depth)}${')'.repeat(depth)}`;

test('maxLength is 2 MiB, and the error names the limit and the option', () => {
  expect(parseHeader('Subject', 'a'.repeat(2 ** 21)).text).toHaveLength(2 ** 21);
  expect(() => parseHeader('Subject', 'a'.repeat(2 ** 21 + 1))).toThrow(/2097152.*maxLength/);
  expect(() => parseAddressList('ann@x.test', { maxLength: 9 })).toThrow(
    expect.objectContaining({ option: 'maxLength', limit: 9 }),
  );
});

test('maxDepth is 100, for comments and groups, closed or not', () => {
  expect(parseAddressList(nested(100)).defects).toEqual([]);
  for (const value of [nested(101), '('.repeat(101), 'g:'.repeat(101)])
    expect(() => parseAddressList(value)).toThrow(/100.*maxDepth/);
  expect(parseAddressList(nested(150), { maxDepth: 150 }).mailboxes).toHaveLength(1);
});

test('nesting that the call stack cannot hold is a HeaderLimitError too', () => {
  expect(() => parseAddressList(nested(50_000), { maxDepth: Infinity })).toThrow(HeaderLimitError);
});

test('in a block, a field past maxDepth is empty and the others are readable', () => {
  const block = parseHeaders(`To: ${nested(101)}\nFrom: b@x.test`);
  expect(block.get('To')).toMatchObject({
    kind: 'address',
    raw: nested(101),
    mailboxes: [],
    defects: [{ code: 'nesting-too-deep' }],
  });
  expect(block.get('From').mailboxes).toHaveLength(1);
});

test.each([['latin1'], ['utf16le'], [null]])("a message's body does not count for maxLength (%s)", (encoding) => {
  const encode = (text) => (encoding ? Buffer.from(text, encoding) : text);
  const maxLength = encoding === 'utf16le' ? 12 : 6;
  expect(parseHeaders(encode(`A: b\r\n\r\n${'x'.repeat(100_000)}`), { maxLength }).fields).toHaveLength(1);
  expect(() => parseHeaders(encode('A: bc\r\n\r\n'), { maxLength })).toThrow(HeaderLimitError);
});

test('1,000 defects are kept, then one that says so, and it cannot hide a repair from strict', () => {
  const flood = 'A. <a@x>,'.repeat(1500);
  expect(codesOf(parseAddressList(flood, { strict: true })).slice(999)).toEqual(['dot-in-phrase', 'too-many-defects']);
  expect(() => parseAddressList(`${flood}a..b@x`, { strict: true })).toThrow(HeaderSyntaxError);
});

test.each([
  ['a dotted address', 'To', `${'a.'.repeat(1_000_000)}a@x`],
  ['a quoted string of escapes', 'To', `"${'\\a'.repeat(1_000_000)}"@x`],
  ['a domain literal of escapes', 'To', `a@[${'\\a'.repeat(1_000_000)}]`],
  ['a word of question marks', 'Subject', `=?utf-8?q?${'?a'.repeat(1_000_000)}?=`],
  ['a run of words', 'MIME-Version', '=?l1?q?a?= '.repeat(190_000)],
  ['many members', 'To', `G:${'a@b,'.repeat(200_000)};`],
])('%s near maxLength overflows no stack', (_, name, value) => {
  expect(parseHeader(name, value).parts.length).toBeGreaterThan(0);
});
