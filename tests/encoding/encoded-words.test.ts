import { decodeWords, MIME_PART_PATTERN, MIME_PART_PATTERN_NO_QUOTES, parseHeader } from '../../src';
import { findCharset } from '../../src/encoding/charsets/labels';
import { codesOf, sourceOf } from '../support/results';

test.each(['x-mac-ce?q?=88', 'csPCp852?q?=A5'])('on Node, the label of %s is known', (word) => {
  expect(decodeWords(`=?${word}?=`)).toBe('ą');
});

test.each([
  ['a=?utf-8?q?b?=c', 'abc', []],
  ['=?utf-8?q?a?= \r\n =?l1?q?=E9?= b', 'aé b', []],
  ['=?UTF8?q?=C3?==?utf-8?q?=A9?=', 'é', []],
  ['=?utf-8?x?a?= =?utf-8?q?b', '=?utf-8?x?a?= =?utf-8?q?b', []],
  ['=?utf-8?q?=3D=3Futf-8=3Fq=3Fa=3F=3D?=', '=?utf-8?q?a?=', []],
  ['=?utf-8?q?=EF=BF=BD?=', '\ufffd', []],
  ['=?utf-8?b?YQ?= =?utf-8?b?Yg?=', 'ab', ['malformed-encoded-word']],
  ['=?utf-8?b?w6nD?= =?utf-8?b?qc?= =?utf-8?b?Op?=', 'ééé', ['malformed-encoded-word']],
  ['=?utf-8?b?YW?= =?utf-8?b?Jj?= =?utf-8?b?ZA==?=', 'abcd', ['malformed-encoded-word']],
  ['=?utf-8?b?YQ==Yg==?=', 'ab', ['malformed-encoded-word']],
  ['=?utf-8?b?YW\r\n Jj?=', 'abc', ['malformed-encoded-word']],
  ['=?utf-8?q?Gr=C3=\r\n BCn?=', 'Grün', ['malformed-encoded-word']],
  ['=?l1?q?=F\n\tCber?=', 'über', ['malformed-encoded-word']],
  ['=?l1?q?total= 42?=', 'total= 42', ['malformed-encoded-word']],
  ['=?l1?q?total =\r\n 42?=', 'total = 42', ['malformed-encoded-word']],
  ['=?utf-8?q?a=zz?=', 'a=zz', ['malformed-encoded-word']],
  ['=?l1?q?Jö_=E9?=', 'Jö é', ['malformed-encoded-word']],
  ['=?utf-8?q?=E9?=', '\ufffd', ['undecodable-bytes']],
  ['=?constructor?q?=E9?=', 'é', ['unknown-charset']],
  ['=?utf-8?q?a=0D=0Ab=0Dc?=', 'a b c', ['encoded-line-break']],
])('%j is %j', (value, text, codes) => {
  const header = parseHeader('Subject', value);
  expect([decodeWords(value), header.text, codesOf(header)]).toEqual([text, text, codes]);
});

test('a long run of words is joined whole', () => {
  expect(decodeWords('=?utf-8?q?a=C3?= =?utf-8?b?qQ==?= '.repeat(5000).trim())).toBe('aé'.repeat(5000));
});

test('ISO-2022-JP text reads the same whatever was decoded before it', () => {
  const texts = ['\x1b$B0!\x1b(B', '\x1b$B0!', '\x1b$B0', '\x1b$', 'ab', '\x1b(I1', '\x1b(J\\', '\\\x1b(B', '\xff'];
  const decode = (text) => decodeWords(`=?iso-2022-jp?b?${btoa(text)}?=`);
  for (const first of texts) {
    for (const second of texts) {
      decode(first);
      expect(decode(second)).toBe(new TextDecoder('iso-2022-jp').decode(Buffer.from(second, 'latin1')));
    }
  }
});

test('decodeWords leaves other text as it is', () => {
  expect(decodeWords(' "a"\r\n (b) ')).toBe(' "a"\r\n (b) ');
  expect(() => decodeWords(null)).toThrow('text must be a string, not null');
});

test('a word of an unknown charset uses fallbackCharset, and its defect points at it', () => {
  const header = parseHeader('Subject', 'a\r\n b =?x?q?=F0?= c', { fallbackCharset: 'KOI8-R' });
  expect([header.text, sourceOf(header, header.defects[0])]).toEqual(['a b П c', '=?x?q?=F0?=']);
});

test('a stray byte does not spoil the other lines of raw UTF-8', () => {
  const header = parseHeader('Subject', Buffer.concat([Buffer.from('Zoë\r\n '), Buffer.from('Köln', 'latin1')]));
  expect([header.text, codesOf(header)]).toEqual(['Zoë Köln', ['undeclared-charset']]);
});

test('the two patterns differ in the quotation mark', () => {
  expect('a =?l1?q?"?= b'.match(MIME_PART_PATTERN)[0]).toBe('=?l1?q?"?=');
  expect('=?l1?q?"?= =?l1?q?a?='.match(MIME_PART_PATTERN_NO_QUOTES)[0]).toBe('=?l1?q?a?=');
});

// prettier-ignore
test.each([
  'ANSI_X3.4-1968', 'ISO_8859-1:1987', 'iso_8859-9', 'iso-8859-11', 'ISO8859-15', 'iso-8859-6-e', 'latin2', 'l6', 'sun_eu_greek', 'koi8_r',
  'x-cp1257', 'x-mac-roman', 'unicode-1-1-utf-8', 'ucs-2', 'x-x-big5', 'MS_Kanji', 'windows-31j', 'x-euc-jp', 'KSC_5601', 'windows-949',
])('the label %s means what it does to the platform', (label) => {
  expect(findCharset(label)).toBe(new TextDecoder(label).encoding);
});

test.each([
  ['To', 'WORD <a@x.test>', ({ mailboxes }) => mailboxes[0].name],
  ['To', '"WORD" <a@x.test>', ({ mailboxes }) => mailboxes[0].name],
  ['To', 'a@x.test (WORD)', ({ mailboxes }) => mailboxes[0].name],
  ['Subject', ' =?l1?q??=\r\n WORD', ({ text }) => text],
  ['Keywords', 'WORD, b', ({ keywords }) => keywords[0]],
  ['Content-Type', 'a/b; name="WORD"', ({ params }) => params.name],
])('a fold may split any Q escape in %s: %s', (name, form, pick) => {
  const text = '=C3=9Cber_Gr=C3=BCn';
  for (const { index } of text.matchAll(/(?<==.?)/g)) {
    const word = `=?utf-8?Q?${text.slice(0, index)}\r\n\t${text.slice(index)}?=`;
    const header = parseHeader(name, form.replace('WORD', word));
    expect([pick(header), codesOf(header)]).toEqual(['Über Grün', expect.arrayContaining(['malformed-encoded-word'])]);
  }
});

test('a fold after a word is not inside an escape', () => {
  expect(parseHeader('To', '=?l1?q?a?=\r\n\tbe <a@x.test>').mailboxes[0].name).toBe('a be');
});

const inUtf16 = (label, bytes) => decodeWords(`=?${label}?B?${bytes.toString('base64')}?=`);

test.each(['Ann', 'ox', 'é', 'Привет мир', 'Re:会议通知书', 'abc😀d'])(
  'the zero bytes of %j show its byte order',
  (text) => {
    const bytes = Buffer.from(text, 'utf16le');
    expect([inUtf16('UTF-16', bytes), inUtf16('UTF-16', bytes.swap16())]).toEqual([text, text]);
  },
);

test.each(['一', '一下', '开一个', '最近\u3000一个人的', '가방', '😀', '☀', 'Привет', '\u2000ab'])(
  '%j stays little-endian',
  (text) => {
    expect(inUtf16('utf-16', Buffer.from(text, 'utf16le'))).toBe(text);
  },
);

test('a label that names the byte order counts more than the zero bytes', () => {
  expect(inUtf16('UTF-16LE', Buffer.from('\0A\0n'))).toBe('\u4100\u6e00');
});

test('an RFC 2231 value may be big-endian too', () => {
  expect(parseHeader('Content-Type', "a/b; name*=utf-16''%00A%00n").params.name).toBe('An');
});

test('a word with a folded escape never takes the place of another word', () => {
  const { params } = parseHeader('Content-Type', 'a/b; name*1=" x =?l1?q?=\r\n FC?="; name*0="=?l1?q?first?="');
  expect(params.name).toMatch(/^first x /);
});
