import assert from 'node:assert';
import fc from 'fast-check';
import { builtInGrammars, createHeaderParser, MimeLiteralPartFactory, parseHeader } from '../../src';
import { chooseReceivedShortcut } from '../../src/built-in-grammars/shortcuts/plain-received';
import { readPlainText } from '../../src/built-in-grammars/shortcuts/plain-text';
import { resolveOptions } from '../../src/tokens/options';
import { caseValues, holds, mutated } from '../support/arbitraries';

// With a factory of its own, a parser takes no shortcut.
const tree = createHeaderParser({ partFactory: new MimeLiteralPartFactory() });
const readPlainReceived = chooseReceivedShortcut(builtInGrammars.received.result)(() => false);

const DAMAGED_SUBJECTS = [
  'a\r\n =?x?q?=F0?= b =?utf-8?q?=E9=00?=',
  '=?utf-8?b?w6k==?=\r\n =?utf-8?b?w6kK?= c =?l1?q?a b?=',
  '=?utf-8?q?Gr=C3=\r\n BCn?= and =?l1?q?=F\n\tC?=\r\n =?l1?q?a\r\n b?=',
];
const HOPS = [
  'from a (r.test [192.0.2.1] (may be forged))\r\n\tby b.test (Postfix) with ESMTPS id 4V for<c;d@x.test>; 5 Jun 24 09:01 EDT (c)',
  '(qmail 12 invoked by uid 5); (5) 5 Jun 2024 09:01 +0000 for <c@x.test>',
  'by b.test id 5 Wed, 5 Jun 2024 09:01 +0000',
];

describe.each([
  ['Subject', readPlainText, DAMAGED_SUBJECTS],
  ['Received', readPlainReceived, HOPS],
])('the shortcut for %s', (name, shortcut, values) => {
  test('gives the result and the defects of the consumers', () => {
    let reported = 0;
    const options = fc.constantFrom({}, { fallbackCharset: 'koi8-r' });
    holds(fc.oneof(mutated(values), mutated(caseValues(new RegExp(name)))), options, (value, given) => {
      const result = shortcut(name, value, resolveOptions(given));
      if (!result) return;
      if (result.defects.length > 0) reported++;
      const expected = tree.parseHeader(name, value, given);
      assert.deepStrictEqual(result, expected);
      assert.equal(JSON.stringify(result), JSON.stringify(expected));
    });
    expect(reported).toBeGreaterThan(10);
  });

  test('does not hide a defect from `strict`', () => {
    expect(() => parseHeader(name, values.at(-1), { strict: true })).toThrow(
      /malformed-encoded-word|missing-semicolon/,
    );
  });
});

test('the shortcut for Received keeps to maxDepth', () => {
  expect(() => readPlainReceived('Received', HOPS[0], resolveOptions({ maxDepth: 1 }))).toThrow('maxDepth');
});
