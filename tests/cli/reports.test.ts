// How the answers and a bounce's report reach the output. The answers' wording is tested with the answers.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { holdsAsync } from '../support/arbitraries';
import { createWorkspace, mboxEntry, runHere } from './support';

const { start } = createWorkspace();
const BOUNCE = readFileSync('examples/bounce.eml', 'utf8');
const ROUTED = [
  'Authentication-Results: c.test; spf=pass smtp.mailfrom=a.test; dkim=none',
  'Received: from b.test by c.test with ESMTPS (TLS1.3); 4 Jun 2024 10:04 +0000',
  'Received: from a.test (192.0.2.1) by b.test; 4 Jun 2024 10:00:42 +0000',
  'Date: 4 Jun 2024 10:00 +0000',
].join('\n');

const bounceFor = (address) => BOUNCE.replace('rfc822; bo@example.com', `rfc822; ${address}`);

/** For each line of JSON, the recipient that its bounce answer names, or else that answer's outcome. */
function listBounced(stdout) {
  const answers = stdout.match(/.+/g).map((line) => JSON.parse(line).answers.find(({ topic }) => topic === 'bounce'));
  return answers.map((answer) =>
    answer ? (/[\w.]+@[\w.]*\w/.exec(JSON.stringify(answer))?.[0] ?? answer.outcome) : null,
  );
}

test('--trace prints the answers, then the hops, then the verdicts', async () => {
  expect((await runHere(['--trace'], ROUTED)).stdout).toMatch(/delayed\?[^]*Hops[^]*192\.0\.2\.1[^]*spf=pass/);
});

test("--trace wraps the block's defects to 80 columns", async () => {
  const junk = 'y'.repeat(60);
  const { stdout } = await runHere(['--trace'], `${ROUTED}\n${junk}`);
  expect(stdout).toContain(`[not-a-field]:\n  ${junk}\n`);
  expect(stdout).not.toMatch(/.{81}/);
});

test('--trace --json has answers, and --json alone has none', async () => {
  expect(JSON.parse((await runHere(['--trace', '--json'], ROUTED)).stdout)).toMatchObject({
    hops: [{ delaySeconds: 42 }, {}],
    verdicts: [{ server: 'c.test' }],
    answers: expect.arrayContaining([expect.objectContaining({ topic: 'delay' })]),
  });
  expect(Object.keys(JSON.parse((await runHere(['--json'], ROUTED)).stdout))).toEqual(['source', 'fields', 'defects']);
});

test.each([
  ['a message', [], BOUNCE],
  ['UTF-16', [], Buffer.from(`\ufeff${BOUNCE}`, 'utf16le')],
  ['a paste', ['--pasted'], `Note: see below\n\n${BOUNCE}`],
  ['a double-spaced paste', ['--pasted'], BOUNCE.replaceAll('\n', '\n\n')],
  ['a quoted paste', [], BOUNCE.replace(/^/gm, '> ')],
  ['--header', ['--header', BOUNCE], ''],
  ['the first message of an mbox', [], mboxEntry(BOUNCE) + mboxEntry(bounceFor('other@x.test'))],
])('the report is found in %s', async (_, args, input) => {
  for (const chunkSize of [7, 65_536])
    expect(listBounced((await runHere(['--trace', '--json', ...args], input, chunkSize)).stdout)).toEqual([
      'bo@example.com',
    ]);
});

test('each message of an mbox gets its own report, at any chunk size', async () => {
  const kinds = fc.array(fc.constantFrom('whole', 'unclosed', 'unmarked', 'text', 'cut off', 'plain'), {
    minLength: 1,
    maxLength: 4,
  });
  await holdsAsync(kinds, fc.integer({ min: 20, max: 3000 }), async (list, chunkSize) => {
    const messages = list.map((kind, index) => {
      const whole = bounceFor(`n${index}@x.test`);
      const unclosed = whole.slice(0, whole.indexOf('Remote-MTA'));
      // The plain message has a bounce's parts, but no Content-Type that makes them parts.
      const plain = whole.replace(/^[^]*?\n\n/, 'From: ann@x.test\n\n');
      const unmarked = whole
        .replace(/^[^]*?report;/, 'Content-Type: multipart/mixed;')
        .replaceAll('delivery-status', 'Delivery-Status');
      const text = `From: MAILER-DAEMON@x.test\n\nCould not deliver to n${index}@x.test.`;
      return { whole, unclosed, unmarked, text, 'cut off': whole.slice(0, whole.indexOf('Your message')), plain }[kind];
    });
    const args = ['--mbox', '--trace', '--json', '--field', 'none'];
    expect(listBounced((await runHere(args, messages.map(mboxEntry).join(''), chunkSize)).stdout)).toEqual(
      list.map((kind, index) => (kind === 'plain' ? null : kind === 'cut off' ? 'unknown' : `n${index}@x.test`)),
    );
  });
});

test('a report below a long attachment is found in an mbox', async () => {
  const attachment = `--report\nContent-Type: image/png\n\n${'x'.repeat(75).concat('\n').repeat(20_000)}`;
  const message = BOUNCE.replace(/^[^]*?\n\n/, `Content-Type: multipart/mixed; boundary=report\n\n${attachment}`);
  expect(listBounced((await runHere(['--mbox', '--trace', '--json'], mboxEntry(message))).stdout)).toEqual([
    'bo@example.com',
  ]);
});

test('a report that is too long gets a warning, and the next message is still read', async () => {
  const box = mboxEntry(bounceFor('x'.repeat(2_200_000))) + mboxEntry(BOUNCE);
  const { stdout, stderr } = await runHere(['--mbox', '--trace', '--json'], box);
  expect(listBounced(stdout)).toEqual(['unknown', 'bo@example.com']);
  expect(stderr).toContain('message #1: the delivery report is too long');
});

test.each([
  ['a message', [], BOUNCE],
  ['a paste', ['--pasted'], BOUNCE],
  ['an mbox', [], mboxEntry(BOUNCE) + mboxEntry('Subject: at noon')],
  ['a message with no blank line above its first part', [], BOUNCE.replace('\n\n--report', '\n--report')],
])('--html embeds the bounce answer of %s, and no other text of the body', (_, args, input) => {
  const { stdout } = start(['--html', ...args], input);
  const [head, answer] = /data-message="(.*?)" data-bounce="(.*?)"/
    .exec(stdout)
    .slice(1)
    .map((base64) => Buffer.from(base64, 'base64').toString());
  expect(head).toMatch(/boundary="report"\s*$/);
  expect(answer).toContain('550 5.1.1 No such user here');
  expect(head + answer + stdout).not.toMatch(/could not be delivered to|Lunch|at noon|10:00:02/);
});

test("--html embeds the server's words from a text bounce, and nothing of the returned message", () => {
  const message = `From: MAILER-DAEMON@x.test

Hello from the server.

Your message "Salary review" to bo@x.test failed: 550 No such user

--- Original message ---
Subject: Salary review
Message-ID: <secret@x.test>

Keep this quiet.`;
  const { stdout } = start(['--html'], message);
  const embedded = /data-message="(.*?)" data-bounce="(.*?)"/.exec(stdout).slice(1).map(atob).join();
  expect(embedded).toContain('550 No such user');
  expect(embedded + stdout).not.toMatch(/Hello from|Salary|secret@|this quiet/);
});
