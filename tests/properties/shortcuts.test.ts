import assert from 'node:assert';
import fc from 'fast-check';
import {
  AbstractConsumer,
  ConsumerService,
  createHeaderParser,
  HeaderPartFactory,
  MimeLiteralPartFactory,
} from '../../src';
import { readPlainAddresses } from '../../src/built-in-grammars/shortcuts/plain-addresses';
import { readPlainContentType, readPlainDisposition } from '../../src/built-in-grammars/shortcuts/plain-parameters';
import { readPlainText } from '../../src/built-in-grammars/shortcuts/plain-text';
import { anyText, caseValues, holds, mutated } from '../support/arbitraries';

// With a factory of its own, a parser takes no shortcut.
const tree = createHeaderParser({ partFactory: new MimeLiteralPartFactory() });

// prettier-ignore
const PLAIN_LISTS = ['a@x.test', '" a "<a@x>, "" <b@x>', 'Ann Reed <a.b@x.test>, b@y', '"Reed, Ann" <a@x>,\r\n <b@y>', 'a@x (Ann B.)', '=?utf-8?q?Zo=C3=AB?= =?l1*de?q?=E9?= <z@x>', '"a@x.test" <a@x.test>', '"=?utf-8?b?w6k=?= é" <a@x>'];
const PLAIN_TYPES = [
  'text/plain',
  'Text/HTML; Charset="utf-8";\r\n format=flowed;',
  'attachment; filename="a (1).txt"; size=3',
  'multipart/mixed; boundary="--=_a"; a=""',
];

test.each([
  ['To', readPlainAddresses, PLAIN_LISTS],
  ['Subject', readPlainText, caseValues(/Subject/)],
  ['Content-Type', readPlainContentType, PLAIN_TYPES],
  ['Content-Disposition', readPlainDisposition, PLAIN_TYPES],
])('the shortcut for %s changes no result', (name, shortcut, plain) => {
  let taken = 0;
  holds(fc.oneof({ weight: 3, arbitrary: mutated(plain) }, mutated(caseValues(new RegExp(name)))), (value) => {
    const result = shortcut(name, value);
    if (!result) return;
    taken++;
    const expected = tree.parseHeader(name, value);
    assert.deepStrictEqual(result, expected);
    assert.equal(JSON.stringify(result), JSON.stringify(expected));
  });
  expect(taken).toBeGreaterThan(10);
});

test("the tokenizer's table of first characters changes no token", () => {
  const service = new ConsumerService();
  const withSeparators = (...separators) =>
    new (class extends AbstractConsumer {
      getTokenSeparators = () => separators;
    })(new HeaderPartFactory());
  const consumers = [
    ...['addressBase', 'addressEmail', 'generic', 'parameter', 'urlList', 'received'].map((name) => service.get(name)),
    withSeparators(/a?n/, /(?:é|@)x*/, /\s+/, /[^\0-~]/, /1{2}|B/, /\u200b/),
    withSeparators(/,\s/, /,/, /[|(]/, /\W\d/, /./),
  ];
  holds(fc.nat(consumers.length - 1), anyText, (index, text) => {
    const { source } = consumers[index].getTokenSplitPattern();
    assert.deepEqual(consumers[index].splitRawValue(text), text.split(new RegExp(`(${source})`)).filter(Boolean));
  });
});
