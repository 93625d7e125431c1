import assert from 'node:assert';
import fc from 'fast-check';
import { simpleParser } from 'mailparser';
import { createTransport } from 'nodemailer';
import { parseAddressList } from '../../src';
import { addressKey, displayName, replyHeaders, toRecipients } from '../../src/mail';
import { anyText, holds } from '../support/arbitraries';
import { asJson, blockOf } from '../support/shorthands';

describe('addressKey', () => {
  test.each([
    ['Ann@Example.COM', 'ann@example.com'],
    ['"Ann"@Bücher.Example', 'ann@xn--bcher-kva.example'],
    ['A.Reed+Shop@example.com', 'a.reed+shop@example.com'],
    ['"Ann Reed"@example.com', '"ann reed"@example.com'],
    ['"a\\b"."c"@example.com', 'ab.c@example.com'],
    ['ZOE\u0308@example.com', 'zoë@example.com'],
    ['a@ΟΔΟΣ.example', 'a@xn--pxavbq.example'],
    ['a@[IPv6:::A]', 'a@[ipv6:::a]'],
    ['Ann Reed@Bücher.example', 'ann reed@bücher.example'],
    ['Ann <Ann@example.com>', 'ann <ann@example.com>'],
    ['', ''],
    [`A@x${'('.repeat(200)}${')'.repeat(200)}`, `a@x${'('.repeat(200)}${')'.repeat(200)}`],
  ])('%#: gives one spelling', (address, key) => {
    expect(addressKey(address)).toBe(key);
  });

  test('a key is its own key', () => {
    holds(anyText, (text) => assert.equal(addressKey(addressKey(text)), addressKey(text)));
  });

  test('a reply compares by it, and a self function gets the spellings of the message', () => {
    const headers = blockOf('From: a@x.test', 'To: zoe\u0308@x.test, zoë@x.test, me\u0301+a@Bücher.test');
    const { cc } = replyHeaders(headers, { self: 'mé@xn--bcher-kva.test', all: true, utf8: true });
    expect(cc).toEqual([{ name: '', address: 'zoe\u0308@x.test' }]);
    const asked = new Set();
    replyHeaders(blockOf('From: E\u0301@Bücher.test'), { self: (address) => !asked.add(address) });
    expect([...asked]).toEqual(['e\u0301@bücher.test', 'e\u0301@xn--bcher-kva.test']);
  });
});

describe('displayName', () => {
  test.each([
    ['Ann', 'Ann'],
    ['', 'ann@x.test'],
    [' ', 'ann@x.test'],
    ["'Ann O'Hara'", "Ann O'Hara"],
    ["'Ann' and 'Bo'", "'Ann' and 'Bo'"],
    ["'t Hooft", "'t Hooft"],
    ["''", 'ann@x.test'],
    ["'ANN@x.test'", 'ann@x.test'],
    ['<ann@x.test>', 'ann@x.test'],
    ['Ann (ann@x.test)', 'Ann (ann@x.test)'],
    ['Help help@bank.example', 'ann@x.test'],
    ["'help＠bank.example'", 'ann@x.test'],
    ['Ann @ Home', 'Ann @ Home'],
  ])('the name %j shows as %j', (name, shown) => {
    const [mailbox] = parseAddressList(`"${name}" <ann@x.test>`).mailboxes;
    expect([mailbox, asJson(mailbox), { name, address: 'ann@x.test' }].map(displayName)).toEqual([shown, shown, shown]);
  });

  test('names a wrong argument', () => {
    expect(() => displayName(undefined)).toThrow('mailbox must be an object');
  });
});

describe('toRecipients', () => {
  test('each address comes once, in its first place and spelling, with its first name', () => {
    const to = parseAddressList('Ann@Bücher.example, Crew: Bo <bo@x.test>;');
    const cc = [
      { name: 'Ann', email: 'ann@xn--bcher-kva.example' },
      'Robert <BO@x.test>',
      { address: 'cy@x.test (c)' },
    ];
    expect(toRecipients(to, undefined, cc)).toStrictEqual([
      { name: 'Ann', address: 'Ann@Bücher.example' },
      { name: 'Bo', address: 'bo@x.test' },
      { name: '', address: 'cy@x.test' },
    ]);
  });

  test('leaves its arguments alone', () => {
    const first = Object.freeze({ name: '', address: 'a@x.test' });
    expect(toRecipients([first], [{ name: 'A', address: 'a@x.test' }])).toEqual([{ name: 'A', address: 'a@x.test' }]);
  });

  test.each(['ann', 'Ann <>', 'a..b@x.test'])('refuses %j', (text) => {
    expect(() => toRecipients(parseAddressList(text))).toThrow(RangeError);
  });

  test('takes a completed address, and one that is not ASCII', () => {
    const list = parseAddressList('ann, jörn@x.test', { defaultDomain: 'x.test' });
    expect(toRecipients(list).map(({ address }) => address)).toEqual(['ann@x.test', 'jörn@x.test']);
  });

  test('a string is not a list', () => {
    expect(() => toRecipients('a@x.test')).toThrow(TypeError);
  });

  test('nodemailer sends to the same people, with their names', async () => {
    const names = fc.sample(fc.constantFrom('Reed, Ann', 'Zoë', 'A "B" C', '李明', 'a@b', ''), {
      seed: 1,
      numRuns: 12,
    });
    const people = names.map((name, index) => ({ name, address: `p${index}@x.test` }));
    const list = parseAddressList(people.map(({ name, address }) => `${JSON.stringify(name)} <${address}>`).join());
    const before = asJson(list);
    const transport = createTransport({ streamTransport: true, buffer: true });
    const { message, envelope } = await transport.sendMail({ from: 'me@x.test', cc: toRecipients(list), text: 'Hi' });
    expect((await simpleParser(message)).cc.value).toEqual(people);
    expect(envelope.to).toEqual(people.map(({ address }) => address));
    expect(asJson(list)).toEqual(before);
  });
});
