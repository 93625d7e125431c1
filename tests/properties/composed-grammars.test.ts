import assert from 'node:assert';
import fc from 'fast-check';
import { createHeaderParser, HeaderLimitError } from '../../src';
import { moreGrammars } from '../../src/more-grammars';
import { Lookahead } from '../../src/consumers/text/lookahead';
import * as s from '../../src/syntax';
import { anyText, holds, userText } from '../support/arbitraries';

// Each is generated as a piece, a source of values for it, and a description for failures.
const oneLine = userText.map((text) =>
  text
    .slice(0, 90)
    .toWellFormed()
    .replace(/[\r\n]/g, ' '),
);
const ascii = oneLine.map((text) => text.replace(/[^ -~]/g, '?'));
const LEAVES = {
  word: ascii,
  text: oneLine,
  number: fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  comment: oneLine,
  id: fc.constantFrom('a@x', 'a=b/c@[1:2]'),
  ip: fc.constantFrom('192.0.2.1', '2001:db8::1'),
  address: fc.record({ name: oneLine, email: fc.constantFrom('a@x', '"a;b"@x', 'a=b/c|d@x') }),
  date: fc.nat(2 ** 31 - 1).map((seconds) => new Date(seconds * 1000)),
};
const leaf = fc.constantFrom(...Object.keys(LEAVES)).map((name) => ({ piece: s[name], values: LEAVES[name], name }));
const mark = fc.constantFrom(';', ',', '=', ':', '/', '|', '->', 'for');

const record = (a, b) => ({
  piece: s.record({ a: a.piece, b: b.piece }),
  values: fc.record({ a: a.values, b: b.values }),
  name: `record(${a.name}, ${b.name})`,
});
const after = (lead, { piece, values, name }) => ({
  piece: s.after(lead, piece),
  values,
  name: `after('${lead}', ${name})`,
});
const enclosed = ({ piece, values, name }) => ({
  piece: s.enclosed('{', '}', piece),
  values,
  name: `enclosed(${name})`,
});
const optional = ({ piece, values, name }) => ({
  piece: s.optional(piece),
  values: fc.option(values),
  name: `optional(${name})`,
});
const list = (separator, { piece, values, name }) => ({
  piece: s.list(piece, { separator }),
  values: fc.array(values, { minLength: 1, maxLength: 3 }),
  name: `list(${name}, '${separator}')`,
});
const pairs = (separator, { piece, values, name }) => ({
  piece: s.pairs({ separator, keys: { k: piece } }),
  values: fc.record({ k: values, other: ascii }),
  name: `pairs(${name}, '${separator}')`,
});

const { anyPiece } = fc.letrec((tie) => ({
  anyPiece: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.tuple(tie('anyPiece'), tie('anyPiece')).map((args) => record(...args)),
    fc.tuple(mark, tie('anyPiece')).map((args) => after(...args)),
    tie('anyPiece').map(enclosed),
    tie('anyPiece').map(optional),
    fc.tuple(fc.oneof(mark, fc.constant(' ')), tie('anyPiece')).map((args) => list(...args)),
    fc.tuple(fc.constantFrom(';', ' '), tie('anyPiece')).map((args) => pairs(...args)),
  ),
}));

// Grammars in which marks part all pieces, so that each value can be written.
const unambiguous = fc
  .tuple(leaf, leaf, leaf, fc.shuffledSubarray([';', ',', '|', '->', '/'], { minLength: 3, maxLength: 3 }))
  .chain(([a, b, c, [x, y, z]]) =>
    fc.constantFrom(
      list(x, record(a, after(y, b))),
      record(enclosed(list(x, a)), optional(after(x, pairs(z, c)))),
      record(a, after(y, list(x, b))),
    ),
  );

const parserOf = ({ piece }) => createHeaderParser({ grammars: { X: s.grammar('x', { value: piece }) } });
const described = (generated) => Object.assign(generated, { [fc.toStringMethod]: () => generated.name });
const withValue = (pieces) =>
  pieces.map(described).chain((generated) => fc.tuple(fc.constant(generated), generated.values));
const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, member) => (member?.email ? [member.name, member.email] : member)));
const markedText = fc
  .array(fc.oneof(anyText, mark, fc.constantFrom('{', '}', 'k=', ' ')), { maxLength: 8 })
  .map((texts) => texts.join(''));

function assertTolerant(parser, name, text) {
  let header;
  try {
    header = parser.parseHeader(name, text);
  } catch (error) {
    if (error instanceof HeaderLimitError) return;
    throw error;
  }
  for (const { start, end } of [...header.parts, ...header.defects])
    assert(0 <= start && start <= end && end <= text.length);
}

function assertReadBack(parser, value) {
  const [header, ...others] = parser.parseHeaders(parser.formatHeader('X', { value }), { strict: true });
  assert.deepEqual([plain(header.value), others], [plain(value), []]);
}

test('no input makes any grammar throw, and offsets lie within the value', () => {
  holds(anyPiece.map(described), markedText, (generated, text) => assertTolerant(parserOf(generated), 'X', text));
});

test('nor any of the further grammars', () => {
  const parser = createHeaderParser({ grammars: moreGrammars });
  holds(fc.constantFrom(...Object.keys(moreGrammars)), markedText, (name, text) => assertTolerant(parser, name, text));
});

test('where marks part the pieces, any value is written and read back the same', () => {
  holds(withValue(unambiguous), ([generated, value]) => assertReadBack(parserOf(generated), value));
});

test('in any grammar, a value is read back the same or is refused', () => {
  // An optional piece in which all is absent is itself absent.
  const isAmbiguous = ({ name }) => /optional\((?:record\()*optional/.test(name);
  let written = 0;
  holds(withValue(anyPiece.filter((generated) => !isAmbiguous(generated))), ([generated, value]) => {
    try {
      assertReadBack(parserOf(generated), value);
      written++;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  });
  expect(written).toBeGreaterThan(100);
});

test('work is linear: ten times the input takes no more than about ten times the steps', () => {
  const original = Lookahead.prototype.skipQuoted;
  let steps = 0;
  // Each search for a mark asks this at every place that may matter.
  Lookahead.prototype.skipQuoted = function (start) {
    steps++;
    return original.call(this, start);
  };
  const unit = fc.array(fc.oneof(mark, fc.constantFrom('{', '}', 'k=', ' ', 'a', '"', '<', '(a)', '=?')), {
    minLength: 1,
    maxLength: 4,
  });
  try {
    holds(anyPiece.map(described), unit, (generated, pieces) => {
      const parser = parserOf(generated);
      const [small, large] = [20, 200].map((times) => {
        steps = 0;
        parser.parseHeader('X', pieces.join('').repeat(times), { maxDepth: 900 });
        return steps;
      });
      return large <= 15 * small + 100;
    });
  } finally {
    Lookahead.prototype.skipQuoted = original;
  }
});
