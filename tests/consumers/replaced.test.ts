import * as library from '../../src';
import { codesOf, sourceOf } from '../support/results';

const { builtInGrammars, createHeaderParser, DateConsumer, DatePart, parseHeader } = library;

// prettier-ignore
const NAMES = [
  'comment', 'quotedString', 'addressBase', 'address', 'addressEmail', 'addressGroup', 'unstructured', 'generic', 'parameter',
  'tagList', 'date', 'idList', 'urlList', 'listId', 'keywords', 'received', 'authenticationResults',
];
const ADDRESS = ['addressBase', 'address'];
const DATE = '5 Jun 2024 09:01 +0200';

// For each grammar: a field, and values with the consumers that each must reach. The plain ones could take a shortcut.
const FIELDS = {
  address: [
    'To',
    ['a@x.test', ADDRESS],
    ['"A" <a@x.test>', [...ADDRESS, 'quotedString', 'addressEmail']],
    ['a@x.test (c)', [...ADDRESS, 'comment']],
    ['G: <"a"(c)@x.test>;', [...ADDRESS, 'addressGroup', 'addressEmail', 'quotedString', 'comment']],
  ],
  returnPath: [
    'Return-Path',
    ['<a@x.test>', [...ADDRESS, 'addressEmail']],
    ['"a"@x.test (c)', [...ADDRESS, 'quotedString', 'comment']],
  ],
  text: ['Subject', ['a "b" (c)', ['unstructured']]],
  generic: ['Precedence', ['"a" (c)', ['generic', 'quotedString', 'comment']]],
  contentType: ['Content-Type', ['a/b; c="d"', ['parameter', 'quotedString']], ['a/b (c)', ['parameter', 'comment']]],
  contentDisposition: [
    'Content-Disposition',
    ['a; c="d"', ['parameter', 'quotedString']],
    ['a (c)', ['parameter', 'comment']],
  ],
  date: ['Date', [`${DATE} (c)`, ['date', 'comment']]],
  ids: [
    'References',
    ['"a" <a@x.test> (c)', ['idList', 'quotedString', 'comment']],
    ['<"a b"(c)@x.test>', ['idList', 'quotedString', 'comment']],
  ],
  urls: ['List-Help', ['<mailto:a@x.test> (c)', ['urlList', 'comment']]],
  listId: ['List-Id', ['"a" (c) <a.x.test>', ['listId', 'quotedString', 'comment']]],
  keywords: ['Keywords', ['"a", b (c)', ['keywords', 'quotedString', 'comment']]],
  received: [
    'Received',
    [`by a (c); ${DATE}`, ['received', 'comment', 'date']],
    [`by "a" ${DATE} (=?x?q?c?=) for <b@x.test>`, ['received', 'quotedString', 'comment', 'date']],
    ['by a; scanned', ['received', 'date']],
    ['by a; id 5', ['received']],
  ],
  authenticationResults: [
    'Authentication-Results',
    ['a; spf=pass (c) reason="d"', ['authenticationResults', 'quotedString', 'comment']],
  ],
  tags: ['DKIM-Signature', ['a="b" (c)', ['tagList']]],
};

const calls = new Set();
const parsers = NAMES.map((name) => {
  const Stock = library[`${name[0].toUpperCase()}${name.slice(1)}Consumer`];
  class Spy extends Stock {
    processParts(parts, tokens) {
      calls.add(name);
      return super.processParts(parts, tokens);
    }
  }
  return createHeaderParser({ consumers: { [name]: Spy } });
});

test.each(Object.keys(builtInGrammars))('the grammar %s uses each replaced consumer', (key) => {
  const [name, ...values] = FIELDS[key];
  for (const [value, reached] of values) {
    calls.clear();
    for (const parser of parsers) expect(parser.parseHeader(name, value)).toEqual(parseHeader(name, value));
    expect([value, calls]).toEqual([value, new Set(reached)]);
  }
});

describe('a replaced date consumer in Received', () => {
  class UnixTimeConsumer extends DateConsumer {
    processParts(parts, tokens) {
      const [, seconds] = /^@?(\d+) \(unix\)$/.exec(tokens.source) ?? [];
      return seconds
        ? [new DatePart(seconds, new Date(seconds * 1000), 0, parts[0])]
        : super.processParts(parts, tokens);
    }
  }
  const parser = createHeaderParser({
    consumers: { date: UnixTimeConsumer },
    grammars: { 'X-Hop': builtInGrammars.received },
  });

  test.each([
    ['Received', '60'],
    ['Received', '@60'],
    ['X-Hop', '60'],
  ])('gives the date of %s: %s', (name, text) => {
    const header = parser.parseHeader(name, `by a; ${text} (unix) for <b@x.test>`);
    expect([header.date, header.for, codesOf(header)]).toEqual([new Date(60_000), 'b@x.test', []]);
    expect(header.parts.map((part) => sourceOf(header, part))).toEqual(['by a', text, 'for <b@x.test>']);
  });

  test('reports its defects at their place', () => {
    const header = parser.parseHeader('Received', 'by a; 5 Jun 2024 09:01');
    expect([codesOf(header), sourceOf(header, header.defects[0])]).toEqual([['missing-zone'], '5 Jun 2024 09:01']);
  });
});
