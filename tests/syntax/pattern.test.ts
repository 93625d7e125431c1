import * as s from '../../src/syntax';
import { by, plain, read, write } from '../support/pieces';
import { codesOf, sourceOf } from '../support/results';

const digits = s.pattern(/\d+/);

test.each([
  [s.record({ a: digits, b: s.pattern(/[kM]?B/) }), '012kB', { a: '012', b: 'kB' }, []],
  [s.record({ a: digits, b: s.oneOf(['kB']) }), '12kB', { a: '12', b: 'kB' }, []],
  [s.record({ a: s.optional(digits), b: s.word }), 'kB', { a: null, b: 'kB' }, []],
  [s.list(s.pattern(/\d\d:\d\d/), by(':')), '10:30:11:45', ['10:30', '11:45'], []],
  [s.list(s.pattern(/;\w/), by(';')), ';a;;b', [';a', ';b'], []],
  [s.pairs(by(';', { keys: { a: s.pattern(/\w;\w/) } })), 'a=1;2; b=3', { a: '1;2', b: '3' }, []],
  [s.list(s.pattern(/^[a-z]+/gi), by(',')), 'Ab, cd', ['Ab', 'cd'], []],
  [s.pattern(/\p{L}+/u), 'é', 'é', []],
  [s.list(s.enclosed('[', ']', s.pattern(/.+$/)), by(',')), '[a,b], [c]', ['a,b', 'c'], []],
  [s.pattern(/.+/), '"a" =?utf-8?q?b?= (c', '"a" =?utf-8?q?b?= (c', []],
  [s.pattern(/\S+/), '(a) b (c)', 'b', []],
  [s.pattern(/\(\d+\)/), ' (12)', '(12)', []],
  [s.either(digits, s.word), '12a', '12a', []],
  [s.pattern(/.+/), 'a\nb\x1b', 'a b\x1b', ['bare-line-break', 'control-character']],
  [digits, 'x1', null, ['pattern-mismatch']],
  [s.pattern(/\d*/), 'x', null, ['pattern-mismatch']],
  [s.pattern(/\d*/), '', null, ['missing-piece']],
  [s.list(digits, by(',')), '1, x y, 2z', ['1', null, '2'], ['pattern-mismatch', 'unexpected-text']],
  [s.record({ a: digits, b: s.word }), 'x y', { a: null, b: 'y' }, ['pattern-mismatch']],
])('pattern reads what its regex matches where it starts (%#)', (piece, value, expected, codes) => {
  const header = read({ piece }, value);
  expect([plain(header.piece), codesOf(header)]).toEqual([expected, codes]);
});

test('the regex sees no folds, and the parts point into the folded value', () => {
  const header = read({ all: s.list(s.pattern(/\w \w/), by(',')) }, '\r\n a\r\n b\r\n ,c\n d,\r\n\te\r\nf');
  expect(header.all).toEqual(['a b', 'c d', 'e f']);
  expect(header.parts.map((part) => sourceOf(header, part))).toEqual(['a\r\n b', 'c\n d', 'e\r\nf']);
});

test('a long value is folded, and is read back', () => {
  const fields = { it: s.pattern(/[\w ;]+/) };
  const it = 'a word; '.repeat(30).trim();
  const written = write(fields, { it });
  expect([written.includes('\r\n'), read(fields, written).it]).toEqual([true, it]);
});

test.each([
  [/\d+/g, '1a', RangeError, 'it must be text that matches /\\d+/g'],
  [/a|b/, 'ab', RangeError, 'it must be text that matches'],
  [/\d*/, '', RangeError, 'it must be text that matches'],
  [/[^;]+/, 'a\r\nBcc: b@x', RangeError, 'printable'],
  [/.+/, 'é', RangeError, 'printable ASCII'],
  [/.+/, 'a ', RangeError, 'other values'],
  [/\d+/, 1, TypeError, 'value.it must be a string'],
  [/\d+/, null, RangeError, 'missing'],
])('%s does not write %j', (regex, it, type, cause) => {
  expect(() => write({ it: s.pattern(regex) }, { it })).toThrow(type);
  expect(() => write({ it: s.pattern(regex) }, { it })).toThrow(cause);
});
