import { parseAddressList, parseHeader } from '../../../src';
import { codesOf, sourceOf } from '../../support/results';

const show = ({ mailboxes }) => mailboxes.map(({ name, email }) => `${name}|${email}`);

describe('well-formed lists have no defect', () => {
  test.each([
    ['', []],
    ['< a@x.test >', ['|a@x.test']],
    ['a @ x.test', ['|a@x.test']],
    ['"" <a@x.test>', ['|a@x.test']],
    ['" Ann  Reed " <a@x.test>', ['Ann  Reed|a@x.test']],
    ['Ann \t Reed<a@x.test>', ['Ann Reed|a@x.test']],
    ['<a@x.test> ( Ann\r\n Reed ) (work)', ['Ann Reed|a@x.test']],
    ['(Ann) a@x.test', ['|a@x.test']],
    ['a@[ 192.0.2.1 ]', ['|a@[192.0.2.1]']],
    ['""@x.test, "a\\"b"@x.test, "\\a"@x.test', ['|""@x.test', '|"a\\"b"@x.test', '|a@x.test']],
    ['A:;, B: b@x.test; (c)', ['|b@x.test']],
    ['=?utf-8?q?a?= (c) =?utf-8?q?b?= <a@x.test>', ['a b|a@x.test']],
    ['=?a?q?b@x.test, c?=@x.test', ['|=?a?q?b@x.test', '|c?=@x.test']],
  ])('%j', (value, expected) => {
    const header = parseAddressList(value);
    expect([show(header), codesOf(header)]).toEqual([expected, []]);
  });
});

describe('each repair is reported, and loses no address', () => {
  test.each([
    ['"Ann <a@x.test>, "Bo" <b@x.test>', ['Ann|a@x.test', 'Bo|b@x.test'], 'unclosed-quote'],
    ['Ann" <a@x.test>, "Bo" <b@x.test>', ['Ann|a@x.test', 'Bo|b@x.test'], 'unclosed-quote'],
    ['(a@x.test, b@x.test', ['|a@x.test', '|b@x.test'], 'unclosed-comment'],
    ['a@x.test(Ann, b@x.test', ['|a@x.test', '|b@x.test'], 'unclosed-comment'],
    ['Ann (x <a@x.test>, Bo (y) <b@x.test>', ['Ann (x|a@x.test', 'Bo|b@x.test'], 'unclosed-comment'],
    ['<a@x.test, b@x.test>', ['|a@x.test', '|b@x.test'], 'unclosed-bracket'],
    ['Ann <a@x.test Bo <b@x.test>', ['Ann|a@x.test', 'Bo|b@x.test'], 'unclosed-bracket'],
    ['<a@x.test b@x.test>', ['|a@x.test', '|b@x.test'], 'missing-comma'],
    ['a@[192.0.2.1, b@x.test', ['|a@[192.0.2.1', '|b@x.test'], 'special-in-address'],
    ['Ann [x <a@x.test>, Bo] <b@x.test>', ['Ann [x|a@x.test', 'Bo]|b@x.test'], 'special-in-phrase'],
    ['Ann [a@x.test]', ['Ann|a@x.test'], 'missing-brackets'],
    ['Ann <a@x.test>>', ['Ann|a@x.test'], 'extra-bracket'],
    ['a@x.test "Bo" <b@x.test>', ['|a@x.test', 'Bo|b@x.test'], 'missing-comma'],
    ['A: a@x.test; b@x.test', ['|a@x.test', '|b@x.test'], 'missing-comma'],
    ['a@x.test: b@x.test', ['|a@x.test', '|b@x.test'], 'missing-group-name'],
    ['Reed Ltd. a@x.test', ['Reed Ltd.|a@x.test'], 'missing-brackets'],
    ['Ann a @ x.test', ['Ann|a@x.test'], 'missing-brackets'],
    ['a@x.test Ann', ['Ann|a@x.test'], 'name-after-address'],
    ['Ann <a@x.test> junk', ['Ann|a@x.test'], 'unexpected-text'],
    ['"Reed", Ann, Jr <a@x.test>', ['Reed, Ann, Jr|a@x.test'], 'comma-in-name'],
    ['root, a@x.test (Ann)', ['|root', 'Ann|a@x.test'], 'missing-domain'],
    ['Al B; Cy <c@x.test>', ['Al B|', 'Cy|c@x.test'], 'semicolon-separator'],
    ['=?utf-8?q?Reed,_a@home?= <a@x.test>', ['Reed, a@home|a@x.test'], 'special-in-phrase'],
    ['=?utf-8?q?x, a@x.test, y?= <b@x.test>', ['|=?utf-8?q?x', '|a@x.test', 'y?=|b@x.test'], 'missing-domain'],
    ['<List:;@x.test>', ['|"List:;"@x.test'], 'special-in-address'],
    ['<List:;>, a@x.test', ['|a@x.test'], 'unexpected-text'],
    ['CORP\\ann <a@x.test>', ['CORP\\ann|a@x.test'], 'special-in-phrase'],
    ['@x.test', ['|@x.test'], 'missing-local-part'],
    ['<@r.test,s.test:a@x.test>', ['|@r.test', '|a@x.test'], 'unclosed-bracket'],
    ['<@:a@x.test>', ['|a@x.test'], 'malformed-route'],
    ['Ann\nReed <a@x.test>', ['Ann Reed|a@x.test'], 'bare-line-break'],
    ['Ann\nReed', ['Ann Reed|'], 'bare-line-break'],
    ['"a\0" <a@x.test>', ['a\0|a@x.test'], 'forbidden-character'],
    ['<>', [], 'empty-address'],
  ])('%j', (value, expected, code) => {
    const header = parseAddressList(value);
    expect(show(header)).toEqual(expected);
    expect(header.defects).toContainEqual(expect.objectContaining({ code, severity: 'invalid' }));
  });
});

test.each([
  ['A. Reed <a@x.test>', 'dot-in-phrase', '.'],
  ['"a".b@x.test', 'obsolete-address', '"a".b'],
  ['<@r.test,,@s.test:a@x.test>', 'source-route', '@r.test,,@s.test:'],
  ['a@x.test,', 'empty-member', ','],
  ['G: a@x.test,;', 'empty-member', ','],
  ['a@[1\\.2]', 'obsolete-character', '[1\\.2]'],
])('%j is obsolete, and valid', (value, code, source) => {
  const header = parseAddressList(value, { strict: true });
  expect(header.defects.map((defect) => [defect.code, defect.severity, sourceOf(header, defect)])).toEqual([
    [code, 'obsolete', source],
  ]);
  expect(header.mailboxes[0].valid).toBe(true);
});

test('a mailbox has every field, and its offsets cover its comments', () => {
  const header = parseAddressList(' (a) =?utf-8*de?q?J=C3=B6rn?= K <@r.test:"j k"(b)@X.test> (c) , G(d): (e);');
  expect({ ...header.mailboxes[0] }).toEqual({
    kind: 'address',
    value: '"j k"@X.test',
    start: 1,
    end: 61,
    name: 'Jörn K',
    email: '"j k"@X.test',
    localPart: 'j k',
    domain: 'X.test',
    comments: ['a', 'b', 'c'],
    route: ['r.test'],
    languages: [
      { lang: 'de', value: 'Jörn' },
      { lang: null, value: ' K' },
    ],
    valid: true,
  });
  expect(header.parts.map(({ kind }) => kind)).toEqual(['address', 'group']);
  expect([sourceOf(header, header.groups[0]), header.groups[0].comments]).toEqual(['G(d): (e);', ['d', 'e']]);
});

test('defaultDomain completes an address, which is then not valid as written', () => {
  const header = parseAddressList('cy, Bo <bo>, a@', { defaultDomain: 'x.test' });
  expect(header.mailboxes.map(({ email, valid }) => [email, valid])).toEqual([
    ['cy@x.test', false],
    ['bo@x.test', false],
    ['a@', false],
  ]);
  expect(codesOf(header)).toEqual(['missing-domain']);
});

test.each([
  ['a@x, b@x, "open', 2, ['|a@x', '|b@x'], []],
  ['Reed, Ann <a@x>, b@x', 1, ['Reed, Ann|a@x'], ['comma-in-name']],
  ['a@x b@x', 1, ['|a@x'], ['missing-comma']],
])('limit stops reading %j after %i', (value, limit, expected, codes) => {
  const header = parseAddressList(value, { limit });
  expect([show(header), codesOf(header)]).toEqual([expected, codes]);
});

test('a faulty encoded word in a quoted local part is no repair, as nothing is decoded there', () => {
  expect(codesOf(parseAddressList('"=?none?q??= a"@x.test'))).toEqual(['encoded-word-in-address']);
});

test('the null path is well-formed in Return-Path alone', () => {
  expect(parseHeader('Return-Path', '<>', { strict: true }).defects).toEqual([]);
  expect(codesOf(parseHeader('From', '<>'))).toEqual(['empty-address']);
});

describe('pasted text', () => {
  test.each([
    ['a@x.test Bo Lund <b@x.test>', ['|a@x.test', 'Bo Lund|b@x.test']],
    ['a@x.test\t<b@x.test>', ['|a@x.test', '|b@x.test']],
    ['a@x.test\tAnn\nb@x.test\tBo', ['Ann|a@x.test', 'Bo|b@x.test']],
    ['"Ann Reed","a@x.test"\r\n"Lund, Bo","b@x.test"', ['Ann Reed|a@x.test', 'Lund, Bo|b@x.test']],
    ['Ann Reed\n<a@x.test>', ['Ann Reed|a@x.test']],
    ['no address\nBo <b@x.test>', ['no address|', 'Bo|b@x.test']],
    ["'Pat O'Brien' <p@x.test>; o'b@x.test", ["Pat O'Brien|p@x.test", "|o'b@x.test"]],
    ['"\'Bo\'" <b@x.test>, ‘Cy’ <c@x.test>, “d@x.test”', ['Bo|b@x.test', 'Cy|c@x.test', '|d@x.test']],
    ['"Reed，Ann" <a@x.test>', ['Reed，Ann|a@x.test']],
    ['Ann <a@x.test<mailto:a@x.test>>, Bo <mailto:b%40x.test?subject=Hi>', ['Ann|a@x.test', 'Bo|b@x.test']],
    ['山田（営業）＜a＠x.test＞、b@x.test（佐藤）', ['山田（営業）|a@x.test', '佐藤|b@x.test']],
    ['\u202aa@x.test\u202c', ['|a@x.test']],
    ['"Ann <a@x.test>\n"Bo" <b@x.test>', ['Ann|a@x.test', 'Bo|b@x.test']],
    ['To: a@x.test\nCC: b@x.test', ['|a@x.test', '|b@x.test']],
  ])('%j', (value, expected) => {
    expect(show(parseAddressList(value, { pasted: true }))).toEqual(expected);
  });

  test('keeps raw and its offsets', () => {
    const header = parseAddressList('To: mailto:a@x.test，“Bo” <b@x.test>', { pasted: true });
    expect(header.mailboxes.map((mailbox) => sourceOf(header, mailbox))).toEqual(['a@x.test', '“Bo” <b@x.test>']);
  });

  test('is not cleaned without the option', () => {
    expect(show(parseAddressList("'a@x.test', “Bo” <b@x.test>, \u200bc@x.test"))).toEqual([
      "|'a@x.test'",
      '“Bo”|b@x.test',
      '|\u200bc@x.test',
    ]);
  });
});
