import assert from 'node:assert';
import fc from 'fast-check';
import { formatHeader } from '../../src';
import { baseSubject, replyHeaders } from '../../src/mail';
import { holds } from '../support/arbitraries';
import { blockOf } from '../support/shorthands';

const addressesOf = (recipients) => recipients.map(({ address }) => address);
const replySubject = (subject) => replyHeaders(blockOf(`Subject: ${subject}`)).subject;

test.each([
  ['Ref: 12345', 'Re: Ref: 12345'],
  ['Rif: 12345', 'Re: Rif: 12345'],
  ['Rif: Piano', 'Re: Piano'],
  ['[#12] Re: Printer', 'Re: [#12] Printer'],
  ['Re: [a] [b] AW: Re[2]: Plan', 'Re: [a] [b] Plan'],
  ['[crew] Re: [crew] Plan', 'Re: [crew] Plan'],
  ['[crew] Fwd: Re: Plan', 'Re: [crew] Fwd: Re: Plan'],
  ['[crew] Re:', 'Re: [crew]'],
])('the reply to %j has the subject %j', (subject, expected) => {
  expect(replySubject(subject)).toBe(expected);
});

test('a reference number stays in the base subject', () => {
  expect(baseSubject('Re: Ref: 12345')).toBe('Ref: 12345');
});

test('a reply keeps its thread and every tag, and a second reply changes nothing', () => {
  const word = fc.constantFrom('Re:', 'AW:', 'Fwd:', '[a]', '[b]', 'Ref:', '12');
  holds(fc.array(word), (words) => {
    const subject = [...words, 'Plan'].join(' ');
    const reply = replySubject(subject);
    assert.equal(baseSubject(reply), baseSubject(subject));
    assert.equal(replySubject(reply), reply);
    for (const tag of ['[a]', '[b]']) assert.equal(reply.includes(tag), subject.includes(tag));
  });
});

test.each([
  ['me@x', ['you@x', 'meg@x', 'me+shop@y']],
  ['me+shop@x', ['me@x', 'you@x', 'meg@x', 'me+shop@y']],
  [
    ['me@x', 'You <you@x>'],
    ['meg@x', 'me+shop@y'],
  ],
  [(address) => address.endsWith('@x'), ['me+shop@y']],
])('self %p leaves out its own addresses', (self, cc) => {
  const headers = blockOf('From: a@z', 'To: me@x, Me+Shop@X, you@x, meg@x, me+shop@y');
  expect(addressesOf(replyHeaders(headers, { self, all: true }).cc)).toEqual(cc);
});

test('an async self is refused', () => {
  expect(() => replyHeaders(blockOf('From: a@x'), { self: async () => false })).toThrow(/not a promise/);
});

test('utf8 keeps an address and an id that are otherwise left out', () => {
  const headers = blockOf('From: jörn@x', 'Message-ID: <é@x>');
  expect(replyHeaders(headers)).toStrictEqual({ to: [], cc: [], subject: 'Re:', references: [], omitted: ['jörn@x'] });
  expect(replyHeaders(headers, { utf8: true })).toStrictEqual({
    to: [{ name: '', address: 'jörn@x' }],
    cc: [],
    subject: 'Re:',
    inReplyTo: '<é@x>',
    references: ['<é@x>'],
  });
});

test('a reply to all names every other address once, as a recipient that can be written or as omitted', () => {
  const list = fc.array(fc.constantFrom('a@x', 'A@X', 'b@x', 'jörn@x', 'c@bücher.example', 'root', 'me@x', 'me+1@x'));
  holds(list, list, fc.boolean(), (to, cc, utf8) => {
    const headers = blockOf('From: a@x', `To: ${to}`, `Cc: ${cc}`);
    const reply = replyHeaders(headers, { all: true, self: 'me@x', utf8 });
    const named = [...addressesOf([...reply.to, ...reply.cc]), ...(reply.omitted ?? [])];
    const others = ['a@x', ...to, ...cc].map((address) => address.toLowerCase()).filter((text) => !/^me/.test(text));
    assert.deepEqual(named.sort(), [...new Set(others)].sort());
    assert.doesNotThrow(() => formatHeader('To', [...reply.to, ...reply.cc], { utf8 }));
  });
});

test('a second To or Cc adds recipients, and a second From or Reply-To does not', () => {
  const fields = ['To: a@x', 'To: b@x', 'Cc: c@x', 'Cc: d@x', 'From: e@x', 'From: f@x'];
  const { to, cc } = replyHeaders(blockOf(...fields), { all: true });
  expect([addressesOf(to), addressesOf(cc)]).toEqual([['e@x'], ['a@x', 'b@x', 'c@x', 'd@x']]);
  expect(addressesOf(replyHeaders(blockOf('Reply-To: a@x', 'Reply-To: b@x')).to)).toEqual(['a@x']);
});

test('a name without an address is neither a recipient nor omitted', () => {
  const reply = replyHeaders(blockOf('From: a@x', 'Reply-To: Nobody <>'));
  expect([addressesOf(reply.to), reply.omitted]).toEqual([['a@x'], undefined]);
});

test.each([
  [['From: me@x, b@x', 'Sender: me@x', 'To: c@x'], 'c@x'],
  [['From: me@x', 'To: me@x', 'Reply-To: c@x'], 'c@x'],
])('the reply to my own message %j goes to %s', (fields, address) => {
  expect(addressesOf(replyHeaders(blockOf(...fields), { self: 'me@x' }).to)).toEqual([address]);
});

test.each([
  [
    ['References: <1@x> <2@x>', 'In-Reply-To: <2@x>'],
    ['<1@x>', '<2@x>', '<3@x>'],
  ],
  [['References: <3@x> <1@x>'], ['<1@x>', '<3@x>']],
])('the thread of a message with %j keeps each id once', (fields, references) => {
  expect(replyHeaders(blockOf('Message-ID: <3@x>', ...fields)).references).toEqual(references);
});

test('self as a function gets only addresses in lower case', () => {
  const asked = [];
  replyHeaders(blockOf('From: Ann@Bücher.example'), { self: (address) => asked.push(address) < 0 });
  expect(new Set(asked)).toEqual(new Set(['ann@bücher.example', 'ann@xn--bcher-kva.example']));
});

test.each([
  [
    'goes to the sender and continues the thread',
    [
      'From: =?utf-8?q?Zo=C3=AB?= <z@x>',
      'To: me@x, b@x',
      'Subject: Plan',
      'Message-ID: <2@x>',
      'References: <0@x> <1@x>',
    ],
    false,
    {
      to: [{ name: 'Zoë', address: 'z@x' }],
      cc: [],
      subject: 'Re: Plan',
      inReplyTo: '<2@x>',
      references: ['<0@x>', '<1@x>', '<2@x>'],
    },
  ],
  [
    'to all leaves out oneself, Bcc and repeats',
    [
      'From: z@x',
      'Reply-To: desk@x',
      'To: ME@x, Crew: b@x, root;',
      'Cc: Bo <B@x>, c@x',
      'Bcc: d@x',
      'Subject: AW: Re[2]: Plan',
    ],
    true,
    { to: [{ address: 'desk@x' }], cc: [{ address: 'b@x' }, { address: 'c@x' }], subject: 'Re: Plan', references: [] },
  ],
  [
    "to one's own message goes to its recipients",
    ['From: me@x', 'To: b@x', 'Subject: Fwd: Plan', 'In-Reply-To: <1@x>', 'Message-ID: <2@x>'],
    false,
    { to: [{ address: 'b@x' }], subject: 'Re: Fwd: Plan', references: ['<1@x>', '<2@x>'] },
  ],
  [
    'follows Mail-Followup-To',
    ['From: z@x', 'To: list@x', 'Cc: b@x', 'Mail-Followup-To: list@x, me@x'],
    true,
    { to: [{ address: 'list@x' }], cc: [] },
  ],
])('a reply %s', (_, fields, all, expected) => {
  expect(replyHeaders(blockOf(...fields), { self: ['me@x'], all })).toMatchObject(expected);
});
