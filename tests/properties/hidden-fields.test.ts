import fc from 'fast-check';
import { parseHeaders } from '../../src';
import { fieldsByPython, hasPython } from '../support/other-parsers';
import { sourceOf } from '../support/results';

const hiddenIn = (block) => block.defects.filter(({ code }) => code === 'hidden-field');

test.each([
  ['X: 1\rFrom: eve@x.test\r\nFrom: ann@x.test\r\n\r\n', ['From: eve@x.test']],
  ['A: 0\nX: 1\n 2\rTo:a\rCc: b\r\n', ['To:a', 'Cc: b']],
  ['From ann@x.test 10:00\rFrom: eve@x.test\nX: 1\n', ['From: eve@x.test']],
  ['X: 1\r From: a\rnot a field\r:\n', []],
  ['X: 1\rFrom: ann@x.test\r\r', []],
  ['X: 1\r\n\r\nbody\rFrom: eve@x.test', []],
])('%j hides %j', (message, hidden) => {
  for (const block of [parseHeaders(message), parseHeaders(Buffer.from(message), { strict: true })]) {
    const found = hiddenIn(block).map((defect) => [defect.severity, sourceOf(block, defect)]);
    expect(found).toEqual(hidden.map((text) => ['suspicious', text]));
  }
});

(hasPython ? test : test.skip)('a block has the defect if Python finds a field that the block lacks', () => {
  const line = fc.tuple(
    fc.constantFrom('From: ', 'From: ', 'to:', 'X-=: ', 'Cc : ', ' ', '\tB: ', 'From ', ':', 'text', ''),
    fc.constantFrom('', 'a', 'a: b', '\xe9', '\x82', '\x1b$B', '\x1b$B$"\x1b(B', '\x0b', '\x85', '\x0c'),
    fc.constantFrom('\r', '\r', '\r\n', '\r\n', '\n', '\r\r\n'),
  );
  const message = fc
    .array(line, { maxLength: 6 })
    .map((lines) => Buffer.from(`A: 1\r\n${lines.flat().join('')}`, 'latin1'));
  const messages = fc.sample(message, { seed: Number(process.env.PROPERTY_SEED ?? 2047), numRuns: 4000 });
  let hiding = 0;
  fieldsByPython(messages).forEach((fields, index) => {
    const block = parseHeaders(messages[index]);
    const lacks = ([name]) => block.getAll(name).length < fields.filter(([other]) => other === name).length;
    const isHiding = fields.some((field) => field[0] !== '' && lacks(field));
    const text = messages[index].toString('latin1');
    if (isHiding) expect([text, hiddenIn(block).length > 0]).toEqual([text, true]);
    if (!/\r[^\r\n]/.test(text)) expect([text, hiddenIn(block)]).toEqual([text, []]);
    hiding += Number(isHiding);
  });
  expect(hiding).toBeGreaterThan(100);
});
