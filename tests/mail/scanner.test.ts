import fc from 'fast-check';
import { simpleParser } from 'mailparser';
import { HeaderLimitError, parseHeaders } from '../../src';
import { mayBeBounce } from '../../src/mail/bounces/parse-bounce';
import { BounceScanner, scanMessage } from '../../src/mail/bounces/scanner';
import { holdsAsync } from '../support/arbitraries';

const REPORT = 'Reporting-MTA: dns; a.test\n\nFinal-Recipient: rfc822; zoë@x.test\nAction: failed\nStatus: 5.1.1\n';
const part = (type, content, more = '') => `Content-Type: ${type}\n${more}\n${content}`;
const multipart = (subtype, boundary, ...parts) =>
  part(
    `multipart/${subtype};\n boundary="${boundary}"`,
    `preamble\n${parts.map((text) => `--${boundary}\n${text}\n`).join('')}--${boundary}--\n`,
  );
const TEXT = part('text/plain', 'Sorry.');
const STATUS = part('message/delivery-status', REPORT);
const BOUNCE = multipart('report', 'b', TEXT, STATUS, part('message/rfc822', 'Subject: x\n\nbody'));
const encoded = (encoding, content) =>
  multipart('report', 'b', part('message/global-delivery-status', content, `Content-Transfer-Encoding: ${encoding}\n`));

const toText = (bytes) =>
  bytes &&
  `${Buffer.from(bytes)
    .toString()
    .replace(/\r*\n|\r/g, '\n')
    .trimEnd()}\n`;

function find(message, options?) {
  const headers = parseHeaders(message, options);
  return mayBeBounce(headers) ? toText(scanMessage(headers, message).report) : null;
}

function scan(message, size) {
  const bytes = Buffer.from(message);
  const scanner = new BounceScanner();
  for (let start = 0; start < bytes.length; start += size) scanner.push(bytes.subarray(start, start + size));
  return toText(scanner.finish().report);
}

test.each([
  ['a plain bounce', BOUNCE],
  ['CRLF', BOUNCE.replaceAll('\n', '\r\n')],
  ['CR', BOUNCE.replaceAll('\n', '\r')],
  ['CR CR LF', BOUNCE.replaceAll('\n', '\r\r\n')],
  ['a byte-order mark', `\ufeff${BOUNCE}`],
  ['a type in capitals', BOUNCE.replace('Content-Type: message/delivery', 'CONTENT-TYPE:\n Message/Delivery')],
  ['multipart/mixed', multipart('mixed', 'b', TEXT, STATUS)],
  [
    'nested multiparts before it',
    multipart('report', 'b', multipart('related', 'b1', multipart('alternative', 'b2', TEXT)), STATUS),
  ],
  [
    'an inner multipart that is never closed',
    multipart('report', 'b', multipart('related', 'c', TEXT).replace('--c--', ''), STATUS),
  ],
  ['a list footer around it', multipart('mixed', 'outer', BOUNCE, TEXT)],
  [
    'a returned bounce before it',
    multipart('report', 'a', part('message/rfc822', BOUNCE.replace('zoë', 'old')), STATUS),
  ],
  ['white space around its boundaries', BOUNCE.replace(/^--b$/gm, ' --b \t')],
  ['no blank line above the first boundary', BOUNCE.replace('\npreamble\n', '')],
  ['no closing boundary', BOUNCE.slice(0, BOUNCE.indexOf('5.1.1') + 5)],
  ['no multipart around it', STATUS],
  ['base64', encoded('BASE64', Buffer.from(REPORT).toString('base64').replace(/.{50}/g, '$&\n'))],
  ['quoted-printable', encoded('quoted-printable', REPORT.replace('ë', '=C3= \n=ab'))],
])('finds the report in a message with %s', (_, message) => {
  expect([find(message), find(Buffer.from(message)), scan(message, 1), scan(message, 1000)]).toEqual(
    Array(4).fill(REPORT),
  );
});

test.each([
  ['a forwarded bounce', multipart('mixed', 'a', TEXT, part('message/rfc822', BOUNCE))],
  ['a bounce in a digest', multipart('digest', 'a', `\n${BOUNCE}`)],
  ['a bounce that is quoted in text', part('text/plain', BOUNCE)],
  ['a bounce that is quoted in a text part', multipart('mixed', 'bb', part('text/plain', BOUNCE))],
  ['a report after the closing boundary', `${multipart('report', 'b', TEXT)}--b\n${STATUS}`],
  ['a read receipt', multipart('report', 'b', part('message/disposition-notification', REPORT))],
  ['no body', 'Content-Type: multipart/report; boundary=b\n'],
])('finds no report in a message with %s', (_, message) => {
  expect([find(message), scan(message, 7)]).toEqual([null, null]);
});

test('reads UTF-16, and the body below a pasted header', () => {
  expect(find(Buffer.from(`\ufeff${BOUNCE}`, 'utf16le'))).toBe(REPORT);
  expect(find(`\n\n${BOUNCE.replace('\n boundary', '\nboundary')}`, { pasted: true })).toBe(REPORT);
});

test('a long part is skipped, and a report that is too long throws', () => {
  const long = 'x'.repeat(3_000_000);
  expect(find(multipart('report', 'b', part('text/plain', long), STATUS))).toBe(REPORT);
  expect(() => find(multipart('report', 'b', STATUS + long))).toThrow(HeaderLimitError);
});

test('the scan finds the first report that mailparser finds, at any chunk size', async () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('text', 'report', 'attached'),
      fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
    ),
  }));
  // Each boundary is the start of the boundaries inside it.
  const write = (node, path) =>
    ({
      text: part('text/plain', `--${path}x\n${STATUS}`),
      report: part('message/delivery-status', `Final-Recipient: rfc822; ${path}@x.test\n`),
      attached: part('message/rfc822', BOUNCE, 'Content-Disposition: attachment\n'),
    })[typeof node === 'string' && node] ??
    multipart('mixed', path, ...node.map((child, index) => write(child, path + index)));
  await holdsAsync(tree, fc.integer({ min: 1, max: 200 }), fc.boolean(), async (node, size, isCrlf) => {
    const message = write([node], 'p').replaceAll('\n', isCrlf ? '\r\n' : '\n');
    const { attachments } = await simpleParser(message, { keepDeliveryStatus: true });
    const report = attachments.find(({ contentType }) => contentType === 'message/delivery-status');
    expect(scan(message, size)).toBe(toText(report?.content ?? null));
  });
});
