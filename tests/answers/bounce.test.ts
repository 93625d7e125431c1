import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseBounce } from '../../src/mail';
import { holds, mutated } from '../support/arbitraries';
import { answerOn, bounceIn, told } from './support';

const DAEMON = 'From: MAILER-DAEMON@a.test';
const POSTMASTER = 'From: postmaster@a.test';
const REPORT_TYPE = 'Content-Type: multipart/report; report-type=delivery-status; boundary=b';
const MIXED = 'Content-Type: multipart/mixed; boundary=b';
const ASK_FOR_BODY = 'To learn the reason, give the whole message and not only its header.';

const recipient = (name, action, ...fields) =>
  [`Final-Recipient: rfc822; ${name}@b.test`, `Action: ${action}`, ...fields].join('\n');
const reportPart = (...recipients) =>
  ['--b\nContent-Type: message/delivery-status', 'Reporting-MTA: dns; a.test', ...recipients, '--b--'].join('\n\n');
const report = (...recipients) => `${REPORT_TYPE}\n\n${reportPart(...recipients)}`;
const notice = (text, header = DAEMON) => `${header}\n\n${text}`;
const refusal = (words) => notice(`Your message could not be delivered.\n\n<bo@b.test>: ${words}`);
const tell = (message) => told(bounceIn(message));
const cited = (message) => {
  const { summary, details } = bounceIn(message);
  return [summary, ...details].map(({ fields }) => fields.map(({ name, index }) => `${name} ${index}`).join());
};

test("a report gives the recipient, the reason, the next step and the server's words", () => {
  const fields = ['Status: 5.1.1', 'Remote-MTA: dns; mx.b.test', 'Diagnostic-Code: smtp; 550 No such\n    user (x)'];
  expect(tell(report(recipient('bo', 'failed', ...fields)))).toEqual([
    'bounced',
    'According to a.test, the message bounced.',
    'Delivery to bo@b.test failed.',
    'The mailbox does not exist, or has moved. Check the spelling of the address.',
    'The server\'s words, on delivery to mx.b.test: "550 No such user (x)"',
    'The status is 5.1.1.',
  ]);
});

test('so does a bounce that has only text', () => {
  expect(tell(refusal('552 5.2.2 Over quota'))).toEqual([
    'bounced',
    "According to the server's notice, the message bounced.",
    'Delivery to bo@b.test failed.',
    'The mailbox is full. Wait and send it again, or tell the recipient in another way.',
    'The server\'s words: "552 5.2.2 Over quota"',
  ]);
  expect(cited(refusal('552 Over quota'))).toEqual(['From 0', 'Body null', 'Body null', 'Body null']);
});

test.each([
  ['5.1.1', /mailbox does not exist.* Check the spelling of the address\.$/],
  ['5.1.2', /domain does not exist.* Check the spelling after the @/],
  ['5.2.1', /switched off\. Ask the recipient/],
  ['5.2.2', /full\. Wait/],
  ['5.3.4', /too large\. Send a smaller file/],
  ['5.7.26', /DMARC.* your own mail administrator/],
  ['5.7.1', /refused.* your own mail administrator/],
  ['4.4.1', /could not be reached.* Wait/],
  ['5.0.0', /^The reason is unknown\..* your own mail administrator/],
])('the status %s alone gives a reason and a next step', (status, wording) => {
  expect(tell(report(recipient('bo', 'failed', `Status: ${status}`))).slice(3)).toEqual([
    expect.stringMatching(wording),
    `The status is ${status}.`,
  ]);
});

test('it names the address that was written to, and the final one', () => {
  const alias = (name, words) =>
    `Original-Recipient: rfc822; ${name}@c.test\n${recipient('bo', 'failed', `Diagnostic-Code: smtp; ${words}`)}`;
  expect(tell(report(alias('ann', '550 No such user'), alias('cy', '552 Over quota'))).slice(2)).toEqual([
    'Delivery to ann@c.test failed. The final address is bo@b.test.',
    expect.stringMatching(/If it is right, the forwarding is at fault\.$/),
    'The server\'s words: "550 No such user"',
    'Delivery to cy@c.test failed. The final address is bo@b.test.',
    expect.stringMatching(/in another way\.$/),
    'The server\'s words: "552 Over quota"',
  ]);
});

test.each([
  [['delayed'], 'not-bounced', 'This is not a bounce. According to a.test, the message is delayed.'],
  [['delivered', 'relayed'], 'not-bounced', 'This is not a bounce. According to a.test, no delivery failed.'],
  [['delayed', 'failed'], 'bounced', 'According to a.test, the message bounced for 1 of 2 recipients.'],
  [['delivered', 'failed'], 'bounced', 'According to a.test, the message bounced for 1 of 2 recipients.'],
  [['expired'], 'unknown', 'The report does not say in standard words whether the message bounced.'],
  [['expired\nDiagnostic-Code: smtp; 552 Over quota'], 'bounced', 'According to a.test, the message bounced.'],
  [['expired\nStatus: 5.0.0'], 'bounced', 'According to a.test, the message bounced.'],
])('the actions %j', (actions, outcome, summary) => {
  const lines = tell(report(...actions.map((action, index) => recipient(index, action))));
  expect(lines.slice(0, 2)).toEqual([outcome, summary]);
  for (const index of actions.keys()) expect(lines.join()).toContain(`${index}@b.test`);
});

test('after a delay, the next step is to wait', () => {
  const late = notice('This is only a warning. Delivery to bo@b.test is delayed: 452 4.2.2 Mailbox full');
  expect(tell(late)).toEqual([
    'not-bounced',
    "This is not a bounce. According to the server's notice, the message is delayed.",
    'Delivery to bo@b.test is delayed, and the server will try again.',
    'The mailbox is full. Wait, and do not send it again yet.',
    expect.stringContaining('452 4.2.2'),
  ]);
});

test('a failure without an address is still explained', () => {
  expect(tell(report('Action: failed\nStatus: 5.2.2')).slice(0, 4)).toEqual([
    'bounced',
    'According to a.test, the message bounced.',
    'Delivery to an unnamed recipient failed.',
    expect.stringContaining('full'),
  ]);
});

test.each([DAEMON, REPORT_TYPE, `${POSTMASTER}\n${REPORT_TYPE}`])(
  'the header %j asks for the whole message',
  (header) => {
    for (const end of ['', '\n\n \n'])
      expect(tell(header + end)).toEqual([
        'unknown',
        'This is a bounce or a similar notice, but its body is missing.',
        ASK_FOR_BODY,
      ]);
  },
);

test('X-Failed-Recipients names the recipient without a body', () => {
  const header = `${DAEMON}\nX-Failed-Recipients: bo@b.test`;
  expect(tell(header)).toEqual(['bounced', expect.any(String), 'Delivery to bo@b.test failed.', ASK_FOR_BODY]);
  expect(cited(header)[1]).toBe('X-Failed-Recipients 1');
});

test.each([report(), notice('Something went wrong.')])('a bounce that names nobody says so: %j', (message) => {
  expect(tell(message).slice(0, 2)).toEqual([
    'unknown',
    'This is a bounce or a similar notice, but no failed recipient was found in it.',
  ]);
});

test.each([
  POSTMASTER,
  notice('We move to a new server on Monday.', POSTMASTER),
  notice('Call me.', `${POSTMASTER}\nSubject: Your mail delivery failure`),
  notice('Call me.', 'Return-Path: <>\nFrom: ann@a.test'),
  notice('Hi Ann, your mail could not be delivered to bo@b.test last week.', POSTMASTER),
])('mail that a person may have written only may be a bounce: %j', (message) => {
  expect(tell(message).slice(0, 2)).toEqual(['unknown', expect.stringMatching(/^This may be a bounce/)]);
});

test.each([
  notice('Could not deliver to bo@b.test: 550 No such user', POSTMASTER),
  notice('Could not deliver to bo@b.test.', `${POSTMASTER}\nSubject: Undeliverable: Lunch`),
])("a postmaster's notice with a code or a bounce's subject is a bounce: %j", (message) => {
  expect(tell(message)[0]).toBe('bounced');
});

const FEEDBACK = '--b\nContent-Type: message/feedback-report\n\nFeedback-Type: abuse\n\n--b--';

test.each([
  ['ordinary mail', notice('Could not deliver to bo@b.test: 550 No such user', 'From: ann@a.test')],
  ['a complaint', notice(FEEDBACK, `${DAEMON}\n${REPORT_TYPE.replace('delivery-status', 'feedback-report')}`)],
  [
    "Hotmail's complaint",
    `From: staff@hotmail.com\nSubject: complaint about message from 192.0.2.1\n${report(recipient('bo', 'failed'))}`,
  ],
  [
    'an attached bounce',
    notice(
      `--b\nContent-Type: message/rfc822\n\n${report(recipient('bo', 'failed')).replaceAll(/\bb\b/g, 'c')}\n--b--`,
      MIXED,
    ),
  ],
])('%s gets no answer', (_, message) => {
  expect(bounceIn(message)).toBeNull();
});

test.each([
  [notice(FEEDBACK, `${DAEMON}\n${MIXED}`), /complaint/],
  [notice(recipient('bo', 'delivered')), /no delivery failed/],
])('the body may show that a daemon has not sent a bounce: %j', (message, wording) => {
  expect(tell(message)).toEqual(['not-bounced', expect.stringMatching(wording)]);
});

test("a report that is forwarded inline is read, without the forwarder's text", () => {
  const body = `--b\n\nIs the mailbox of bo@b.test full?\n${reportPart(recipient('bo', 'failed'))}`;
  expect(tell(notice(body, `From: ann@a.test\nSubject: Fwd: Returned mail\n${MIXED}`))).toEqual([
    'bounced',
    'According to a.test, the message bounced.',
    'Delivery to bo@b.test failed.',
    expect.stringMatching(/^The reason is unknown/),
  ]);
});

// parseBounce drops the first two forms itself. The answer must hide the others.
test.each([
  ['Your message\n  Subject: Pay rise\ncould not be delivered to bo@b.test: 550 No such user', false],
  ['Your message with the subject "Pay rise" could not be delivered to bo@b.test: 550 No such user', false],
  ['Your message "Pay rise" could not be delivered to bo@b.test: 550 No such user', true],
  ["Your message titled 'Pay rise' could not be delivered to bo@b.test: 550 No such user, it's gone", true],
  ['Could not deliver to bo@b.test: 550 No such user\nThe message subject was: Pay rise', true],
  [
    'Could not deliver Pay\n rise to bo@b.test: 550 No such user\n\n--- Original message ---\nSubject: Pay  rise\n',
    true,
  ],
])('the returned subject is left out of %j', (text, isInDiagnostic) => {
  expect(parseBounce(notice(text)).recipients[0].diagnostic.includes('Pay rise')).toBe(isInDiagnostic);
  expect(tell(notice(text)).at(-1)).toMatch(/bo@b\.test: 550 No such user/);
  expect(JSON.stringify(bounceIn(notice(text)))).not.toMatch(/Pay|rise/);
});

test('a body that is quoted with ">" is read without its returned message', () => {
  const [, header, body] = /^([^]*?)\n\n([^]*)/.exec(readFileSync('examples/bounce.eml', 'utf8'));
  expect(tell(notice(body.replace(/^/gm, '> '), header)).at(-1)).toMatch(/: "550 5\.1\.1 No such user here"$/);
  expect(tell(notice('> Could not deliver to bo@b.test: 550 No such user\n\nFixed now.', POSTMASTER))[0]).toBe(
    'unknown',
  );
});

test("a report's Diagnostic-Code is quoted whole, even if it resembles the subject", () => {
  const returned = '--b\nContent-Type: message/rfc822\n\nSubject: quota\n\n--b--';
  const message = report(recipient('bo', 'failed', 'Diagnostic-Code: smtp; 552 Over quota')).replace('--b--', returned);
  expect(tell(message).at(-1)).toContain('"552 Over quota"');
});

test('a short subject leaves words and addresses whole', () => {
  const message = `${refusal('550 The latest test@b.test is unknown at b.test')}\n\n--- Original message ---\nSubject: test\n`;
  expect(tell(message).at(-1)).toContain('latest test@b.test is unknown at b.test');
});

test.each([[[DAEMON]], [[POSTMASTER]], [[refusal('550 No')]], [[report(recipient('bo', 'delayed'))]]])(
  'the hops of %j are not passed off as those of the returned message',
  (lines) => {
    const fields = ['Received: by a.test; 4 Jun 2024 10:00:01 +0000', 'Date: 4 Jun 2024 10:00:00 +0000'];
    expect(answerOn('delay', [...fields, ...lines]).summary.text).toMatch(/^The report itself took 1 s/);
  },
);

test('whatever parseBounce reads gets an answer, which names each recipient', () => {
  const samples = [refusal('550 No such user'), report(recipient('bo', 'failed'), recipient('cy', 'delayed'))];
  holds(fc.oneof(mutated(samples), fc.constantFrom(...samples)), (text) => {
    const message = text.trimStart();
    const bounce = parseBounce(message);
    if (bounce?.recipients.length)
      for (const { address } of bounce.recipients) expect(tell(message).join()).toContain(address);
    else if (bounce && !bounce.report) expect(tell(message)[0]).toBe('unknown');
  });
});
