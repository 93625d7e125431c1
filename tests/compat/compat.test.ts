import { HeaderSyntaxError } from '../../src';
import { addressparser, MailRfc822, Rfc822, Rfc822AddressesParser } from '../../src/compat';

describe('Rfc822AddressesParser', () => {
  const parse = (text, validate?) => new Rfc822AddressesParser(text, null, validate).parseAddressList();
  const entry = (personal, mailbox, host, more = {}) => ({ personal, comment: [], mailbox, host, ...more });

  test.each([
    ['"Doe, John" <John@Example.COM>', [entry('"Doe, John"', 'John', 'Example.COM')]],
    ['(a) Al (b\\) (c)) B <a@x.test> (d)', [entry('Al B', 'a', 'x.test', { comment: ['a', 'b\\) (c)', 'd'] })]],
    ['a@x.test (Al)', [entry('', 'a', 'x.test', { comment: ['Al'] })]],
    [
      'Team: a@x.test, Bo <b@x.test>;, c, None:;',
      [entry('', 'a', 'x.test'), entry('Bo', 'b', 'x.test'), entry('', 'c', 'localhost')],
    ],
    ['=?x?q?J=F6?= "ö\\"" <"a"."b@c"@[1.2]>', [entry('=?x?q?J=F6?= "ö\\""', '"a"."b@c"', '[1.2]')]],
    ['<@r1.test,@r2.test:"a"@x.test>', [entry('', '"a"', 'x.test', { adl: '@r1.test,@r2.test' })]],
    ['', []],
  ])('reads %j as written', (text, expected) => {
    expect(parse(text)).toStrictEqual(expected);
  });

  test.each([
    ['John Q. Public <j@x.test>', 'John Q. Public'],
    ['Jörn <j@x.test>', 'Jörn'],
    ['A [b] <j@x.test>', 'A [b]'],
    ['jö@x.test', ''],
    ['Köche: j@x.test;', ''],
  ])('takes %j only with validate off', (text, personal) => {
    expect(() => parse(text)).toThrow(HeaderSyntaxError);
    expect(parse(text, false)).toMatchObject([{ personal, host: 'x.test' }]);
  });

  test.each([
    'a@x.test, "open <b@x.test>',
    'A <a@x.test',
    'A (b <a@x.test>',
    'A) <a@x.test>',
    'A. [b <a@x.test>',
    'A: B: a@x.test;;',
    'A: a@x.test',
  ])('refuses %j either way', (text) => {
    expect(() => parse(text)).toThrow(HeaderSyntaxError);
    expect(() => parse(text, false)).toThrow(HeaderSyntaxError);
  });

  test("an argument that is left out or null keeps the instance's value", () => {
    const parser = new Rfc822AddressesParser('G: a, b;, c', 'x.test', true, 1);
    expect(parser.parseAddressList().map(({ mailbox, host }) => `${mailbox}@${host}`)).toEqual([
      'a@x.test',
      'b@x.test',
    ]);
    expect(parser.parseAddressList(null, 'y.test', null, 0).map(({ host }) => host)).toEqual(Array(3).fill('y.test'));
  });
});

describe('Rfc822', () => {
  const rfc822 = new Rfc822();
  const entry = (personal, mailbox, host, comment = []) => ({ personal, mailbox, host, comment });

  test.each([
    ['"=?l1?q?J=F6?=" <"a b"@XN--Bcher-kva.Example>', entry('Jö', 'a b', 'bücher.example')],
    ['"A@x.test" <a@x.test>', entry(null, 'a', 'x.test')],
    ['root (Cron)', entry(null, 'root', null, ['Cron'])],
    ['Al <a@x.test> (Al)', entry('Al', 'a', 'x.test', ['Al'])],
    ['<@r.test:a@[IPv6:::1]>', entry(null, 'a', '[IPv6:::1]')],
  ])('reads %j', (text, expected) => {
    expect(rfc822.parseAddressList(text)).toEqual({ mailboxes: [expected], groups: [] });
  });

  test('takes earlier results and arrays, and counts the limit across them', () => {
    const { groups, mailboxes } = rfc822.parseAddressList('None:;, Open: a', { defaultDomain: 'x.test' });
    expect(groups).toEqual([
      { groupname: 'None', addresses: [] },
      { groupname: 'Open', addresses: [entry(null, 'a', 'x.test')] },
    ]);
    const again = rfc822.parseAddressList([groups[1], mailboxes[0], 'b@x.test, c@x.test', 'd@x.test'], { limit: 3 });
    expect([again.mailboxes.map(({ mailbox }) => mailbox), again.groups]).toEqual([['a', 'a', 'b'], [groups[1]]]);
    expect(() => rfc822.parseAddressList(1)).toThrow(TypeError);
  });

  test.each(['a@x.test, b@x.test', 'Crew: c@x.test;'])('takes its own result for %j', (text) => {
    const result = rfc822.parseAddressList(text);
    expect(result.mailboxes).not.toEqual([]);
    expect(rfc822.parseAddressList(result)).toEqual(result);
  });

  test("validate throws at an error, and allows UTF-8 only as 'eai'", () => {
    expect(() => rfc822.parseAddressList('a..b@x.test', { validate: 'eai' })).toThrow(HeaderSyntaxError);
    expect(() => rfc822.parseAddressList('jö@x.test', { validate: true })).toThrow(HeaderSyntaxError);
    expect(rfc822.parseAddressList('jö@x.test', { validate: 'eai' }).mailboxes[0].mailbox).toBe('jö');
  });

  test.each([
    [' a.b ', undefined, 'a.b'],
    ['a b', 'address', '"a b"'],
    ['"a b"', 'personal', 'a b'],
    ['A. "B"', 'personal', '"A. \\"B\\""'],
    ['"a\\"b"', 'personal', '"a\\"b"'],
    ['a,\t"b" c', 'comment', 'a,\t"b" c'],
    ['a(b', 'comment', '"a(b"'],
    ['a\r\nb', 'personal', 'a b'],
  ])('encodes %j as %s', (text, type, expected) => {
    expect(rfc822.encode(text, type)).toBe(expected);
  });

  test('trims and counts', () => {
    expect([' <a@x.test> ', 'A <a@x.test>', '<a@x>, <b@x>'].map((text) => rfc822.trimAddress(text))).toEqual([
      'a@x.test',
      'A <a@x.test>',
      '<a@x>, <b@x>',
    ]);
    expect(['', '"Doe, J" <a@x>', 'a\\,b'].map((text) => rfc822.approximateCount(text))).toEqual([1, 2, 1]);
  });

  test.each([
    [' a.b+c@x.test ', true, ['a.b+c', 'x.test']],
    ["o'b:@x.xn--p1ai", false, ["o'b:", 'x.xn--p1ai']],
    ["o'b@x.test", true, false],
    ...['a@test', 'a@x.t', 'a@x..test', 'ö@x.test', 'a@b@x.test', '@x.test'].map((text) => [text, false, false]),
  ])('isValidInetAddress(%j, %p)', (text, strict, expected) => {
    expect(rfc822.isValidInetAddress(text, strict)).toEqual(expected);
  });
});

test("addressparser gives nodemailer's shape", () => {
  const text = '=?l1?q?J=F6?= <j@x.test>, G: a@x.test (A);, nobody';
  const [first, member, last] = [
    { name: 'Jö', address: 'j@x.test' },
    { name: 'A', address: 'a@x.test' },
    { name: 'nobody', address: '' },
  ];
  expect(addressparser(text)).toStrictEqual([first, { name: 'G', group: [member] }, last]);
  expect(addressparser(text, { flatten: true })).toStrictEqual([first, member, last]);
  expect(addressparser(undefined)).toEqual([]);
});

test.each(['(Ann Reed) a@x.test', '(Ann Reed) <a@x.test>'])(
  'the comment in %j is the name, as in nodemailer',
  (text) => {
    expect(addressparser(text)).toEqual([{ name: 'Ann Reed', address: 'a@x.test' }]);
  },
);

test.each([
  ['a@x.test', false, [{ mailbox: 'a', host: 'x.test' }]],
  ['Crew: a@x.test, b@x.test;', true, [{ groupname: 'Crew', addresses: [{ mailbox: 'a' }, { mailbox: 'b' }] }]],
])('MailRfc822 reads %j with nestGroups %p', (text, nestGroups, expected) => {
  expect(new MailRfc822().parseAddressList(text, null, nestGroups, true)).toMatchObject(expected);
});
