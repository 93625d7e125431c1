import { inspect } from 'node:util';
import { HeaderPartFactory, LiteralPart, MimeLiteralPart, MimeLiteralPartFactory, parseHeader } from '../../src';

test('HeaderPartFactory decodes nothing', () => {
  expect(new HeaderPartFactory().newInstance('=?l1?q?a?=', undefined, { start: 1, end: 2 })).toStrictEqual(
    new LiteralPart('=?l1?q?a?=', { start: 1, end: 2 }),
  );
});

test.each([
  ['=?l1*de?q?a?= b', 'a b', true, false],
  ['a =?l1?q?b?=', 'a b', false, true],
  ['a =? b', 'a =? b', false, false],
  ['a', 'a', false, false],
])('MimeLiteralPartFactory decodes %j', (text, value, before, after) => {
  const part = new MimeLiteralPartFactory().newInstance(text);
  expect(part).toBeInstanceOf(MimeLiteralPart);
  expect([`${part}`, part.ignoreSpacesBefore, part.ignoreSpacesAfter]).toEqual([value, before, after]);
});

test('a result shows its data and nothing else', () => {
  const header = parseHeader('Subject', '=?l1?q?a?=');
  const languages = [{ lang: null, value: 'a' }];
  const parts = [{ kind: 'literal', value: 'a', start: 0, end: 10, languages }];
  expect(JSON.parse(JSON.stringify(header))).toEqual({
    kind: 'text',
    name: 'Subject',
    raw: '=?l1?q?a?=',
    text: 'a',
    languages,
    parts,
    defects: [],
  });
  expect(inspect(header, { depth: null })).not.toMatch(/Getter|Function|Circular|Symbol/);
});
