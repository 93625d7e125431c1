import { parseHeaders } from '../../src';
import { findAutomatic, mayAutoReply, parseBounce, parseComplaint } from '../../src/mail';
import { entry, multipart, ORIGINAL, part, returned, withReport } from './bounce-samples';

const feedback = (fields, original = ORIGINAL, subtype = 'report; report-type=feedback-report') =>
  `From: postmaster@x.test\n${multipart(subtype, part('text/plain', 'A complaint.'), part('message/feedback-report', fields), returned('To: body@x.test', original))}`;
const HOTMAIL = `From: staff@hotmail.com\nSubject: complaint about message from 192.0.2.1\n${multipart('mixed', returned('Hello', `X-HmXmrOriginalRecipient: bo@x.test\n${ORIGINAL}`))}`;

test('a feedback report gives its type, its fields and the original', () => {
  const { type, report, original } = parseComplaint(feedback('\nFeedback-Type: Opt-Out (list)\nSource-IP: 192.0.2.1'));
  expect([type, report.get('Source-IP').text, original.get('Message-ID').ids]).toEqual([
    'opt-out',
    '192.0.2.1',
    ['m1@home.test'],
  ]);
});

test.each([
  [
    'Original-Rcpt-To: <a@x.test>\nOriginal-Rcpt-To: b@x.test\nRemoval-Recipient: a@x.test',
    ORIGINAL,
    ['a@x.test', 'b@x.test'],
  ],
  ['Version: 1', ORIGINAL, ['list@x.test']],
  ['Original-Rcpt-To: redacted@x.test', 'To: Bo <bo@x.test>', ['bo@x.test']],
  ['Version: 1', 'To: redacted@x.test', []],
  ['Version: 1', 'To: <Undisclosed Recipients>', []],
])('the recipients for %j and %j', (fields, original, recipients) => {
  expect(parseComplaint(feedback(fields, original))).toMatchObject({ type: 'other', recipients });
});

test("Hotmail's own format is abuse", () => {
  expect(parseComplaint(HOTMAIL)).toMatchObject({ type: 'abuse', recipients: ['bo@x.test'], report: null });
});

test('a report in multipart/mixed is a complaint, and not a bounce', () => {
  const message = feedback('Feedback-Type: abuse', ORIGINAL, 'mixed');
  expect([parseComplaint(message).type, parseBounce(message)]).toEqual(['abuse', null]);
});

test.each([HOTMAIL, feedback('Feedback-Type: abuse')])(
  'a complaint is generated, whatever else it says (%#)',
  (text) => {
    const message = `Return-Path: <>\nList-Id: <a.test>\nX-Failed-Recipients: a@x.test\n${text}`;
    expect([findAutomatic(parseHeaders(message)).kind, parseBounce(message)]).toEqual(['generated', null]);
    expect(mayAutoReply(parseHeaders(text))).toBe(false);
  },
);

test.each([
  ['a bounce', withReport(entry('bo@x.test'))],
  [
    'a forwarded complaint',
    multipart('mixed', part('message/rfc822', feedback('Feedback-Type: abuse').replaceAll('--b', '--c'))),
  ],
  ['a complaint that is forwarded inline', `Subject: Fwd: x\n${feedback('Feedback-Type: abuse', ORIGINAL, 'mixed')}`],
  ['other mail from Hotmail', HOTMAIL.replace('complaint about', 'news about')],
  ["Hotmail's subject from someone else", HOTMAIL.replace('staff@', 'ann@')],
])('%s gives null', (_, message) => expect(parseComplaint(message)).toBeNull());
