import { inspect } from 'node:util';
import { createHeaderParser, HeaderLimitError, HeaderSyntaxError, parseHeaders, UnstructuredConsumer } from '../../src';
import { codesOf, latin1, sourceOf } from '../support/results';

const MESSAGE = 'From: Zoë <z@x.test>\nX-A: 1\nSubject: Grüße\n\t€\nx-a:2\n\nBody: no field\n';
const read = (block) => [...block].map((field) => [field.name.toLowerCase(), field.text ?? field.mailboxes[0].name]);

test.each([
  ['LF', MESSAGE],
  ['CRLF', MESSAGE.replaceAll('\n', '\r\n')],
  ['CR', MESSAGE.replaceAll('\n', '\r')],
  ['CR CR LF', MESSAGE.replaceAll('\n', '\r\n').replace(/\r\n(?!\t)/g, '\r\r\n')],
  ['no final line end', MESSAGE.split('\n\n')[0]],
  ['a byte-order mark in text', `\ufeff${MESSAGE}`],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${MESSAGE}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${MESSAGE}`, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(MESSAGE, 'utf16le').swap16()],
  ['windows-1252', latin1(MESSAGE.replace('€', '\x80'))],
  ['an mbox line', `From z@x.test Wed Jun  5 09:01:02 2024\n${MESSAGE}`],
  ['other letter case, and a space before the colon', MESSAGE.replace('From:', 'FROM :')],
])('a message with %s reads the same', (_, message) => {
  const block = parseHeaders(message);
  expect(read(block)).toEqual([
    ['from', 'Zoë'],
    ['x-a', '1'],
    ['subject', 'Grüße\t€'],
    ['x-a', '2'],
  ]);
  expect(codesOf(block).filter((code) => code !== 'space-before-colon')).toEqual([]);
});

test('order, duplicates, spelling and raw values are kept', () => {
  const block = parseHeaders(MESSAGE);
  expect(block.getAll('X-a').map(({ name, raw }) => [name, raw])).toEqual([
    ['X-A', '1'],
    ['x-a', '2'],
  ]);
  expect(block.get('SUBJECT').raw).toBe('Grüße\n\t€');
  expect(block.get('x-a')).toBe(block.getAll('x-a')[0]);
  expect([block.get('To'), block.getAll('__proto__')]).toEqual([undefined, []]);
  expect(sourceOf(block, block.fields[1])).toBe('X-A: 1');
});

test.each([0, 194, 195, 500])('a look-up gives the same below %i other fields', (count) => {
  const block = parseHeaders(`${'A: 1\n'.repeat(count)}Key no field\nKeys: 0\nkey : 2\nKey-X: 0\nKEY: 3\nKe: 0`);
  expect(block.get('Key').text).toBe('2');
  expect(block.getAll('kEy').map(({ text }) => text)).toEqual(['2', '3']);
  expect(block.getAll('a')).toHaveLength(count);
  for (const absent of ['K', '', 'key ', 'Key:', '\u212aey', '__proto__'])
    expect([block.get(absent), block.getAll(absent)]).toEqual([undefined, []]);
});

test('the entries of fields are plain data, and a copy of the block has them', () => {
  const block = parseHeaders('A: 1\nB : 2');
  const fields = [
    { name: 'A', raw: '1', start: 0, end: 4 },
    { name: 'B', raw: '2', start: 5, end: 10 },
  ];
  expect(block.fields).toStrictEqual(fields);
  expect(block.fields).toBe(block.fields);
  expect(Object.getOwnPropertyDescriptor(block.fields[0], 'raw')).toMatchObject({ value: '1' });
  expect([{ ...block }.fields, structuredClone(block).fields]).toEqual([fields, fields]);
});

test("the fields can be read through a Proxy, such as Vue's reactive()", () => {
  expect(new Proxy(parseHeaders('A: 1\n'), {}).fields).toEqual([{ name: 'A', raw: '1', start: 0, end: 4 }]);
});

test('a field is parsed only when it is asked for, and once', () => {
  const parsed = [];
  class Watching extends UnstructuredConsumer {
    parse(value, options) {
      parsed.push(value);
      return super.parse(value, options);
    }
  }
  const block = createHeaderParser({ consumers: { unstructured: Watching } }).parseHeaders('A: 1\nB: 2');
  block.get('B');
  block.get('B');
  expect(parsed).toEqual(['2']);
});

test("each field's bytes are decoded alone, even if the caller reuses them", () => {
  const bytes = Buffer.concat([latin1('Subject: Köln\n'), Buffer.from('From: Zoë <z@x.test>\n')]);
  const block = parseHeaders(bytes);
  bytes.fill(0);
  expect([...block].map((field) => [field.raw, codesOf(field)])).toEqual([
    ['Köln', ['undeclared-charset']],
    ['Zoë <z@x.test>', []],
  ]);
});

test.each([
  [
    ' lost\nA: 1\nno field\n more\nB: 2',
    [
      ['not-a-field', ' lost'],
      ['not-a-field', 'no field\n more'],
    ],
    2,
  ],
  [
    'A: 1\nFrom x\n: 2',
    [
      ['not-a-field', 'From x'],
      ['not-a-field', ': 2'],
    ],
    1,
  ],
  [
    'Subject: a\nDate: b\nsubject: c\nDate: d',
    [
      ['duplicate-field', 'subject: c'],
      ['duplicate-field', 'Date: d'],
    ],
    4,
  ],
  [
    'From: a@x\nSender: a@x\nFrom: b@x\nSender: b@x',
    [
      ['duplicate-field', 'From: b@x'],
      ['duplicate-field', 'Sender: b@x'],
    ],
    4,
  ],
  ['From: a@x, b@x', [['missing-sender', 'From: a@x, b@x']], 1],
  ['From: a@x, b@x\nSender: a@x', [], 2],
  ['\r\nA: in the body', [], 0],
  ['', [], 0],
])('the defects of %j', (text, defects, fieldCount) => {
  const block = parseHeaders(text);
  expect(block.defects.map((defect) => [defect.code, sourceOf(block, defect)])).toEqual(defects);
  expect(block.fields).toHaveLength(fieldCount);
});

test('a lone CR cannot smuggle in a field', () => {
  const block = parseHeaders('Subject: a\rFrom: evil@x.test\r\nFrom: a@x.test\r\n');
  expect(block.getAll('From').map(({ raw }) => raw)).toEqual(['a@x.test']);
  expect(codesOf(block.get('Subject'))).toEqual(['bare-line-break']);
});

test('strict throws for the block at once, and for a field when it is read', () => {
  expect(() => parseHeaders('no field', { strict: true })).toThrow(HeaderSyntaxError);
  const block = parseHeaders('From: a\nTo: b@x', { strict: true });
  expect([block.get('To').raw, block.defects]).toEqual(['b@x', []]);
  expect(() => block.get('From')).toThrow(HeaderSyntaxError);
});

test('a block prints as plain data', () => {
  const block = parseHeaders('A: 1');
  expect(JSON.parse(JSON.stringify(block))).toMatchObject({
    kind: 'block',
    fields: [{ name: 'A', text: '1' }],
    defects: [],
  });
  expect(inspect(block)).toContain("fields: [ { name: 'A', raw: '1', start: 0, end: 4 } ]");
});

test('in UTF-16, maxLength and bodyOffset count bytes', () => {
  const header = `A: ${'a'.repeat(50_000)}\n`;
  const bytes = Buffer.from(`\ufeff${header}\nbody`, 'utf16le');
  expect(parseHeaders(bytes, { maxLength: 2 * header.length }).bodyOffset).toBe(bytes.length - 8);
  for (const maxLength of [100, 2 * header.length - 1])
    expect(() => parseHeaders(bytes, { maxLength })).toThrow(HeaderLimitError);
});

test.each(['text/plain; boundary=b', `multipart/mixed; boundary=b ${'('.repeat(200)}${')'.repeat(200)}`])(
  'a Content-Type that is not a readable multipart ends no header (%#)',
  (type) => {
    expect(parseHeaders(`Content-Type: ${type}\n--b\nA: 1\n\n`).get('A').text).toBe('1');
  },
);

test('the defects of a block survive cloning', () => {
  expect(codesOf(structuredClone(parseHeaders('From: a@x\nFrom: b@x')))).toEqual(['duplicate-field']);
});
