import { parseHeaders } from '../../src';
import { codesOf, latin1, pairsOf } from '../support/results';

const pasted = (text) => parseHeaders(text, { pasted: true });

test.each([
  ['quoted', '> A: 1\n>  more\n> B: 2\n>\n> C: body'],
  ['quoted twice, after an attribution', 'She wrote\n\n>> A: 1\n>>  more\n>> B: 2'],
  ['indented with no-break spaces', '\xa0\xa0A: 1\n\xa0\xa0\xa0more\n\xa0\xa0B: 2\n\xa0\xa0\nC: body'],
  ['without indents', 'A: 1\r\nmore\r\nB: 2'],
])('a block that is %s is read as text, UTF-8 and UTF-16', (_, text) => {
  for (const input of [text, Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')])
    expect([...pasted(input)].map(({ name, text }) => `${name}=${text}`)).toEqual(['A=1 more', 'B=2']);
});

test.each(['https://x.test/a>', '2001:db8::1', 'fe80::1', 'x.test: domain of', 'SFV:NSPM;SFS:(1)', 'h=From:To;'])(
  'the line %j goes on with the field before it, and that is reported',
  (line) => {
    const block = pasted(`A: 1\n${line}\nB: 2`);
    expect([block.fields.map(({ name }) => name), codesOf(block)]).toEqual([['A', 'B'], ['lost-indent']]);
  },
);

test('without pasted, lines are never joined, and an odd name is reported', () => {
  const block = parseHeaders('A: 1;\nh=From:To;');
  expect([block.fields.length, codesOf(block)]).toEqual([2, ['odd-field-name']]);
});

test('a fold in a pasted block parts no addresses', () => {
  expect(pairsOf(pasted('To: Ann\n\tReed <a@x.test>').get('To'))).toEqual([['Ann Reed', 'a@x.test']]);
});

test('a block ends at its boundary, but not at another', () => {
  const text = 'Content-Type: multipart/mixed; boundary="a:b"\n--a:bc\n--a:b\nX: 1\n\n';
  const block = parseHeaders(text);
  expect([block.get('X'), codesOf(block), block.bodyOffset]).toEqual([
    undefined,
    ['missing-blank-line'],
    text.indexOf('--a:b\n'),
  ]);
});

test.each([
  ['utf-8', undefined, 'K\xf6ln', 'Köln'],
  ['koi8-r', 'windows-1252', 'K\xf6ln', 'Köln'],
  ['koi8-r', undefined, '\x1b$B$"\x1b(B', 'あ'],
])('raw bytes in a block that declares %s, with the fallback %s', (charset, fallbackCharset, bytes, text) => {
  const block = parseHeaders(latin1(`Subject: ${bytes}\nContent-Type: a/b; charset=${charset}`), { fallbackCharset });
  expect([block.get('Subject').text, codesOf(block.get('Subject'))]).toEqual([text, ['undeclared-charset']]);
});
