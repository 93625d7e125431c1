import { createHeaderParser, MimeLiteralPartFactory, parseAddressList, validateAddress } from '../../../src';
import { addressparser, Rfc822 } from '../../../src/compat';
import { codesOf, pairsOf, sourceOf } from '../../support/results';

test.each([
  ['CORP\\ann@x.test', 'CORP\\ann', 'x.test', '"CORP\\\\ann"@x.test'],
  ['<ann\\.reed@x.test>', 'ann\\.reed', 'x.test', '"ann\\\\.reed"@x.test'],
  ['o"neil@x.test', 'o"neil', 'x.test', '"o\\"neil"@x.test'],
  ['ann@"a,b".test', 'ann', '"a,b".test', 'ann@"a,b".test'],
  ['Ann <ann@x.te"st>', 'ann', 'x.te"st', 'ann@x.te"st'],
  ['ann@x\\.test', 'ann', 'x\\.test', 'ann@x\\.test'],
])('%j keeps its characters', (value, localPart, domain, email) => {
  expect(parseAddressList(value).mailboxes).toMatchObject([{ localPart, domain, email, valid: false }]);
  expect(addressparser(value)).toMatchObject([{ address: email }]);
  expect(new Rfc822().parseAddressList(value).mailboxes).toMatchObject([{ mailbox: localPart, host: domain }]);
});

test.each([
  ['ceo@good.test\u00a0.evil.test', 'wide-space', '\u00a0'],
  ['a\u3000ceo@good.test', 'wide-space', '\u3000'],
  ['a\u2009ceo@good.test', 'wide-space', '\u2009'],
  ['a@[<ceo@good.test>]', 'bracket-in-literal', '<'],
  ['a@[1>]', 'bracket-in-literal', '>'],
])('%j is suspicious', (address, code, character) => {
  for (const list of [parseAddressList(address), parseAddressList(`Ann <${address}>`)]) {
    expect(list.defects).toMatchObject([{ code, severity: 'suspicious' }]);
    expect(sourceOf(list, list.defects[0])).toBe(character);
  }
  expect(codesOf(validateAddress(address))).toEqual([code]);
});

// With a factory of its own, a parser takes no shortcut.
const tree = createHeaderParser({ partFactory: new MimeLiteralPartFactory() });

test.each([
  ["Dana <'dana@x.test'>", 'Dana', 'dana@x.test', ['single-quotes']],
  ["< 'o'neil@x.test' >", '', "o'neil@x.test", ['single-quotes']],
  ["<'t.hooft@x.test>", '', "'t.hooft@x.test", []],
  ["<dana@x.test'>", '', "dana@x.test'", []],
  ['Ann\u00a0Reed <a@x.test>', 'Ann\u00a0Reed', 'a@x.test', []],
  ['=?UTF-8?Q?Zo=C3=AB_"Zed"_Reed?= <z@x.test>', 'Zoë "Zed" Reed', 'z@x.test', ['special-in-phrase']],
  ['=?UTF-8?q?Reed,_"Z"_"=C3=AB"?= <z@x.test>', 'Reed, "Z" "ë"', 'z@x.test', ['special-in-phrase']],
  ['"=?UTF-8?Q?Zo=C3=AB_"Zed"?=" <z@x.test>', 'Zoë "Zed"', 'z@x.test', ['special-in-phrase']],
  ['=?UTF-8?Q?5"_disk?= <z@x.test>', '5" disk', 'z@x.test', ['unclosed-quote', 'special-in-phrase']],
  ['"=?UTF-8?Q?Zo=C3=AB?=" "Reed" <z@x.test>', 'Zoë Reed', 'z@x.test', []],
  ['=?UTF-8?Q?Zo=C3=AB_<z@x.test>?=', 'Zoë', 'z@x.test', ['malformed-encoded-word']],
  ['=?UTF-8?Q?"Zo=C3=AB"=20<z@x.test>?=', 'Zoë', 'z@x.test', ['malformed-encoded-word']],
  ['=?UTF-8?Q?Reed,_Z_<z@x.test>?=', 'Reed, Z', 'z@x.test', ['special-in-phrase', 'malformed-encoded-word']],
  ['Zoe <z@x.test>?=', 'Zoe', 'z@x.test', ['unexpected-text']],
])('%j', (value, name, email, codes) => {
  const list = parseAddressList(value);
  expect([pairsOf(list), codesOf(list).toSorted()]).toEqual([[[name, email]], codes.toSorted()]);
  expect(tree.parseAddressList(value)).toEqual(list);
});

test('an odd quote in a Q word still opens a quoted string, as it does for other parsers', () => {
  const { mailboxes } = parseAddressList('=?UTF-8?Q?"?= <eve@x.test> " <ann@x.test>');
  expect(mailboxes.map(({ email }) => email)).toEqual(['ann@x.test']);
});
