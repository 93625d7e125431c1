import * as api from '../../src';
import * as s from '../../src/syntax';
import { by, parserFor } from '../support/pieces';
import { codesOf, sourceOf } from '../support/results';

/** Reads with one consumer replaced. `calls` has the values of the parts that each call of it gave. */
function readWith(name, piece, value, options?) {
  const calls = [];
  class Spy extends api[`${name[0].toUpperCase()}${name.slice(1)}Consumer`] {
    processParts(parts, tokens) {
      const result = super.processParts(parts, tokens);
      calls.push(result.map((part) => part.value).join());
      return result;
    }
  }
  const header = parserFor({ piece }, { consumers: { [name]: Spy } }, options).parseHeader('X', value);
  expect(header).toEqual(parserFor({ piece }, {}, options).parseHeader('X', value));
  return calls;
}

// Each "#" is a comment that the piece reads or skips.
const WITH_COMMENTS = {
  word: [s.word, '# "(no)" #'],
  quoted: [s.quoted, '#"a"#'],
  number: [s.number, '# 1.5 # junk # "(no)"'],
  integer: [s.integer, '# x #'],
  oneOf: [s.oneOf(['a']), '## a #'],
  ip: [s.ip, '# ::1 #'],
  text: [s.text, '# a # b #'],
  address: [s.address, '# Ann # <a@x> #'],
  date: [s.date, '# 1 Jun 2024 # 10:00 +0000 #'],
  id: [s.id, '# <a@x> #'],
  base64: [s.base64, '# QUJD # QQ== #'],
  comment: [s.comment, '# #'],
  pattern: [s.pattern(/a\(no\)/), '# a(no) #'],
  rest: [s.after(';', s.rest), '# ; (no) a'],
  parameters: [s.parameters, '# ; a=b #'],
  record: [s.record({ a: s.word, b: s.word }), '# a # b #'],
  after: [s.after(';', s.word), '# junk # ; # a'],
  enclosed: [s.enclosed('[', ']', s.word), '# [ # a # ] #'],
  list: [s.list(s.word, by(',')), '# a # , # , # b # junk #'],
  pairs: [s.pairs(by(';')), '# junk # a # = # b # c # ; # d=e(no) #'],
  optional: [s.optional(s.word), '#'],
  either: [s.either(s.integer, s.word), '# 1 #'],
  convert: [s.convert(s.word, String), '# a #'],
  consumer: [s.consumer(({ get }) => get('generic')), '# a #'],
};

test('the table has every piece', () => {
  expect(Object.keys(s).sort()).toEqual([...Object.keys(WITH_COMMENTS), 'grammar'].sort());
});

test.each(Object.entries(WITH_COMMENTS))(
  'a replaced comment gets each comment at %s once, in order',
  (_, [piece, text]) => {
    const comments = [];
    const value = text.replaceAll('#', () => `(${comments[comments.push(`c${comments.length}`) - 1]})`);
    expect(readWith('comment', piece, value)).toEqual(comments);
  },
);

test('it does not get a comment that a closing bracket cuts short', () => {
  const piece = s.enclosed('[', ']', s.record({ a: s.word, b: s.optional(s.after(';', s.rest)) }));
  expect(readWith('comment', piece, '[a (b] c)')).toEqual([]);
});

test('a grammar without comments does not call it', () => {
  expect(readWith('comment', s.integer, '1 (a)', { comments: false })).toEqual([]);
});

test("its defects count, once each, and the stock consumer's do not", () => {
  class Banning extends api.CommentConsumer {
    processParts(parts, tokens) {
      const [comment] = super.processParts(parts, tokens);
      tokens.report({ code: 'banned', severity: 'suspicious', message: 'No comments' }, comment);
      return [comment];
    }
  }
  const fields = { a: s.either(s.integer, s.word) };
  const header = parserFor(fields, { consumers: { comment: Banning } }).parseHeader('X', '(a) b (c)');
  expect(header.defects.map((defect) => sourceOf(header, defect))).toEqual(['(a)', '(c)']);
  expect(codesOf(parserFor(fields).parseHeader('X', 'b (=?unknown?q?a?=)'))).toEqual([]);
});

test.each([
  ...[s.word, s.quoted, s.text, s.number, s.integer, s.oneOf(['1']), s.base64].map((piece) => [
    'quotedString',
    piece,
    '"1"',
  ]),
  ['quotedString', s.ip, '"::1"'],
  ['quotedString', s.pairs(by(';')), 'a="1"'],
  ['quotedString', s.parameters, '; a="1"'],
  ['quotedString', s.address, '"Ann" <a@x>'],
  ['quotedString', s.id, '"a"@x'],
])('a replaced %s is used by each piece that reads one (%#)', (name, piece, value) => {
  expect(readWith(name, piece, value)).toHaveLength(1);
});

test.each([
  ['generic', s.text, 'a\\b'],
  ['addressBase', s.address, 'a@x'],
  ['address', s.address, 'a@x'],
  ['addressEmail', s.address, '<a@x>'],
  ['addressGroup', s.address, 'Team: a@x;'],
  ['date', s.date, '1 Jun 2024 10:00 +0000'],
  ['idList', s.id, '<a@x>'],
  ['parameter', s.parameters, '; a=b'],
])('a replaced %s is used by its piece, whatever the options', (name, piece, value) => {
  for (const options of [{}, { comments: false, quotes: false }])
    expect(readWith(name, piece, value, options)).toHaveLength(1);
});
