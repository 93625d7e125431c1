import { answerOn, told } from './support';

const recipient = (name, action, ...fields) =>
  [`Final-Recipient: rfc822; ${name}@b.test`, `Action: ${action}`, ...fields].join('\n');
const report = (...recipients) => ['Reporting-MTA: dns; a.test', ...recipients].join('\n\n');
const bounce = (...recipients) => told(answerOn('bounce', [], report(...recipients)));

test("it gives the recipient, the action, the status and the server's words", () => {
  const fields = ['Status: 5.1.1', 'Remote-MTA: dns; mx.b.test', 'Diagnostic-Code: smtp; 550 No such\n    user (x)'];
  expect(bounce(recipient('bo', 'failed', ...fields))).toEqual([
    'bounced',
    'According to a.test, the message bounced.',
    'Delivery to bo@b.test failed.',
    'The status is 5.1.1.',
    'The server\'s words, on delivery to mx.b.test: "550 No such user (x)"',
  ]);
});

test("a status is explained where the server's words are missing", () => {
  expect(bounce(recipient('bo', 'failed', 'Status: 5.2.2')).at(-1)).toBe(
    'The status is 5.2.2, the code for "the mailbox is full".',
  );
});

test.each([
  [['delayed'], 'not-bounced', 'This is not a bounce. According to a.test, the message is delayed.'],
  [['delivered', 'relayed'], 'not-bounced', 'This is not a bounce. According to a.test, no delivery failed.'],
  [['delayed', 'failed'], 'bounced', 'According to a.test, the message bounced for 1 of 2 recipients.'],
  [['expired'], 'unknown', 'The report does not say in standard words whether the message bounced.'],
])('the actions %j', (actions, outcome, summary) => {
  expect(bounce(...actions.map((action, index) => recipient(index, action))).slice(0, 2)).toEqual([outcome, summary]);
});

test('a report with no recipient gives no answer', () => {
  expect(bounce()).toBeUndefined();
});

test("a report's hops are not passed off as those of the delayed message", () => {
  const fields = ['Received: by a.test; 4 Jun 2024 10:00:01 +0000', 'Date: 4 Jun 2024 10:00:00 +0000'];
  expect(answerOn('delay', fields, report(recipient('bo', 'delayed'))).summary.text).toMatch(
    /^The report itself took 1 s/,
  );
});
