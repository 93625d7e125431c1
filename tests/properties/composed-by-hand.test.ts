// Values that hold the grammar's own marks are put into the text as a sender would. Our writer would quote them.
import assert from 'node:assert';
import fc from 'fast-check';
import * as s from '../../src/syntax';
import { holds } from '../support/arbitraries';
import { by, plain, read, write } from '../support/pieces';

const KEYWORDS = ['from', 'by', 'id', 'via', 'for'];
const label = fc.constantFrom(...KEYWORDS, 'BY', 'mx', '7a');
const joined = (...joiners) =>
  fc
    .tuple(label, fc.array(fc.tuple(fc.constantFrom(...joiners), label), { minLength: 1, maxLength: 3 }))
    .map((texts) => texts.flat(2).join(''));
const host = joined('.', '-');
const address = fc.tuple(joined('.', '-', '+'), host).map((sides) => sides.join('@'));
const url = fc
  .tuple(host, joined('-', '.'), fc.integer())
  .map(([name, path, n]) => `https://${name}:80/${path}?n=${n}`);
// Letters between "/" and "=" are a whole word, so a keyword there is a mark.
const base64 = fc
  .base64String({ minLength: 4 })
  .filter((text) => !text.split(/[/=]/).some((word) => KEYWORDS.includes(word.toLowerCase())));
const number = fc.integer({ min: -9999, max: 999 }).map((tenths) => tenths / 10);
const word = fc.oneof(host, address, url, base64, number.map(String));
const space = fc.constantFrom(' ', '  ', '\r\n ', ' (by; a=b) ');

const entry = (piece, values) => values.map((value) => ({ piece, value }));
const wordy = [entry(s.word, word), entry(s.text, word), entry(s.number, number)];

function assertRead(piece, text, expected) {
  const header = read({ piece }, text);
  assert.deepStrictEqual([plain(header.piece), header.defects.length], [expected, 0]);
  assert.deepStrictEqual(plain(read({ piece }, write({ piece }, header)).piece), expected);
}

test('a keyword inside a value does not start a clause', () => {
  const value = fc.oneof(...wordy, entry(s.address, address), entry(s.pattern(/\S+/), word));
  const clause = fc.record({ given: value, isPresent: fc.boolean(), before: space, behind: space });
  holds(fc.tuple(...KEYWORDS.map(() => clause)), (clauses) => {
    const byKeyword = (make) => Object.fromEntries(KEYWORDS.map((key, index) => [key, make(clauses[index], key)]));
    const texts = byKeyword(({ given, isPresent, before, behind }, key) =>
      isPresent ? `${before}${key}${behind}${given.value}` : '',
    );
    assertRead(
      s.record(byKeyword(({ given }, key) => s.optional(s.after(key, given.piece)))),
      Object.values(texts).join(''),
      byKeyword(({ given, isPresent }) => (isPresent ? given.value : null)),
    );
  });
});

test('the mark after a key does not end the value', () => {
  const mark = fc.constantFrom('=', ':', '-', '/', '.', '@', '+');
  const values = fc.oneof(
    fc.tuple(fc.constantFrom(s.word, s.text), fc.array(word, { minLength: 1 }), mark),
    fc.tuple(
      fc.constant(s.number),
      fc.array(number, { minLength: 1 }),
      mark.filter((text) => text !== '.'),
    ),
  );
  holds(values, fc.constantFrom(';', ', ', ' | ', ' '), ([piece, items, assign], separator) => {
    assertRead(
      s.list(s.record({ key: s.word, value: s.after(assign, piece) }), by(separator)),
      items.map((value) => `Key${assign}${value}`).join(separator),
      items.map((value) => ({ key: 'Key', value })),
    );
  });
});
