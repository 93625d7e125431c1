import * as library from '../../src';
import { codesOf, partsOf } from '../support/results';

const factory = new library.MimeLiteralPartFactory();
const alone = (name) => new library[`${name}Consumer`](factory);

test.each([
  ['Comment', 'a \\) =?utf-8?q?=C3=A9?=\r\n b', [['comment', 'a ) é b']]],
  ['QuotedString', 'a \\" (b) =?utf-8?q?=C3=A9?=', [['quoted-string', 'a " (b) é']]],
  ['QuotedString', '', [['quoted-string', '']]],
  ['Generic', ' a \r\n b  =?utf-8?q?=C3?= =?utf-8?q?=A9?= c ', [['literal', 'a b é c']]],
  ['Unstructured', ' "a"  (b)\\\r\n c ', [['literal', '"a"  (b)\\ c']]],
  ['AddressEmail', '@r.test:ann@x.test', [['address', 'ann@x.test']]],
  [
    'Address',
    'a@x.test, two words',
    [
      ['address', 'a@x.test'],
      ['words', 'two words'],
    ],
  ],
  ['AddressGroup', '', [['group', '']]],
  [
    'Parameter',
    'Text/Plain; A=b',
    [
      ['literal', 'text/plain'],
      ['parameter', 'b'],
    ],
  ],
  [
    'TagList',
    'v=1; b=a b',
    [
      ['parameter', '1'],
      ['parameter', 'ab'],
    ],
  ],
  ['Date', '1 Jan 2024  00:00 +0000', [['date', '1 Jan 2024 00:00 +0000']]],
  [
    'IdList',
    '<a@x> <b@x>',
    [
      ['id', 'a@x'],
      ['id', 'b@x'],
    ],
  ],
  ['UrlList', '<mailto:a@x>', [['url', 'mailto:a@x']]],
  [
    'ListId',
    'A list <a.x>',
    [
      ['literal', 'A list'],
      ['id', 'a.x'],
    ],
  ],
  [
    'Keywords',
    'a b, c',
    [
      ['literal', 'a b'],
      ['literal', 'c'],
    ],
  ],
  [
    'Received',
    'by x with y; 1 Jan 2024 00:00 +0000',
    [
      ['by', 'x'],
      ['with', 'y'],
      ['date', '1 Jan 2024 00:00 +0000'],
    ],
  ],
  [
    'AuthenticationResults',
    'x; spf=pass',
    [
      ['authserv-id', 'x'],
      ['authentication-result', 'spf=pass'],
    ],
  ],
])('%sConsumer alone reads %j', (name, value, parts) => {
  const parsed = alone(name).parse(value);
  expect(partsOf(parsed)).toEqual(parts);
  expect(parsed.defects.filter(({ severity }) => severity === 'invalid')).toEqual([]);
});

test('AddressBaseConsumer hands every token to AddressConsumer', () => {
  const parsed = new library.AddressBaseConsumer(factory, [alone('Address')]).parse('a@x.test; root');
  expect(partsOf(parsed)).toEqual([
    ['address', 'a@x.test'],
    ['address', 'root'],
  ]);
  expect(codesOf(parsed)).toEqual(['semicolon-separator', 'missing-domain']);
});

test('AddressGroupConsumer yields one group of its members', () => {
  const { parts } = new library.AddressGroupConsumer(factory, [alone('Address')]).parse('a@x.test, b@x.test');
  expect(parts.map(({ mailboxes }) => mailboxes.map(String))).toEqual([['a@x.test', 'b@x.test']]);
});

test('CommentConsumer nests once it is its own sub-consumer, and decodes each word once', () => {
  const comment = alone('Comment');
  const [part] = comment.addSubConsumer(comment).parse('a (b (=?utf-8*en?q?=3D=3Futf-8=3Fq=3Fx=3F=3D?=) c) d').parts;
  expect(part.languages).toEqual([
    { lang: null, value: 'a (b (' },
    { lang: 'en', value: '=?utf-8?q?x?=' },
    { lang: null, value: ') c) d' },
  ]);
  expect(part.value).toBe('a (b (=?utf-8?q?x?=) c) d');
});

test.each([
  ['1.(made by hand)0', '1.0'],
  ['(a) "b  c" (d) e', 'b  c e'],
  ['"=?utf-8?q?a?=" =?utf-8?q?b?= c', 'ab c'],
  ['(only a comment)', ''],
])('GenericConsumer reads %j as %j', (value, text) => {
  expect(library.parseHeader('MIME-Version', value).text).toBe(text);
});
