// Nothing is lost in silence when a composed grammar reads or writes.
import assert from 'node:assert';
import fc from 'fast-check';
import { Lookahead } from '../../src/consumers/helpers/lookahead';
import { holds } from '../support/arbitraries';
import { anyGrammar, distinctGrammar, parserOf, plain, unambiguous, withValue } from '../support/composed';

const WORD = 'zqxjv';

/** The field's value, or null if it is refused. */
function write(parser, value) {
  try {
    return parser.formatHeader('X', value, { fold: false }).slice('X:'.length);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

function isInComment(text, offset) {
  const lookahead = new Lookahead(text, Infinity);
  return [...Array(offset).keys()].some((start) => lookahead.skipComment(start) > offset);
}

/** Inside an encoded word or an RFC 2231 value, the word may be decoded to something else. */
const isInEncodedText = (text, offset) =>
  [...text.matchAll(/=\?[^?]*\?.\?[^?]*\?=|\*=[^;]*/g)].some(
    ({ 0: found, index }) => index < offset && offset <= index + found.length,
  );

test('a word put anywhere into a valid value is in the result, in a comment, or in the span of a defect', () => {
  const insertion = fc.tuple(fc.nat(), fc.constantFrom('', ' '), fc.constantFrom('', ' '));
  let checked = 0;
  holds(
    withValue(fc.oneof(unambiguous, anyGrammar)),
    fc.array(insertion, { minLength: 6 }),
    ([generated, value], insertions) => {
      const parser = parserOf(generated);
      const valid = write(parser, { value });
      for (const [position, before, behind] of valid === null ? [] : insertions) {
        const cut = position % (valid.length + 1);
        if (isInEncodedText(valid, cut)) continue;
        const text = valid.slice(0, cut) + before + WORD + behind + valid.slice(cut);
        const start = cut + before.length;
        const header = parser.parseHeader('X', text);
        const isKept = JSON.stringify([header.value, header.parts]).includes(WORD);
        const isReported = header.defects.some((defect) => defect.start <= start && start + WORD.length <= defect.end);
        assert(isKept || isReported || (generated.comments && isInComment(text, start)), text);
        checked++;
      }
    },
  );
  expect(checked).toBeGreaterThan(1000);
});

/** `old` with one member, however deep, taken from `other`. */
function changeOne(old, other, [pick = 0, ...picks]) {
  const isNested = (value) => typeof value === 'object' && value !== null && !(value instanceof Date);
  if (!isNested(old) || !isNested(other)) return other;
  const keys = Object.keys(other);
  if (keys.length === 0 || !keys.every((key) => key in old)) return other;
  const key = keys[pick % keys.length];
  return Object.assign(Array.isArray(old) ? [...old] : { ...old }, { [key]: changeOne(old[key], other[key], picks) });
}

test('a change to one member of a result is written, or writing throws', () => {
  const twoValues = fc
    .oneof(unambiguous, distinctGrammar)
    .chain((generated) => fc.tuple(fc.constant(generated), generated.values, generated.values));
  let written = 0;
  holds(twoValues, fc.array(fc.nat(5), { minLength: 4 }), ([generated, first, second], picks) => {
    const parser = parserOf(generated);
    const valid = write(parser, { value: first });
    if (valid === null) return;
    const header = parser.parseHeader('X', valid);
    const value = changeOne(header.value, second, picks);
    const text = write(parser, { ...header, value });
    if (text === null) return;
    assert.deepEqual(plain(parser.parseHeader('X', text, { strict: true }).value), plain(value));
    written++;
  });
  expect(written).toBeGreaterThan(200);
});

test('an unchanged result is written as before, also after a trip through JSON', () => {
  holds(withValue(unambiguous), ([generated, value]) => {
    const parser = parserOf(generated);
    const valid = write(parser, { value });
    const header = parser.parseHeader('X', valid);
    assert.deepEqual([write(parser, header), write(parser, JSON.parse(JSON.stringify(header)))], [valid, valid]);
  });
});
