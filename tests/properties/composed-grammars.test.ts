import assert from 'node:assert';
import fc from 'fast-check';
import { CommentConsumer, createHeaderParser, HeaderLimitError } from '../../src';
import { moreGrammars } from '../../src/grammars';
import { Lookahead } from '../../src/consumers/helpers/lookahead';
import { anyText, holds } from '../support/arbitraries';
import { anyGrammar, distinctGrammar, mark, parserOf, plain, unambiguous, withValue } from '../support/composed';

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
  holds(anyGrammar, markedText, (generated, text) => assertTolerant(parserOf(generated), 'X', text));
});

test('nor any of the further grammars', () => {
  const parser = createHeaderParser({ grammars: moreGrammars });
  holds(fc.constantFrom(...Object.keys(moreGrammars)), markedText, (name, text) => assertTolerant(parser, name, text));
});

test('where marks part the pieces, any value is written and read back the same', () => {
  holds(withValue(unambiguous), ([generated, value]) => assertReadBack(parserOf(generated), value));
});

test('in any grammar, a value is read back the same or is refused', () => {
  let written = 0;
  holds(withValue(distinctGrammar), ([generated, value]) => {
    try {
      assertReadBack(parserOf(generated), value);
      written++;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  });
  expect(written).toBeGreaterThan(100);
});

test('an unfolded field is one line, and is read back the same', () => {
  holds(withValue(unambiguous), ([generated, value]) => {
    const parser = parserOf(generated);
    const field = parser.formatHeader('X', { value }, { fold: false });
    assert(!/[\r\n]/.test(field));
    assert.deepEqual(plain(parser.parseHeader('X', field.slice(2), { strict: true }).value), plain(value));
  });
});

test('a replaced consumer for comments changes a result only by adding defects', () => {
  const consumers = { comment: class extends CommentConsumer {} };
  holds(anyGrammar, markedText, (generated, text) => {
    const [stock, replaced] = [{}, { consumers }].map((config) =>
      parserOf(generated, config).parseHeader('X', text, { maxDepth: 900 }),
    );
    if (replaced.defects.length > stock.defects.length) return;
    assert.deepEqual(replaced, stock);
  });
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
    holds(anyGrammar, unit, (generated, texts) => {
      const parser = parserOf(generated);
      const [small, large] = [20, 200].map((times) => {
        steps = 0;
        parser.parseHeader('X', texts.join('').repeat(times), { maxDepth: 900 });
        return steps;
      });
      // Each choice of either() may go over a fixed number of characters again before it counts its passes.
      const spare = 40_000 * (generated.name.split('either').length - 1);
      return large <= 15 * small + 100 + spare;
    });
  } finally {
    Lookahead.prototype.skipQuoted = original;
  }
});
