import fc from 'fast-check';
import { bounceReason } from '../../src/mail';
import { holds } from '../support/arbitraries';

const REPLIES = {
  'no-mailbox': [
    '5.1.1',
    '550 No such user here',
    '450 4.1.1 <bo@x.test>: Recipient address rejected: User unknown',
    '550 5.7.1 Invalid recipient',
    '550 5.2.1 bo@x.test... User unknown',
    "554 This user doesn't have a x.test account",
    '551 5.1.6 Gone away',
    '550 Requested action not taken: mailbox unavailable',
    '550 5.4.1 Recipient address rejected: Access denied',
    '550 5.4.1 [bo@x.test]: Recipient address rejected: Access denied',
    '550-5.1.1 The account that you tried to reach does 550-5.1.1 not exist',
    'after MAIL FROM:<a@x.test> and RCPT TO:<bo@x.test>: 550 User unknown',
    '550 Utilisateur inconnu',
    '550 5.1.10 RESOLVER.ADR.RecipientNotFound',
    '550 5.1.1 Recipient rejected',
    '550 User unknown, check your address book',
    '250 Sender ok, RCPT TO: 550 User unknown',
  ],
  'no-domain': [
    '5.1.2',
    'Host or domain name not found',
    '556 Domain x.test does not accept mail',
    'Unrouteable address',
  ],
  disabled: ['5.2.1', '550 5.1.1 This account has been disabled'],
  full: ['4.2.2', '550 5.1.1 Over quota', '550 User unknown, or the mailbox is full'],
  'too-large': ['5.3.4', '552 Message size exceeds the limit'],
  authentication: ['5.7.26', '550 SPF check failed', '450 Client host rejected: cannot find your hostname'],
  refused: [
    '5.7.1',
    '550 5.1.1 Your IP is on a blocklist',
    '550 5.4.1 Relay access denied',
    '554 5.7.1 Recipient address rejected: Access denied',
    '550 5.7.1 Mailbox unavailable',
    '550 Mailbox unavailable: blocked',
    '550 5.1.0 Sender address rejected: User unknown',
    '553 5.1.8 Domain not found',
    '550 5.7.1 Unknown host',
    '504 Helo command rejected: Host not found',
    '550 User unknown (in reply to MAIL FROM command)',
    '535 Invalid user name or password',
    '535 Invalid user',
    '550 Recipient unknown or blocked',
    '550 5.1.1 Stopped by our policy',
    '550-Verification failed for <a@x.test> 550 No such user',
    '550 Your address is unknown',
    '550 Connecting host not found',
    '501 5.5.4 Invalid domain name',
    'Greeting failed: 554 Unknown host',
    '550 Invalid address in Cc',
    '550 At least one unknown recipient',
    "5.1.0 - Unknown address error 550-'5.7.1 Go away'",
  ],
  unreachable: [
    '4.4.7',
    '554 Hop count exceeded',
    'Host or domain name not found: Host not found, try again',
    'Domain not found: SERVFAIL',
    '550 Too many invalid recipients',
    '451 4.4.3 Host not found',
    '554 5.4.4 Domain lookup failed',
    '451 Unknown recipient, greylisted',
    '450 4.1.1 Unverified address: Connection timed out',
    '451 Could not find user, the database is down',
    '550 Mailbox temporarily unavailable',
  ],
};

test.each(Object.entries(REPLIES).flatMap(([reason, texts]) => texts.map((text) => [text, reason])))(
  '%j is %s',
  (text, reason) => expect(bounceReason(text)).toBe(reason),
);

test.each([
  '',
  '550 No',
  '5.0.0',
  '550 <bo@x.test>: Recipient address rejected',
  '450 Requested mail action not taken: mailbox unavailable',
  'Perhaps the account does not exist',
  'This usually means that the user is unknown',
  '550 Invalid IP address',
  '550 Mailbox database not found',
  '554 No valid recipients',
  '550 Postbox 5.1.1 says no',
  '550 version: 5.1.1',
  '550 No (5.1.1.9)',
])('%j gives no reason', (text) => expect(bounceReason(text)).toBeNull());

test('an address, a host name or a URL never changes the reason', () => {
  const word = fc.constantFrom('spam', 'user-unknown', 'quota', 'dmarc', 'no.such.user', 'timeout', 'helo', 'sender');
  const name = fc
    .tuple(word, fc.nat(3))
    .map(([w, form]) => [`<${w}@x.test>`, `${w}.test`, `https://x.test/${w}`, `${w}[192.0.2.1]`][form]);
  holds(fc.constantFrom('550 No', ...Object.values(REPLIES).flat()), name, (text, added) => {
    expect(bounceReason(`${text} ; ${added}`)).toBe(bounceReason(text));
  });
});

test('a text that is not a string is refused', () => {
  expect(() => bounceReason(undefined)).toThrow('text must be a string');
});
