import * as s from '../../src/syntax';
import { by, plain, read, write } from '../support/pieces';
import { codesOf, sourceOf } from '../support/results';

const owner = s.either(s.integer, s.oneOf(['nobody']), s.address);
const numbers = s.enclosed('[', ']', s.list(s.integer, by(',')));
const even = s.convert(
  s.integer,
  (value, report) => (value % 2 ? report({ code: 'odd', severity: 'invalid', message: 'Odd' }) : value),
  (value) => value,
);

test.each([
  [owner, '42 (c)', 42, []],
  [owner, 'NOBODY', 'nobody', []],
  [owner, '42 Club <a@x>', 'a@x', []],
  [owner, '42 Club', null, ['no-matching-choice']],
  [owner, '', null, ['missing-piece']],
  [s.either(s.integer, s.date), 'Fri, 31 Dec 1999 23:59:59 GMT', '1999-12-31T23:59:59.000Z', ['obsolete-date']],
  [s.list(s.either(even, s.word), by(',')), '2, 3', [2, '3'], []],
  [s.list(s.either(s.integer, s.word), by(' ')), '1 a 2', [1, 'a', 2], []],
  [s.list(s.either(numbers, s.integer), by(',')), '[1, x], 2, [3]', [null, 2, [3]], ['no-matching-choice']],
  [s.optional(s.either(s.integer, s.ip)), '', null, []],
  [s.record({ a: s.word, b: s.either(s.after(';', s.integer), s.after(',', s.word)) }), 'a,b', { a: 'a', b: 'b' }, []],
  [s.record({ a: owner, b: s.after(';', s.word) }), '1 x; b', { a: null, b: 'b' }, ['no-matching-choice']],
  [s.record({ a: s.either(s.integer, s.ip), b: s.word }), '42 days', { a: 42, b: 'days' }, []],
  [s.record({ a: s.either(s.integer, s.ip), b: s.word }), 'x days', { a: null, b: 'days' }, ['no-matching-choice']],
])('either reads with the first choice that fits (%#)', (piece, value, expected, codes) => {
  const header = read({ piece }, value);
  expect([plain(header.piece), codesOf(header)]).toEqual([expected, codes]);
});

test('only the winning choice leaves parts and defects', () => {
  const pair = s.record({ a: s.word, b: s.integer });
  const header = read({ piece: s.either(pair, s.text) }, 'a\u202e b');
  expect(header.parts.map((part) => sourceOf(header, part))).toEqual(['a\u202e b']);
  expect(codesOf(header)).toEqual(['bidi-control']);
});

test('a full list of defects does not change the choice', () => {
  const header = read({ items: s.list(s.either(s.integer, s.word), by(',')) }, `${','.repeat(1200)}a, 1`);
  expect(header.items).toEqual(['a', 1]);
  expect(header.defects.at(-1)).toMatchObject({ code: 'too-many-defects', severity: 'obsolete' });
});

test('a choice that reads to the end of the list at every item is given up, and that is reported', () => {
  let charactersRead = 0;
  const greedy = s.convert(s.rest, (text, report) => {
    charactersRead += text.length;
    report({ code: 'no', severity: 'invalid', message: 'No' });
  });
  const value = Array(5000).fill('word').join(',');
  const header = read({ items: s.list(s.either(greedy, s.word), by(',')) }, value);
  expect([header.items.join(','), codesOf(header)]).toEqual([value, ['skipped-choice']]);
  expect(charactersRead).toBeLessThan(10 * value.length);
});

test('a long list whose choices stop at its marks gives up none', () => {
  const header = read({ items: s.list(owner, by(',')) }, Array(3000).fill('1, nobody, Ann <a@x>').join(','));
  expect([header.items.length, codesOf(header)]).toEqual([9000, []]);
});

const short = s.record({ a: s.word });
const long = s.record({ a: s.word, b: s.after(';', s.address) });
const sparse = s.record({ a: s.optional(s.integer) });
const picked = s.convert(sparse, Object, ({ a }) => ({ a }));
// The milliseconds are not written, so no choice reads this back the same.
const instant = new Date(500);

test.each([
  [owner, 42, '42'],
  [owner, 'nobody', 'nobody'],
  [owner, { name: '42', email: 'a@x' }, '42 <a@x>'],
  [s.either(s.integer, s.number), 1.5, '1.5'],
  [s.either(s.enclosed('<', '>', s.rest), s.word), 'a>b', 'a>b'],
  [s.either(short, long), { a: 'a', b: 'b@x' }, 'a; b@x'],
  [s.either(s.date, s.word), '1970-01-01T00:00:00.000Z', '1970-01-01T00:00:00.000Z'],
  [s.either(s.integer, s.date), '1970-01-01T00:00:00.000Z', 'Thu, 01 Jan 1970 00:00:00 +0000'],
  [
    s.either(
      s.integer,
      s.convert(
        s.ip,
        (ip) => ({ ip }),
        ({ ip }) => ip,
      ),
    ),
    { ip: '::1' },
    '::1',
  ],
  [s.either(sparse, s.date), instant, 'Thu, 01 Jan 1970 00:00:00 +0000'],
  [s.either(s.enclosed('[', ']', sparse), s.date), instant, 'Thu, 01 Jan 1970 00:00:00 +0000'],
  [s.either(picked, s.date), instant, 'Thu, 01 Jan 1970 00:00:00 +0000'],
  [s.either(sparse, s.date), {}, ''],
  [s.either(s.record({ host: s.word }), s.date), new URL('https://a.test'), 'a.test'],
])('either writes with a choice that reads the value back (%#)', (piece, value, expected) => {
  expect(write({ piece }, { piece: value })).toBe(expected);
});

test.each([
  [s.either(s.integer, s.word), '42', 'it must be an integer or a word'],
  [s.either(sparse, s.word), instant, 'value.piece of X'],
  [owner, true, 'value.piece of X'],
  [s.either(s.list(s.word, by(',')), s.integer), null, 'it is missing'],
  [
    s.either(
      s.convert(
        s.parameters,
        (inner) => ({ inner }),
        ({ inner }) => inner,
      ),
      s.integer,
    ),
    1.5,
    'value.piece of X',
  ],
])('a value that no choice reads back is a RangeError (%#)', (piece, value, cause) => {
  expect(() => write({ piece }, { piece: value })).toThrow(RangeError);
  expect(() => write({ piece }, { piece: value })).toThrow(cause);
});

test('a choice of records can be a whole grammar', () => {
  const whole = s.either(s.record({ seconds: s.integer }), long);
  expect(write(whole, read(whole, 'a;b@x'))).toBe('a; b@x');
  expect(read(whole, '?')).toMatchObject({ seconds: null, a: null, b: null });
});

const range = s.either(s.oneOf(['*']), s.record({ first: s.integer, last: s.after('-', s.integer) }));

test.each([
  ['x', 'Expected "*" or an integer in the field "range"'],
  ['0-', 'No choice fits the field "range". The closest one says: Expected an integer in the field "last"'],
])('the defect for %j names the fault of the choice that came furthest', (value, message) => {
  expect(read({ range }, value).defects).toMatchObject([{ code: 'no-matching-choice', message }]);
});

const early = s.record({ a: s.integer, b: s.after('/', s.ip), c: s.after('/', s.word) });
const late = s.record({ x: s.integer, y: s.after('/', s.word), z: s.after('/', s.integer) });
const tied = s.record({ m: s.integer, n: s.after('/', s.integer) });

test.each([
  [[early, late], 'an integer in the field "z"'],
  [[late, early], 'an integer in the field "z"'],
  [[early, tied], 'an IP address in the field "b"'],
  [[tied, early], 'an integer in the field "n"'],
])('of several choices, the one whose first fault comes last is blamed, or else the first (%#)', (choices, fault) => {
  expect(read({ it: s.either(...choices) }, '1/b/c').defects[0].message).toContain(`says: Expected ${fault}`);
});

test.each([1.5, '1'])('the error names the member %j if only one choice takes such a record', (last) => {
  const attempt = () => write({ range }, { range: { first: 0, last } });
  expect(attempt).toThrow(RangeError);
  expect(attempt).toThrow('value.range.last');
});
