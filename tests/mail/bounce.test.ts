import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { HeaderLimitError, parseHeaders } from '../../src';
import { parseBounce, parseComplaint } from '../../src/mail';
import { BOUNCE_DEFECTS, readBounce } from '../../src/mail/bounces/parse-bounce';
import { BounceScanner } from '../../src/mail/bounces/scanner';
import { anyInput, holds, mutated } from '../support/arbitraries';
import { codesOf } from '../support/results';
import { DAEMON, entry, multipart, ORIGINAL, part, returned, statusPart, withReport } from './bounce-samples';

const UNKNOWN = '550 5.1.1 User unknown';
const BO = entry('bo@x.test', UNKNOWN);
const FAILED = 'Delivery to the following recipients failed:\n\n';
const asText = (text, header = DAEMON) => `${header}\n\n${text}`;
const first = (message) => parseBounce(message).recipients[0];
const summarize = (message, options?) =>
  parseBounce(message, options)?.recipients.map(({ address, reason }) => `${address} ${reason}`) ?? null;
const idOf = (message) => parseBounce(message).original?.get('Message-ID')?.ids[0];

test.each([
  ['a string', (text) => text],
  ['bytes with CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['an ArrayBuffer', (text) => new TextEncoder().encode(text).buffer],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['text below blank lines', (text) => `\n  \n${text}`],
])('a bounce is read from %s', (_, convert) => {
  const bounce = parseBounce(convert(withReport(entry('zoë@x.test', UNKNOWN))));
  expect(bounce.recipients).toEqual([
    {
      address: 'zoë@x.test',
      finalAddress: 'zoë@x.test',
      action: 'failed',
      reason: 'no-mailbox',
      hard: true,
      status: '5.1.1',
      diagnostic: UNKNOWN,
      source: 'report',
    },
  ]);
  expect([bounce.original.raw.trim(), bounce.report.reportingMta, bounce.defects]).toEqual([ORIGINAL, 'mx.test', []]);
});

describe('what is a bounce', () => {
  const LIST = 'List-Id: <crew.test>\n';
  const NOTICE = `${FAILED}<bo@x.test>: ${UNKNOWN}`;

  test.each([
    `${LIST}From: MAILER-DAEMON@x.test`,
    `${LIST}From: MDaemon@x.test`,
    `${LIST}From: postmaster@x.test\nSubject: Undeliverable: Lunch`,
    'From: postmaster@x.test',
    'Return-Path: <>\nFrom: relay@x.test',
  ])('a notice below %j', (header) => expect(summarize(asText(NOTICE, header))).toEqual(['bo@x.test no-mailbox']));

  test('any message with a report of its own', () => {
    expect(summarize(`From: relay@x.test\n${multipart('mixed', statusPart(BO))}`)).toEqual(['bo@x.test no-mailbox']);
  });

  test.each([
    ['a person who quotes a bounce', asText(`${NOTICE}\n\n${BO}`, 'From: ann@x.test')],
    ['a postmaster on a list', asText(NOTICE, `${LIST}From: postmaster@x.test\nSubject: Lunch`)],
    [
      'a postmaster who answers on a list',
      asText(NOTICE, `${LIST}From: postmaster@x.test\nSubject: Re: failure notice`),
    ],
    ['an auto-reply', asText(NOTICE, 'Return-Path: <>\nAuto-Submitted: auto-replied')],
    ['an attached bounce', multipart('mixed', part('message/rfc822', withReport(BO).replace(/(--|=)b/g, '$1c')))],
    ['a bounce that is forwarded inline', `Subject: Fwd: failure notice\n${multipart('mixed', statusPart(BO))}`],
    ...['delivered', 'relayed', 'expanded'].map((action) => [
      action,
      withReport(entry('bo@x.test', '', '2.0.0', action)),
    ]),
    ['an empty message', ''],
  ])('not %s', (_, message) => expect(parseBounce(message)).toBeNull());

  test('envelopeFrom replaces Return-Path', () => {
    expect(summarize(asText(NOTICE, 'Return-Path: <a@x.test>'), { envelopeFrom: '' })).toHaveLength(1);
    expect(summarize(asText(NOTICE, 'Return-Path: <>'), { envelopeFrom: 'a@x.test' })).toBeNull();
  });

  test.each([
    'This address is no longer valid. Please write to bo@x.test.',
    'Your message could not be delivered. My deputy is bo@x.test.',
    'Mail cannot be delivered here, so send it to bo@x.test.',
    'Delivery failed all night. Sorry.\n\nBo Lund\nbo@x.test',
    'Delivery failed all night. From now on, the following address is ours:\n\nbo@x.test',
    'We have fixed it.\n\n> Could not deliver to bo@x.test',
    'I am away.\n\n----- Original message -----\nFrom: crew@home.test\nTo: bo@x.test',
  ])('a person with a null sender names nobody in %j', (text) => {
    const bounce = parseBounce(asText(text, 'Return-Path: <>\nFrom: postmaster@x.test'));
    expect(bounce).toMatchObject({
      recipients: [],
      report: null,
      defects: [{ code: 'missing-recipient', start: 0, end: 0 }],
    });
  });

  test('a postmaster names the recipient of a message that was rejected', () => {
    const text = 'Your message to <bo@x.test> was automatically rejected:\nOver quota';
    expect(summarize(asText(text, 'From: postmaster@x.test'))).toEqual(['bo@x.test full']);
  });

  test('the domain of the sender is not blamed if the reply also names that of the recipient', () => {
    expect(first(withReport(entry('bo@X.test', '550 x.test: Domain not found by home.test'))).hard).toBe(true);
  });

  test('a postmaster who forwards a bounce names nobody', () => {
    expect(summarize(asText(NOTICE, 'From: postmaster@x.test\nSubject: Fwd: failure notice'))).toEqual([]);
  });
});

describe('a report', () => {
  test('gives only failures and delays, each once', () => {
    const entries = [
      entry('a@x.test', '', '2.0.0', 'delivered'),
      BO,
      BO,
      entry('c@x.test', UNKNOWN, '4.1.1', 'delayed'),
      entry('d@x.test', '', '4.4.7', 'expired'),
    ];
    expect(
      parseBounce(withReport(entries)).recipients.map(({ address, action, hard }) => [address, action, hard]),
    ).toEqual([
      ['bo@x.test', 'failed', true],
      ['c@x.test', 'delayed', false],
      ['d@x.test', 'failed', false],
    ]);
  });

  test.each([
    ['ann@x.test', 'bo@x.test', 'ann@x.test', 'bo@x.test'],
    ['Bo@x.test', 'bo@x.test', 'Bo@x.test', 'Bo@x.test'],
    ['ann@x.test', '|/bin/sort a@b', 'ann@x.test', '|/bin/sort a@b'],
    ['/var/mail/a@b', 'bo@x.test', 'bo@x.test', 'bo@x.test'],
    ['bo@x.test', '@relay.test:bo@x.test', 'bo@x.test', 'bo@x.test'],
  ])('from %j to %j', (original, final, address, finalAddress) => {
    expect(first(withReport(`Original-Recipient: rfc822; ${original}\n${entry(final)}`))).toMatchObject({
      address,
      finalAddress,
    });
  });

  test('without Status does not take a version number for one', () => {
    expect(first(withReport(entry('bo@x.test', 'Exim 4.4.1 says no').replace(/Status.*\n/, '')))).toMatchObject({
      status: null,
      reason: null,
    });
  });

  test('that names only a path takes the address from the rest of the bounce', () => {
    const message = `X-Failed-Recipients: bo@x.test\n${withReport(entry('/var/mail/bo'))}`;
    expect(first(message)).toMatchObject({ address: 'bo@x.test', finalAddress: '/var/mail/bo' });
  });

  test.each([
    ['552 5.2.2 No', '5.1.1', '5.2.2', 'full'],
    ['550 5.0.0 No', '5.2.2', '5.2.2', 'full'],
    ['450 4.1.1 User unknown', '4.0.0', '4.1.1', 'no-mailbox'],
    ['', '5.1.1', '5.1.1', 'no-mailbox'],
    ['550 We have our reasons', '5.1.1', '5.1.1', null],
    ['550 <crew@home.test>: User unknown', '5.1.1', '5.1.1', 'refused'],
    ['550 home.test: Domain not found', '5.0.0', '5.0.0', 'refused'],
    ['home.test said: 550 Domain not found', '5.0.0', '5.0.0', 'no-domain'],
    ['553 Domain not found', '5.1.8', '5.1.8', 'refused'],
    ['Host not found', '4.4.3', '4.4.3', 'unreachable'],
  ])('with the words %j and Status %s', (words, given, status, reason) => {
    expect(first(withReport(entry('bo@x.test', words, given)))).toMatchObject({
      status,
      reason,
      hard: /^no-/.test(reason),
    });
  });

  test.each([
    [BO, '<bo@x.test>: 550 User unknown (in reply to MAIL FROM command)', 'refused'],
    [entry('bo@x.test'), '<bo@x.test>: Domain does not exist', 'no-domain'],
    [entry('bo@x.test', '', '5.1.1'), '<bo@x.test>: Mailbox full', 'full'],
    [entry('bo@x.test', '', '5.2.2'), '<bo@x.test>: User unknown', 'full'],
    [entry('bo@x.test'), '<cy@x.test>: User unknown', null],
  ])('is helped by the notice (%#)', (fields, notice, reason) => {
    expect(first(withReport(fields, notice)).reason).toBe(reason);
  });

  const WHOLE = withReport(BO, 'Sorry.', entry('body@x.test', UNKNOWN));
  const damage = (place) => WHOLE.replace(/^--b$/gm, (line) => (place-- === 0 ? '--c' : line));
  test.each([
    ['another boundary in the header', WHOLE.replace('boundary=b', 'boundary=c'), []],
    ['no boundary in the header', WHOLE.replace('; boundary=b', ''), []],
    ['a damaged first boundary', damage(0), []],
    ['a damaged second boundary', damage(1), ['report-in-text']],
    ['a damaged third boundary', damage(2), []],
    ['no boundaries', WHOLE.replace(/^--b.*\n/gm, '\n'), ['report-in-text']],
    ['no Content-Type', WHOLE.replace(/^Content-Type: multi.*\n/m, ''), ['report-in-text']],
    ['no blank line above the report', WHOLE.replace('status\n\n', 'status\n'), []],
    ['the report as a text part', WHOLE.replace('message/delivery-status', 'text/plain'), ['report-in-text']],
  ])('is found with %s', (_, message, codes) => {
    const bounce = parseBounce(message);
    expect([bounce.recipients, idOf(message), codesOf(bounce)]).toEqual([
      parseBounce(WHOLE).recipients,
      'm1@home.test',
      codes,
    ]);
  });
});

describe('without a report', () => {
  test('X-Failed-Recipients goes before the text, and a report goes before both', () => {
    const field = 'X-Failed-Recipients: a@x.test,\n c@x.test\n';
    const message = field + asText(`${FAILED}a@x.test\n  Mailbox full\nc@x.test\n  User unknown\n\nd@x.test`);
    expect([summarize(message), first(message).source]).toEqual([['a@x.test full', 'c@x.test no-mailbox'], 'header']);
    expect(summarize(field + withReport(BO))).toEqual(['bo@x.test no-mailbox']);
  });

  test.each([
    ['Could not deliver to a@x.test, c@x.test.', ['a@x.test null', 'c@x.test null']],
    ['Error delivering to <a@x.test>.\n\nHost not found', ['a@x.test no-domain']],
    [`${FAILED} * a@x.test\n\nFor assistance, ask:\nhelp@x.test`, ['a@x.test null']],
    [`${FAILED}  a@x.test\n    551 User has moved to\n    new@x.test`, ['a@x.test no-mailbox']],
    [`${FAILED}  a@x.test\n    552 Over quota:\n    store@x.test`, ['a@x.test full']],
    [`${FAILED}a@x.test: 550 Refused\ncrew@home.test: sender unknown`, ['a@x.test refused']],
    [`${FAILED}crew@home.test\n  User unknown`, ['crew@home.test no-mailbox']],
    [
      `Your message\n  To: list@x.test\n  Message-ID: <m@y.test>\n\ndid not reach the recipient:\n\na@x.test`,
      ['a@x.test null'],
    ],
    ['Your message:\nFrom: crew@home.test\nSubject: Lunch\n\nCould not be delivered to a@x.test', ['a@x.test null']],
    ['Delivery failed. A copy is attached below.\n\n<a@x.test>: Mailbox full', ['a@x.test full']],
    ['Delivery failed 20 attempts: a@x.test', ['a@x.test null']],
    ['Delivery failed.\n\nUser unknown\na@x.test\nMailbox full\nc@x.test', ['a@x.test no-mailbox', 'c@x.test full']],
    [
      'Delivery failed.\n\n554 <a@x.test>... Sorry\n>>> DATA\n<<< 550 User unknown\n554 <c@x.test>... Sorry',
      ['a@x.test null', 'c@x.test no-mailbox'],
    ],
    ['Delivery failed. Please contact us.\n\na@x.test\n552 Mailbox full', ['a@x.test full']],
    ['Delivery failed. Names look like first.last@x.test, or like fl@x.test.', []],
    ['Could not deliver to a@x.test (mailbox full), c@x.test (no such user)', ['a@x.test full', 'c@x.test no-mailbox']],
    [`${FAILED}Al (a@x.test)\nMailbox full\n\nCy (c@x.test)\nNo such user`, ['a@x.test full', 'c@x.test no-mailbox']],
    [`${FAILED}  a@x.test\n\nThe desk\nhelp@x.test`, ['a@x.test null']],
    [`Virhe.\n\nFrom: crew@home.test\nTo: a@x.test\n\n<body@x.test>: ${UNKNOWN}`, ['a@x.test null']],
    [`${FAILED}a@x.test\nc@x.test\n\nOne server said: ${UNKNOWN}`, ['a@x.test null', 'c@x.test null']],
    ['Delivery failed: user unknown. Her deputy is c@x.test.', []],
    ['Delivery failed: user unknown.\n\nThe desk\nhelp@x.test', []],
    ['Delivery failed. Resend your message to c@x.test.', []],
    ['Delivery failed: mailbox full.\n\nRecipient: a@x.test', ['a@x.test full']],
    ['It was delivered to c@x.test. It could not be delivered to a@x.test', ['a@x.test null']],
    ['Delivery failed.\n\nRCPT To:<c@x.test>\n250 OK\nRCPT To:<a@x.test>\n552 Over quota', ['a@x.test full']],
    ['Your message\n  Subject: User unknown\nwas not delivered to a@x.test', ['a@x.test null']],
    ['Your message with the subject "Invalid account" was not delivered to a@x.test', ['a@x.test null']],
    ['The following addresses failed to get a copy of your message:\n\n> a@x.test', ['a@x.test null']],
    [`${FAILED}c=US;dda:SMTP=a@x.test; on Monday`, ['a@x.test null']],
    ['Toimitus ei onnistunut.\n\n<a@x.test>:\n\n<c@x.test>:', ['a@x.test null', 'c@x.test null']],
    ['Delivery failed. It was for a@x.test', ['a@x.test null']],
    ['Greetings to a@x.test', []],
    ['Your message was delivered to a@x.test', []],
  ])('the notice %j', (text, expected) => expect(summarize(asText(text))).toEqual(expected));

  test.each([
    [
      'below lost boundaries',
      (notice) =>
        part('multipart/mixed; boundary=lost', `${notice}${ORIGINAL}\n${multipart('report', statusPart(BO))}`),
    ],
    ['as a part of its own', (notice) => multipart('mixed', `\n${notice}`, `\n${BO}`)],
  ])('a report in the returned body %s is not read', (_, write) => {
    expect(summarize(`${DAEMON}\n${write(`${FAILED}a@x.test\n\n--- Original message ---\n`)}`)).toEqual([
      'a@x.test null',
    ]);
  });

  test('the notice names the address that was forwarded', () => {
    const text = `${FAILED}  bo@y.test\n    (generated from ann@x.test)\n    ${UNKNOWN}`;
    expect(parseBounce(asText(text)).recipients).toMatchObject([
      { address: 'ann@x.test', finalAddress: 'bo@y.test', source: 'text' },
    ]);
  });

  test.each([
    ['', 'This is a warning message only.\n\n<a@x.test>: User unknown', ['delayed']],
    ['Warning: could not send message', '<a@x.test>: User unknown', ['delayed']],
    ['Warning: user unknown', '<a@x.test>: 550 No', ['failed']],
    ['Undeliverable: Flight delayed', `Subject: It is delayed\n\n${FAILED}a@x.test`, ['failed']],
    [
      '',
      'These had permanent fatal errors:\na@x.test\n\nThese had transient non-fatal errors:\nc@x.test',
      ['failed', 'delayed'],
    ],
  ])('the action for %j and %j', (subject, text, actions) => {
    const { recipients } = parseBounce(`Subject: ${subject}\n${asText(text)}`);
    expect(recipients.map(({ action, hard }) => [action, hard])).toEqual(actions.map((action) => [action, false]));
  });

  test.each([
    ['To: a@x.test', [{ address: 'a@x.test', reason: 'full', source: 'header' }]],
    ['To: a@x.test, c@x.test', []],
    [DAEMON, []],
    ['To: a@x.test\nCc: c@x.test', []],
  ])('the returned %j is the last resort', (header, recipients) => {
    const message = `${DAEMON}\n${multipart('mixed', part('text/plain', 'Mailbox full'), returned('', header))}`;
    expect(parseBounce(message).recipients).toMatchObject(recipients);
  });

  test.each([
    part('text/plain', Buffer.from(`${FAILED}zoë@x.test`).toString('base64'), 'Content-Transfer-Encoding: base64\n'),
    part('text/plain; charset=latin1', `${FAILED}zo=EB@x.=\ntest`, 'Content-Transfer-Encoding: quoted-printable\n'),
    part('text/plain; charset=latin1', `${FAILED}zoë@x.test`),
    part('text/html', '<p>Could <b>not</b> deliver to<br>&lt;zoë@x.test&gt;</p>'),
  ])('the notice is decoded (%#)', (text) => expect(first(`${DAEMON}\n${text}`).address).toBe('zoë@x.test'));

  test('an attached header goes before a copy in the text', () => {
    const notice = `Failed.\n\n--- Original message ---\n${ORIGINAL.replace('m1', 'm2')}`;
    expect([idOf(withReport(BO, notice)), idOf(asText(notice)), idOf(asText('Failed.'))]).toEqual([
      'm1@home.test',
      'm2@home.test',
      undefined,
    ]);
  });
});

describe('limits', () => {
  const LONG = `${'x'.repeat(99)}\n`.repeat(25_000);

  test('only a header or a report over 2 MiB throws', () => {
    expect(() => parseBounce(`X: ${'x'.repeat(2 ** 21)}\n\n`)).toThrow(HeaderLimitError);
    expect(() => parseBounce(withReport(BO + LONG))).toThrow(HeaderLimitError);
    expect(parseBounce(withReport(BO, 'Sorry.', LONG)).defects).toEqual([]);
    expect(
      parseBounce(
        withReport(BO, 'Sorry.', LONG).replace('--b\nContent-Type: message/rfc', '--c\nContent-Type: message/rfc'),
      ).defects,
    ).toEqual([]);
    expect(codesOf(parseBounce(withReport(BO, LONG)))).toEqual(['part-too-long']);
  });

  test('the scanner is done once it has the report and the returned header', () => {
    const scanner = new BounceScanner();
    scanner.push(withReport(BO).split('Hello')[0]);
    expect(scanner.isDone).toBe(true);
  });

  test.each([
    [1, {}],
    ['', null],
    ['', { from: '' }],
    ['', { envelopeFrom: null }],
  ])('%j, %j is refused', (message, options) => {
    expect(() => parseBounce(message, options)).toThrow(TypeError);
  });

  test('no other content throws', () => {
    const samples = [withReport(BO), asText(`${FAILED}<bo@x.test>:\n${UNKNOWN}\n\n--- Copy\n${ORIGINAL}`)];
    holds(fc.oneof(anyInput, mutated(samples)), (message) => {
      expect(parseBounce(message) && parseComplaint(message)).toBeNull();
    });
  });
});

describe('generated bounces', () => {
  const REPLIES = [
    [UNKNOWN, 'no-mailbox'],
    ['Host not found', 'no-domain'],
    ['552 Mailbox full', 'full'],
    ['554 Looks like spam', 'refused'],
    ['550 No', null],
  ];
  const inText = (write, gap) => (list) => FAILED + list.map(({ address, reply }) => write(address, reply)).join(gap);
  const NOTICES = [
    inText((address, reply) => `<${address}>:\nRemote host said: ${reply}`, '\n\n'),
    inText((address, reply) => `  ${address}\n    host mx.test [192.0.2.1]:\n    ${reply}`, '\n'),
    inText((address, reply) => `${address}: ${reply}`, '\n'),
    inText((address, reply) => `>>> RCPT To:<${address}>\n<<< ${reply}`, '\n'),
    inText((address, reply) => `Recipient address: ${address}\nReason: ${reply}`, '\n\n'),
  ];
  const HEADINGS = [
    '--- Below this line is a copy of the message.\n\n',
    'Original message follows.\n',
    '',
    'Received: by mx.test\n',
  ];
  const BODIES = [
    `${FAILED}<body@x.test>: ${UNKNOWN}`,
    `<u0@x.test>: ${UNKNOWN}\n\nThis is a warning message only.`,
    entry('body@x.test', UNKNOWN),
    withReport(entry('body@x.test', UNKNOWN)).replace(/(--|=)b/g, '$1c'),
  ];
  const recipients = fc
    .array(fc.constantFrom(...REPLIES), { minLength: 1, maxLength: 4 })
    .map((list) => list.map(([reply, reason], index) => ({ address: `u${index}@x.test`, reply, reason })));
  const SHAPES = [
    (notice, heading, body) => asText(`${notice}\n\n${heading}${ORIGINAL}\n\n${body}`),
    (notice, _, body) => `${DAEMON}\n${multipart('mixed', part('text/plain', notice), returned(body))}`,
    (notice, _, body) => `${DAEMON}\n${multipart('mixed', `\n${notice}`, `\n${ORIGINAL}\n\n${body}`)}`,
    (notice, _, body, list) =>
      withReport(
        list.map(({ address }) => entry(address)),
        notice,
        body,
      ),
    (notice, _, body, list) =>
      withReport(
        list.map(({ address, reply }) => entry(address, reply)),
        notice,
        body,
      ).replace('=b', '=lost'),
  ];
  const bounces = fc
    .tuple(
      recipients,
      ...[NOTICES, SHAPES, HEADINGS, BODIES, ['\n', '\r\n']].map((values) => fc.constantFrom(...values)),
    )
    .map(([list, notice, shape, heading, body, lineEnd]) => ({
      list,
      message: shape(notice(list), heading, body, list).replaceAll('\n', lineEnd),
    }));

  test('each recipient is judged by its own words, and the returned body counts for nothing', () => {
    holds(bounces, ({ list, message }) => {
      expect(parseBounce(message).recipients).toMatchObject(
        list.map(({ address, reason }) => ({ address, reason, action: 'failed' })),
      );
      expect(idOf(message)).toBe('m1@home.test');
    });
  });

  test('chunks of any size give the same bounce, and the scanner gives nothing of the returned body', () => {
    holds(bounces, fc.integer({ min: 1, max: 99 }), ({ message }, size) => {
      const scanner = new BounceScanner();
      for (let start = 0; start < message.length; start += size) scanner.push(message.slice(start, start + size));
      const contents = scanner.finish();
      expect(readBounce(parseHeaders(message), contents).recipients).toEqual(parseBounce(message).recipients);
      expect(contents.notice + contents.original + Buffer.from(contents.report ?? [])).not.toMatch(/body@|warning/);
    });
  });
});

test('docs/bounces.md lists the defects of a bounce', () => {
  const page = readFileSync('docs/bounces.md', 'utf8').replace(/ +/g, ' ');
  for (const { code, message } of Object.values(BOUNCE_DEFECTS)) expect(page).toContain(`| \`${code}\` | ${message} |`);
});

test('nothing is taken from the returned body of a bounce that is quoted with ">"', () => {
  const body = '<a@x.test>: delivery failed\n\nFrom: me@x.test\nSubject: Plan\n\n550 <b@x.test>: No such user';
  const { recipients, original } = parseBounce(`From: MAILER-DAEMON@x.test\n\n${body.replace(/^/gm, '> ')}`);
  expect(recipients).toMatchObject([{ address: 'a@x.test', hard: false, diagnostic: 'delivery failed' }]);
  expect(original.get('Subject').text).toBe('Plan');
});

test.each([
  ['a..b@x.test', '"a..b"@x.test'],
  ['a@bücher.example', 'A@xn--bcher-kva.example'],
])('%s was not forwarded to %s', (original, final) => {
  const report = `Original-Recipient: rfc822; ${original}\nFinal-Recipient: rfc822; ${final}\nAction: failed`;
  const { recipients } = parseBounce(`Content-Type: message/delivery-status\n\n${report}`);
  expect(recipients).toMatchObject([{ address: original, finalAddress: original }]);
});
