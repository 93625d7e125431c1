import { AbstractConsumer, ConsumerService, delimited } from '../../src';
import * as s from '../../src/syntax';
import { by, plain, read, write } from '../support/pieces';
import { codesOf, sourceOf } from '../support/results';

class Plain extends AbstractConsumer {}

const two = (mark, second, first = s.word) => s.record({ a: first, b: s.after(mark, second) });

// prettier-ignore
test.each([
  'mail.by', 'by.example', 'stand-by', 'by-air', 'ann+by', 'by+tag', 'ann@by', 'by@example', 'Ruby', 'by_2', 'éby', 'byé',
  'by-1.example', 'by-1-a', 'by+1@example', 'by-2b',
])('the mark "by" is not in %s', (word) => {
  const value = `${word} BY ${word}`;
  expect(read(two('by', s.word), value)).toMatchObject({ a: word, b: word, defects: [] });

  const { partFactory, get } = new ConsumerService();
  const after = delimited(get('generic'), { after: 'by' });
  for (const subConsumers of [[after], [after, delimited(get('generic'), { upTo: 'by' })]]) {
    const parsed = new Plain(partFactory, subConsumers).parse(value);
    expect(parsed.parts.map((part) => sourceOf(parsed, part).trim())).toEqual([word, word]);
  }
});

test("in delimited, punctuation that is one of the consumer's marks does not continue a word", () => {
  const { partFactory, get } = new ConsumerService();
  const parsed = new Plain(partFactory, [delimited(get('generic'), { after: 'by', upTo: '-' })]).parse('a-by b');
  expect(parsed.parts.map(({ value }) => value)).toEqual(['a', '-', 'b']);
});

// The last column is what is written, where that is not the value itself.
test.each([
  [two('score', s.number), 'x score-1.5', -1.5, 'x score -1.5'],
  [two('score', s.number), 'x score+.5', 0.5, 'x score 0.5'],
  [two('score', s.number), 'x score-1E-3', -0.001, 'x score -0.001'],
  [two('by', s.enclosed('[', ']', s.word)), 'x by[y]', 'y', 'x by [y]'],
  [two('-', s.after('by', s.word)), 'x-by y', 'y', 'x-by y'],
  [two('by', s.after('->', s.word)), 'x by->y', 'y', 'x by->y'],
  [two('by', s.after('->', s.word)), 'x by->by-air', 'by-air', 'x by->by-air'],
])('a sign or another mark may touch a mark made of letters (%#)', (piece, text, b, written) => {
  const header = read(piece, text);
  expect([header.a, header.b, header.defects, write(piece, header)]).toEqual(['x', b, [], written]);
});

test.each([
  ['=', s.word, 'YQ==', 'YQ=='],
  ['=', s.word, '=x', '=x'],
  ['=', s.optional(s.text), 'a = b', 'a = b'],
  ['=', s.either(s.integer, s.word), '1=2', '1=2'],
  ['=', s.list(s.word, by(' ')), 'a= =b', ['a=', '=b']],
  ['=', s.list(s.word, by('|')), 'a=|=b', ['a=', '=b']],
  [':', s.word, ' https://a.test:80/', 'https://a.test:80/'],
  ['by', s.text, ' stand by me', 'stand by me'],
  ['-', s.number, '-1.5', -1.5],
  ['-', s.list(s.integer, by(' ')), '-1 -2', [-1, -2]],
])('a used %s is part of the value, which is written without quotes (%#)', (mark, piece, text, b) => {
  const value = `x${mark === 'by' ? ' ' : ''}${mark}${text}`;
  const header = read(two(mark, piece), value);
  expect([header.b, header.defects, write(two(mark, piece), header)]).toEqual([b, [], value]);
});

test.each([
  [two('=', s.quoted), 'x=YQ==', 'YQ==', []],
  [two('-', s.number), 'x--1e-7', -1e-7, []],
  [two('+', s.number), 'x++.5', 0.5, []],
  [two('-', s.number), 'x--1-2', -1, ['unexpected-text']],
  [two('-', s.oneOf(['-1'])), 'x--1', null, ['missing-piece']],
  [two('=', s.integer), 'x=1=', 1, ['unexpected-text']],
  [two('=', s.either(s.integer, s.ip)), 'x=1=', 1, ['unexpected-text']],
  [two('=', s.address), 'x=a@x=', 'a@x', ['unexpected-text']],
  [two('=', s.list(s.integer, by(' '))), 'x=1 =', [1], ['unexpected-text']],
  [two(';', s.word), 'x; a;', 'a', ['unexpected-text']],
  [two(',', s.text), 'x, a, b', 'a', ['unexpected-text']],
])('where a used mark still ends a value (%#)', (piece, text, b, codes) => {
  const header = read(piece, text);
  expect([plain(header.b), codesOf(header)]).toEqual([b, codes]);
});

test.each([
  [s.record({ a: s.after(':', s.word), b: s.after(':', s.word) }), ':x:y:z', { a: 'x', b: 'y:z' }],
  [s.after(':', two(':', s.word)), ':x:y:z', { a: 'x', b: 'y:z' }],
  [two('-', s.word, s.optional(s.number)), '-1', { a: null, b: '1' }],
  [s.after(':', s.list(s.word, by(':'))), ':x:y', ['x', 'y']],
  [s.list(s.after('-', s.optional(s.number)), by('-')), '---1', [null, 1]],
  [two('-', s.word, s.list(s.after('-', s.word), by(','))), '-a -b', { a: ['a'], b: 'b' }],
  [
    s.record({ a: s.list(s.enclosed('[', ']', s.word), by(' ')), b: s.enclosed('[', ']', s.word) }),
    '[x] [y]',
    { a: ['x'], b: 'y' },
  ],
])('a mark that can come again ends a value (%#)', (piece, text, value) => {
  const header = read({ piece }, text);
  expect([header.piece, header.defects]).toEqual([value, []]);
});
