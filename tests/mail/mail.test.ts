import assert from 'node:assert';
import fc from 'fast-check';
import nodemailer from 'nodemailer';
import { builtInGrammars, createHeaderParser, formatHeader, parseHeaders } from '../../src';
import {
  baseSubject,
  findAutomatic,
  findUnsubscribe,
  findVerdicts,
  mayAutoReply,
  replyHeaders,
  safeFileName,
  traceHops,
} from '../../src/mail';
import { moreGrammars } from '../../src/grammars';
import { anyText, holds, userText } from '../support/arbitraries';
import { pairsOf } from '../support/results';

const block = (text) => parseHeaders(text.replaceAll(' | ', '\r\n'));

describe('replyHeaders', () => {
  test.each([
    ['From: a@x | Reply-To: root', ['a@x'], []],
    ['From: a@x | Reply-To: me@bücher.example', ['a@x'], []],
    ['From: ME@xn--bcher-kva.example | To: a@x | Cc: b@x, A@x', ['a@x'], ['b@x']],
    ['From: me@bücher.example | To: me@bücher.example | Cc: b@x', ['b@x'], []],
    ['From: a@x | To: zoë@x, =?l1?q?b?=@x, c@x', ['a@x'], ['c@x']],
  ])('to all for %j', (text, to, cc) => {
    const reply = replyHeaders(block(text), { self: 'Me <me@bücher.example>', all: true });
    expect([reply.to, reply.cc].map((list) => list.map(({ address }) => address))).toEqual([to, cc]);
  });

  test('leaves out ids that cannot be written, and a parent that is not the only one', () => {
    expect(replyHeaders(block('Message-ID: <é@x> | In-Reply-To: <1@x> <2@x>'))).toEqual({
      to: [],
      cc: [],
      subject: 'Re:',
      references: [],
    });
  });

  test('nodemailer sends it as it is', async () => {
    const reply = replyHeaders(
      block('From: "Zoë, B" <z@x.test> | Cc: c@x.test | Subject: AW : Grüße | Message-ID: <2@x> | References: <1@x>'),
      { all: true },
    );
    const transport = nodemailer.createTransport({ streamTransport: true, buffer: true });
    const { message, envelope } = await transport.sendMail({ ...reply, from: 'me@x.test', text: 'Hi' });
    const sent = parseHeaders(message);
    expect([
      envelope.to,
      pairsOf(sent.get('To')),
      sent.get('Subject').text,
      sent.get('In-Reply-To').ids,
      sent.get('References').ids,
    ]).toEqual([['z@x.test', 'c@x.test'], [['Zoë, B', 'z@x.test']], 'Re: Grüße', ['2@x'], ['1@x', '2@x']]);
  });
});

test.each([
  ['[Fwd: Re: [a] Plan (fwd)]', 'Plan'],
  ['ΑΠ: VÁ : השב: 轉寄：Plan', 'Plan'],
  ['Re [a]: [b] [c]', '[c]'],
  ['R: Plan', 'R: Plan'],
  ['=?utf-8?q?Re=3A_Plan?=', 'Plan'],
  ['Re:', ''],
  ['[Plan]', '[Plan]'],
])('the base subject of %j', (subject, expected) => {
  expect(baseSubject(subject)).toBe(expected);
});

test.each([
  ['Return-Path: <>', 'bounce', 'Return-Path'],
  ['From: Postmaster@x', 'bounce', 'From'],
  ['X-Failed-Recipients: a@x | Auto-Submitted: auto-replied', 'bounce', 'X-Failed-Recipients'],
  ['Return-Path: <> | Auto-Submitted: (away) Auto-Replied', 'auto-reply', 'Auto-Submitted'],
  ['X-Autoreply: yes | List-Id: <a.x>', 'auto-reply', 'X-Autoreply'],
  ['From: postmaster@x | Return-Path: <a-bounces@x> | List-Post: <mailto:a@x> | Precedence: bulk', 'list', 'List-Post'],
  [
    'Return-Path: <> | Content-Type: multipart/report; report-type=disposition-notification',
    'generated',
    'Content-Type',
  ],
  ['Precedence: bulk', 'generated', 'Precedence'],
  ['From: a@x | Auto-Submitted: auto-replied', 'auto-reply', 'Auto-Submitted'],
  [
    'Return-Path: <> | Auto-Submitted: auto-replied | Content-Type: multipart/report; report-type=delivery-status',
    'bounce',
    'Content-Type',
  ],
  ['From: a@x | List-Id: <a.x>', 'list', 'List-Id'],
])('%j is automatic', (text, kind, field) => {
  expect(findAutomatic(block(text))).toEqual({ kind, field });
});

test.each([
  'List-Unsubscribe: <https://x.test>',
  'List-Unsubscribe: <http://x.test> | List-Unsubscribe-Post: List-Unsubscribe=One-Click',
])('%j is no one-click', (text) => {
  expect(findUnsubscribe(block(text))).toEqual({
    oneClick: null,
    web: expect.stringContaining('x.test'),
    mailto: null,
  });
});

test.each([
  ['<mailto:u@x.test>, <https://x.test/u> | List-Unsubscribe-Post: List-Unsubscribe=One-Click', 'https://x.test/u'],
  ['<javascript:alert(1)>, <mailto:u@x.test>', null],
])('the ways to leave by %j', (text, url) => {
  expect(findUnsubscribe(block(`List-Unsubscribe: ${text}`))).toEqual({
    oneClick: url,
    web: url,
    mailto: 'mailto:u@x.test',
  });
});

describe('safeFileName', () => {
  const safe = (filename) =>
    safeFileName(parseHeaders(formatHeader('Content-Disposition', { value: 'a', params: { filename } })));

  test.each([
    ['..\\..\\a.txt', 'a.txt'],
    ['C:a?.txt. ', 'C_a_.txt'],
    ['../../etc/passwd', 'passwd'],
    ['a\u202efdp.exe', 'afdp.exe'],
    ['.bashrc', 'bashrc'],
    ['NUL .tar.gz', '_NUL .tar.gz'],
    ['..', null],
    ['می\u200cشود.txt', 'می\u200cشود.txt'],
    [`${'é'.repeat(200)}.pdf`, `${'é'.repeat(125)}.pdf`],
  ])('%j', (name, expected) => {
    expect(safe(name)).toBe(expected);
  });

  test('any name becomes a safe one', () => {
    holds(userText, (name) => {
      const result = safe(name) ?? 'none';
      return Buffer.byteLength(result) <= 255 && !/^\.|[. ]$|[\p{Cc}\p{Bidi_C}<>:"/\\|?*]/u.test(result);
    });
  });
});

test('the hops come oldest first, each with its delay', () => {
  const hops = traceHops(
    block(
      'Received: by c; 4 Jun 2024 12:01:30 +0200 | Received: by b; 4 Jun 2024 10:00:05 +0000 | Date: 4 Jun 2024 10:00 +0000',
    ),
  );
  expect(hops.map(({ received, delaySeconds }) => `${received.by.name} ${delaySeconds}`)).toEqual(['b 5', 'c 85']);
});

test('a hop without a date stays, and a negative delay is given as it is', () => {
  const hops = traceHops(
    block('Received: by c; 4 Jun 2024 09:59 +0000 | Received: by b | Received: by a; 4 Jun 2024 10:00 +0000'),
  );
  expect(hops.map(({ delaySeconds }) => delaySeconds)).toEqual([null, null, -60]);
});

test.each([
  [
    'spf=pass smtp.mailfrom=x; dkim=none header.d=none',
    null,
    { spf: 'pass', dkim: [{ result: 'none', domain: null }] },
  ],
  ['mx; spf=pass', null, { spf: null }],
  ['mx.evil; spf=pass', 'mx', { spf: null }],
  ['mx; spf=pass smtp.helo=a; spf=fail smtp.mailfrom=b', 'mx', { spf: 'fail' }],
  ['mx; spf=pass; spf=fail', 'mx', { spf: null }],
  ['mx; spf=none (of "a); dmarc=pass (b"@x)', 'mx', { dmarc: null }],
  [
    'MX; spf=pass smtp.mailfrom=a; dkim=pass header.d=a; dkim=fail header.i=@b; dmarc=pass header.from=a',
    'mx',
    {
      spf: 'pass',
      dkim: [
        { result: 'pass', domain: 'a' },
        { result: 'fail', domain: 'b' },
      ],
      dmarc: 'pass',
    },
  ],
  ['mx; spf=none smtp.helo=x dmarc=pass', 'mx', { spf: null, dkim: [], dmarc: null }],
])('the verdicts of %j for the server %s', (value, authservId, expected) => {
  expect(findVerdicts(block(`Authentication-Results: ${value}`), { authservId })).toMatchObject(expected);
});

test('with any parser, no content throws, the results are the same, and any reply can be written', () => {
  const parsers = [
    { grammars: moreGrammars },
    { options: { strict: true } },
    { grammars: { From: builtInGrammars.text, Received: builtInGrammars.tags } },
  ].map((config) => createHeaderParser(config));
  const name = fc.constantFrom(
    'From',
    'To',
    'Subject',
    'Message-ID',
    'References',
    'Received',
    'Content-Type',
    'List-Unsubscribe',
    'Auto-Submitted',
    'Return-Path',
    'X-Auto-Response-Suppress',
    'Authentication-Results',
  );
  const jobs = (headers) =>
    JSON.stringify([
      replyHeaders(headers, { all: true }),
      findAutomatic(headers),
      mayAutoReply(headers),
      findUnsubscribe(headers),
      safeFileName(headers),
      traceHops(headers),
      findVerdicts(headers, { authservId: null }),
    ]);
  holds(fc.array(fc.tuple(name, anyText)), (fields) => {
    const text = fields.map(([key, value]) => `${key}: ${value.replace(/[\r\n]/g, ' ')}\n`).join('');
    for (const parser of parsers) assert.equal(jobs(parser.parseHeaders(text)), jobs(parseHeaders(text)));
    const { to, cc, subject, references } = replyHeaders(parseHeaders(text), { all: true });
    assert.match(
      formatHeader('To', [...to, ...cc]) +
        formatHeader('Subject', subject) +
        formatHeader('References', [...references, 'a@x']),
      /^[\t\r\n -~]+$/,
    );
    assert(baseSubject(subject).length < subject.length);
  });
});
