import { parseHeader } from '../../src';
import { codesOf, sourceOf } from '../support/results';

test.each([
  ['<a@x> (<no@x>) <b@[1.2]>', ['a@x', 'b@[1.2]'], []],
  ['<1234 @ local(blah) .machine .example>', ['1234@local.machine.example'], ['obsolete-id']],
  ['Your message of "1 <no@x>" <a@x>', ['a@x'], ['words-among-ids']],
  ['<a@x>; from ann@x.test on Monday', ['a@x'], ['words-among-ids']],
  ["ann@x.test's message of Monday", [], ['words-among-ids', 'missing-id']],
  ['a@x <b@x>', ['a@x', 'b@x'], ['missing-brackets']],
  ['<a@x <b@x>', ['a@x', 'b@x'], ['extra-bracket', 'missing-brackets']],
  ['<a(b@x> <c)d@x>', ['a(b@x', 'c)d@x'], ['malformed-id', 'malformed-id']],
  ['<a@x.te\r\n st>', ['a@x.test'], ['malformed-id']],
  ['<a@x> =?utf-8?q?=3Cb=40x=3E?=', ['a@x', 'b@x'], ['encoded-structure']],
  ['', [], ['missing-id']],
])('References: %j', (value, ids, codes) => {
  const header = parseHeader('References', value);
  expect([header.ids, codesOf(header)]).toEqual([ids, codes]);
});

test('an id that was encoded points at its encoded words', () => {
  const header = parseHeader('Message-ID', ' =?utf-8?q?=3Ca=40x=3E?=');
  expect(sourceOf(header, header.parts[0])).toBe('=?utf-8?q?=3Ca=40x=3E?=');
});

test.each([
  ['(a) <http://x.test/(b),c> (d), <mailto:e@x.test>', ['http://x.test/(b),c', 'mailto:e@x.test'], []],
  ['NO (posting is closed)', [], []],
  [
    'http://x.test/a(b),c,mailto:d@x.test',
    ['http://x.test/a(b),c', 'mailto:d@x.test'],
    ['missing-brackets', 'missing-brackets'],
  ],
  ['<x.test> junk', ['x.test'], ['malformed-url', 'unexpected-text']],
])('List-Post: %j', (value, urls, codes) => {
  const header = parseHeader('List-Post', value);
  expect([header.urls, codesOf(header)]).toEqual([urls, codes]);
});

test.each([
  ['"A <b>" =?utf-8?q?=C3=A9?= <a.x.test>', 'a.x.test', 'A <b> é', []],
  ['a.x.test', 'a.x.test', '', ['missing-brackets']],
  ['<a> b', 'a', '', ['malformed-id', 'unexpected-text']],
  ['Only words', null, 'Only words', ['missing-id']],
])('List-Id: %j', (value, id, description, codes) => {
  const header = parseHeader('List-Id', value);
  expect([header.id, header.description, codesOf(header)]).toEqual([id, description, codes]);
});

test.each([
  ['a  b (c), "d, e", =?utf-8?q?f=2Cg?=', ['a b', 'd, e', 'f,g'], []],
  [',a,,b,', ['a', 'b'], ['empty-member', 'empty-member', 'empty-member']],
])('Keywords: %j', (value, keywords, codes) => {
  const header = parseHeader('Keywords', value);
  expect([header.keywords, codesOf(header)]).toEqual([keywords, codes]);
});
