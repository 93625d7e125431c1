import { AddressBaseConsumer, createHeaderParser, parseAddressList } from '../../../src';
import { codesOf, sourceOf } from '../../support/results';

const paste = (text, options) => parseAddressList(text, { pasted: true, ...options });

// A mailbox that is not valid gets a "!".
const show = ({ mailboxes, groups }) =>
  [
    ...groups.map(({ name, mailboxes }) => `${name}:${mailboxes.length}`),
    ...mailboxes.map(({ name, email, valid }) => `${name}|${email}${valid ? '' : '!'}`),
  ].join(' / ');

function reads(table, options?) {
  test.each(table.map(([text, people, ...codes]) => [text, people, codes]))('%j', (text, people, codes) => {
    const list = paste(text, options);
    expect([show(list), [...new Set(codesOf(list))]]).toEqual([people, codes]);
  });
}

describe('dots', () =>
  reads([
    ['1. a@x.test\n2. b@x.test', '|a@x.test / |b@x.test'],
    ['1.a@x.test\n-b@x.test', '|1.a@x.test / |-b@x.test'],
    ['a@x.test. Thanks', '|a@x.test / |Thanks!', 'missing-domain'],
    ['a@x.test. Bo <b@x.test>. "c@x.test". d@x.test!', '|a@x.test / Bo|b@x.test / |c@x.test / |d@x.test'],
    ['a@x.test.\tAnn\nb@x.test. (Bo)', 'Ann|a@x.test / Bo|b@x.test'],
    ['Jr.\ta@x.test', 'Jr.|a@x.test', 'dot-in-phrase'],
    ['ann. reed@x.test', '|ann.reed@x.test!', 'space-in-address'],
    ['Ann: ann. reed@x.test', 'Ann|ann.reed@x.test!', 'space-in-address'],
    ['a@x. test', '|a@x.test!', 'space-in-address'],
    ['a@x.co . uk', '|a@x.co.uk!', 'space-in-address'],
    ['Ann <a@x.co. uk>', 'Ann|a@x.co.uk!', 'space-in-address'],
    ['"a".b@x.test', '|a.b@x.test', 'obsolete-address'],
    ['a @x.test', '|a@x.test', 'space-in-address'],
  ]));

test('without the option, a space beside a dot is obsolete syntax', () => {
  const list = parseAddressList('1. a@x.test. Thanks');
  expect([show(list), [...new Set(codesOf(list))]]).toEqual(['|1.a@x.test.Thanks', ['obsolete-address']]);
});

describe('commas and semicolons', () =>
  reads([
    ['a@x.test,Ann Reed', 'Ann Reed|a@x.test'],
    ['"Ann";"a@x.test"', 'Ann|a@x.test'],
    ['Reed, Ann;a@x.test', 'Reed, Ann|a@x.test'],
    ['a@x.test, Ann\nb@x.test, Bo', 'Ann|a@x.test / Bo|b@x.test'],
    ['a@x.test, bo.x.test\nc@x.test, Cy', 'bo.x.test|a@x.test / Cy|c@x.test', 'missing-domain', 'dot-in-phrase'],
    ['E-mail,Name\na@x.test,ann', 'ann|a@x.test'],
    ['a@x.test;bob;cy di', '|a@x.test / |bob! / cy di|!', 'missing-domain', 'missing-address'],
    ['a@x.test,bob', '|a@x.test / |bob!', 'missing-domain'],
    ['a@x.test, Ann Reed', '|a@x.test / Ann Reed|!', 'missing-address'],
    ['a@x.test,bob,Cy Holm', '|a@x.test / |bob! / Cy Holm|!', 'missing-domain', 'missing-address'],
    ['a@x.test, bob.x.test\nc@x.test', '|a@x.test / |bob.x.test! / |c@x.test', 'missing-domain'],
    ['a@x.test, bob.x.test, Cy <c@x.test>', '|a@x.test / |bob.x.test! / Cy|c@x.test', 'missing-domain'],
    ['Example.com, Inc <a@x.test>', 'Example.com, Inc|a@x.test', 'comma-in-name', 'dot-in-phrase'],
    ['Ann Reed; a@x.test, bob', 'Ann Reed|a@x.test / |bob!', 'comma-in-name', 'missing-domain'],
    ['Ann\ta@x.test, bob\nCy\tc@x.test, di', 'Ann|a@x.test / |bob! / Cy|c@x.test / |di!', 'missing-domain'],
    ['a@x,test\nb@x.test,Bo\nc@x.test,Cy', '|a@x / |test! / Bo|b@x.test / Cy|c@x.test', 'missing-domain'],
    ['["a@x.test","bob reed"]', '|a@x.test / bob reed|!', 'missing-address'],
  ]));

describe('a first row that is a person is not skipped', () =>
  reads([
    ['Ann\tA.x.test\nBo\tb@x.test', 'Ann A.x.test|! / Bo|b@x.test', 'missing-address', 'dot-in-phrase'],
    ['Ann\tunknown\nBo\tb@x.test', 'Ann unknown|! / Bo|b@x.test', 'missing-address'],
    ['bob, cy\na@x.test, di', '|bob! / |cy! / |a@x.test / |di!', 'missing-domain'],
    ['| a@x.test | Ann |\n|---|---|\n| b@x.test | Bo |', 'Ann|a@x.test / Bo|b@x.test'],
    ['| A | B |\n+---+\n| Ann | ? |\n+---+\n| Bo | b@x.test |', 'Ann ?|! / Bo|b@x.test', 'missing-address'],
  ]));

describe('with a default domain', () =>
  reads(
    [
      ['a@x.test, bob', '|a@x.test / |bob@d.test!'],
      ['Ann\ta@x.test\nBo: b@x.test\n- cy', 'Ann|a@x.test / Bo|b@x.test / |cy@d.test!'],
      ['a@x.test. Thanks', 'Thanks|a@x.test', 'name-after-address'],
    ],
    { defaultDomain: 'd.test' },
  ));

describe('marks', () =>
  reads([
    ['1. Ann <a@x.test> 2. Bo <b@x.test>, 3) c@x.test', 'Ann|a@x.test / Bo|b@x.test / |c@x.test'],
    ['a@x.test, 1. FC Köln <b@x.test>', '|a@x.test / 1. FC Köln|b@x.test', 'dot-in-phrase'],
    ['- [x] a@x.test\no\tb@x.test\n3、c@x.test\n4 - d@x.test', '|a@x.test / |b@x.test / |c@x.test / |d@x.test'],
    ['a@x.test, and Bo <b@x.test>, & Co <c@x.test>', '|a@x.test / Bo|b@x.test / & Co|c@x.test'],
    [
      '→ Ann <a@x.test>\n✅ b@x.test\n#3 c@x.test\n4- d@x.test\n-Eve Ek <e@x.test>',
      'Ann|a@x.test / |b@x.test / |c@x.test / |d@x.test / Eve Ek|e@x.test',
    ],
    ['a@x.test، b@x.test', '|a@x.test / |b@x.test'],
    ['bob and a@x.test', '|bob! / |a@x.test', 'missing-domain'],
    ['To: a@x.test Cc: b@x.test | c@x.test', '|a@x.test / |b@x.test / |c@x.test'],
    ['a@x.test - Ann', 'Ann|a@x.test', 'name-after-address'],
    ['ann–reed@x.test', 'ann|reed@x.test', 'missing-brackets'],
    ['Ann | Acme <a@x.test>', 'Ann | Acme|a@x.test'],
    ['张三：a@x.test\n李四（b@x.test）', '张三|a@x.test / 李四|b@x.test'],
    ['**Ann:** _a@x.test_\nBo [b@x.test]', 'Ann|a@x.test / Bo|b@x.test'],
    ["['a@x.test',\n 'O\\'Brien <b@x.test>']", "|a@x.test / O'Brien|b@x.test"],
    ['[a@x.test, b@x.test]', '|a@x.test / |b@x.test'],
    ['[e@x.test](mailto:a@x.test)', 'e@x.test|a@x.test', 'address-in-name'],
    ['mailto:a@x.test,mailto:b@x.test', '|a@x.test / |b@x.test'],
    ['<@r.test:a@x.test>', '|a@x.test', 'source-route'],
  ]));

test.each([
  "a@x.test's",
  'a@x.test*',
  'a@x.test👍',
  'a@x.test—thanks',
  'a@x.test입니다',
  'Ann|a@x.test',
  'Ann→a@x.test',
])('text that sticks to the address in %j is reported', (text) => {
  expect(codesOf(paste(text))).toEqual(['special-in-address']);
  expect(codesOf(paste(`b@x.test, ${text} c@x.test`))).toEqual(['special-in-address']);
});

test.each(["o'neil+a=b@x.test", 'a@bücher.example', '用户@例子.中国', 'a.b中@x.test', 'a@x.b中.test', 'a@[192.0.2.1]'])(
  'nothing sticks to %j',
  (text) => {
    expect(codesOf(paste(text))).toEqual([]);
  },
);

describe('colons', () =>
  reads([
    ['One: a@x.test;\nTwo: b@x.test;', 'One:1 / Two:1 / |a@x.test / |b@x.test'],
    ['Crew: a@x.test;', 'Crew:1 / |a@x.test'],
    ['Crew: a@x.test,\n b@x.test;\nCy: c@x.test', 'Crew:2 / |a@x.test / |b@x.test / Cy|c@x.test'],
    ['Crew: a@x.test,\n b@x.test', 'Crew:2 / |a@x.test / |b@x.test', 'unclosed-group'],
    ['One:\na@x.test\nTwo:\nb@x.test', 'One:1 / Two:1 / |a@x.test / |b@x.test', 'unclosed-group'],
    ['Ann: a@x.test; Bo: b@x.test', 'Ann|a@x.test / Bo|b@x.test'],
    ['ann:reed@x.test', 'ann|reed@x.test', 'missing-brackets'],
    ['a@x.test: <b@x.test>', '|a@x.test / |b@x.test'],
  ]));

describe('nothing runs into a later row', () =>
  reads([
    ['a@x.test\tAnn (x\nb@x.test\tBo)', 'Ann (x|a@x.test / Bo)|b@x.test', 'unclosed-comment', 'special-in-phrase'],
    ['a@x.test\tAnn [x\nBo]\tb@x.test', 'Ann [x|a@x.test / Bo|b@x.test', 'special-in-phrase', 'unexpected-text'],
    ['a@x.test\t"Ann\nBo" <b@x.test>', 'Ann|a@x.test / Bo|b@x.test', 'unclosed-quote'],
    ['Ann <3\ta@x.test\nBo >\tb@x.test', 'Ann <3|a@x.test / Bo >|b@x.test', 'special-in-phrase'],
    ['a@x.test\\\nb@x.test', '|a@x.test / |b@x.test', 'unexpected-text'],
    ['o"n@x.test, o"h@x.test', '|"o\\"n"@x.test! / |"o\\"h"@x.test!', 'unclosed-quote', 'special-in-address'],
  ]));

test.each([
  'a@x.test (x "y) z"\nb@x.test\n"Cy" <c@x.test>',
  'a@x.test\t(x\nBo) <b@x.test>\nc@x.test',
  'a@x.test <\nb@x.test>\nc@x.test',
])('what opens after the address in %j closes in no later row', (text) => {
  const emails = paste(text).mailboxes.map(({ email }) => email);
  expect(emails).toEqual(['a@x.test', 'b@x.test', 'c@x.test']);
});

describe('a line may wrap before its address', () =>
  reads([
    ['a@x.test, "Bo\nLund" <b@x.test>, Cy <\nc@x.test>', '|a@x.test / Bo Lund|b@x.test / Cy|c@x.test'],
    ['Ann (on\nleave) <a@x.test>', 'Ann|a@x.test'],
  ]));

describe('an address in a comment', () =>
  reads([
    ['Ann (old@x.test) <a@x.test>', 'Ann|a@x.test'],
    ['Ann (Sales)(a@x.test)', 'Ann|a@x.test'],
    ['Ann (x <a@x.test>, Bo :) <b@x.test>', 'Ann|b@x.test', 'address-in-comment'],
  ]));

test.each(['Ann: a@x.test', 'Crew: a@x.test, b@x.test', 'Ann (x\ta@x.test', 'Dr: Ann\ta@x.test'])(
  'many rows of %j do not nest',
  (row) => {
    expect(paste(`${row}\n`.repeat(150)).mailboxes).toHaveLength(150 * (row.split('@').length - 1));
  },
);

test('parts and defects point into the text as it was pasted', () => {
  const list = paste('| Name | Mail |\r\n|---|---|\r\n| Ann | a@x.test |\r\n1. Bo - b@x.test, cy');
  expect([...list.parts, ...list.defects].map((span) => sourceOf(list, span))).toEqual([
    'Ann | a@x.test',
    'Bo - b@x.test',
    'cy',
    'cy',
  ]);
});

test('a subclass may clean a paste further', () => {
  class Cleaner extends AddressBaseConsumer {
    cleanValue(value, tokens) {
      return super.cleanValue(value, tokens).replaceAll('~', '"');
    }
  }
  const parser = createHeaderParser({ consumers: { addressBase: Cleaner } });
  expect(show(parser.parseAddressList('~Ann; Reed~ <a@x.test>', { pasted: true }))).toBe('Ann; Reed|a@x.test');
});
