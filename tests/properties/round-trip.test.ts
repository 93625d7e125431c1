import assert from 'node:assert';
import fc from 'fast-check';
import { decodeWords, formatAddressList, formatHeader, parseAddressList, parseHeaders } from '../../src';
import { anyText, holds, userText } from '../support/arbitraries';
import { hasInvalid } from '../support/results';

const oneLine = (text) => text.replace(/\r\n|[\r\n]/g, ' ');

/** Writes a field, checks its form, and reads it back. */
function roundTrip(name, value, utf8) {
  const written = formatHeader(name, value, { utf8 });
  if (!utf8) assert.match(written, /^[\t\r\n -~]*$/);
  for (const line of written.split('\r\n')) {
    assert(Buffer.byteLength(line) <= 998 && /[^ \t]/.test(line) && !/[\r\n]/.test(line));
    // A longer line is one word, or the field name and one word, or a plain file name.
    assert(
      line.length <= 78 || line.startsWith(' filename="') || !/[^ \t] +[^ \t]/.test(line.replace(/^[\w-]+:/, '')),
      line,
    );
  }
  for (const [word] of written.matchAll(/=\?UTF-8\?[BQ]\?[^?]*\?=/g)) {
    assert(word.length <= 75 && (!decodeWords(word).includes('\ufffd') || JSON.stringify(value).includes('\ufffd')));
  }
  const [header, ...others] = parseHeaders(Buffer.from(written));
  assert(others.length === 0 && !hasInvalid(header));
  return header;
}

const email = fc.constantFrom(
  'ann@example.com',
  'A.b+c@X.test',
  '"a b,\\"c"@x.test',
  'a@[IPv6:::1]',
  '=?a?q?b@x.test',
  'c?=@x.test',
);
const mailbox = fc.record({ name: userText, email });
const group = fc.record({ name: userText, mailboxes: fc.array(mailbox, { maxLength: 2 }) });
const plain = ({ name, email, mailboxes }) =>
  mailboxes ? [oneLine(name), mailboxes.map(plain)] : [oneLine(name), email];

test('any names and groups come back', () => {
  holds(fc.array(fc.oneof(mailbox, group), { minLength: 1, maxLength: 3 }), fc.boolean(), (entries, utf8) => {
    assert.deepEqual(roundTrip('To', entries, utf8).parts.map(plain), entries.map(plain));
    assert.deepEqual(
      parseAddressList(formatAddressList(entries, { utf8 }), { strict: true }).parts.map(plain),
      entries.map(plain),
    );
  });
});

test('any subject comes back', () => {
  holds(userText, fc.boolean(), (text, utf8) => roundTrip('Subject', text, utf8).text === oneLine(text));
});

test('any file name comes back', () => {
  holds(userText, fc.boolean(), (filename, utf8) => {
    const { params } = roundTrip('Content-Disposition', { value: 'attachment', params: { filename, size: 1 } }, utf8);
    assert.deepEqual({ ...params }, { filename: oneLine(filename), size: '1' });
  });
});

test('any keywords and list description come back', () => {
  holds(userText.filter(Boolean), fc.boolean(), (text, utf8) => {
    assert.deepEqual(roundTrip('Keywords', [text, text], utf8).keywords, [oneLine(text), oneLine(text)]);
    assert.equal(roundTrip('List-Id', { id: 'a.x.test', description: text }, utf8).description, oneLine(text));
  });
});

test('any date comes back, with its offset', () => {
  const seconds = fc.integer({ min: 0, max: 2 ** 31 - 1 });
  holds(seconds, fc.integer({ min: -1439, max: 1439 }), (time, offsetMinutes) => {
    const header = roundTrip('Date', { date: new Date(time * 1000), offsetMinutes }, false);
    return header.date.getTime() === time * 1000 && header.offsetMinutes === offsetMinutes;
  });
});

test('any text given as an address is refused, or is written as at most one recipient', () => {
  holds(anyText, fc.boolean(), (text, isString) => {
    let written;
    try {
      written = formatHeader('To', [isString ? text : { email: text }, { email: 'last@x.test' }], { utf8: true });
    } catch (error) {
      return error instanceof RangeError;
    }
    const [header, ...others] = parseHeaders(written);
    return others.length === 0 && header.parts.length === 2 && header.mailboxes.length <= 2 && !hasInvalid(header);
  });
});
