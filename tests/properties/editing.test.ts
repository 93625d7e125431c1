import assert from 'node:assert';
import fc from 'fast-check';
import { editHeaders, parseHeaders, readHeaders, readMbox } from '../../src';
import { anyMessage, holds, holdsAsync, userText } from '../support/arbitraries';
import { chunksOf, collect } from '../support/streams';

// Bytes with NULs at the start could pass for UTF-16, which the editor refuses.
const editable = fc.oneof(
  anyMessage,
  anyMessage
    .map((text) => Buffer.from(text, 'latin1'))
    .filter((bytes) => !bytes.subarray(0, 4).includes(0) && bytes[0] !== 0xff && bytes[0] !== 0xfe),
);

test('with no change, or a change undone, the output is the input', () => {
  holds(editable, userText, (message, text) => {
    assert.deepStrictEqual(editHeaders(message).finish(), message);
    assert.deepStrictEqual(
      editHeaders(message).prepend('X-New', text).append('x-new', text).remove('X-NEW').finish(),
      message,
    );
  });
});

test('new fields are read back, and the others stay as they were', () => {
  const fieldsOf = (message) => parseHeaders(message).fields.map(({ name, raw }) => [name, raw]);
  holds(editable, (message) => {
    assert.deepEqual(fieldsOf(editHeaders(message).prepend('X', '1').append('Y', '2').finish()), [
      ['X', '1'],
      ...fieldsOf(message),
      ['Y', '2'],
    ]);
  });
});

test('wherever the chunks are cut, readHeaders agrees with parseHeaders and loses no byte', () =>
  holdsAsync(
    anyMessage,
    fc.constantFrom('utf8', 'utf16le'),
    fc.integer({ min: 1, max: 9 }),
    async (text, encoding, size) => {
      const bytes = Buffer.from(encoding === 'utf8' ? text : `\ufeff${text}`, encoding);
      const { headers, head, body } = await readHeaders(chunksOf(bytes, size));
      const whole = parseHeaders(bytes);
      assert.deepEqual(
        [headers.raw, headers.bodyOffset, head.length],
        [whole.raw, whole.bodyOffset, whole.bodyOffset ?? bytes.length],
      );
      assert.deepEqual(Buffer.concat([head, ...(await collect(body))]), bytes);
    },
  ));

test('wherever the chunks are cut, the entries of an mbox are the same and fill it', () =>
  holdsAsync(fc.array(anyMessage), fc.integer({ min: 1, max: 700 }), async (texts, size) => {
    const bytes = Buffer.from(
      ['', ...texts].map((text) => `From a Tue Jun  4 10:00:00 2024\nA: 1\n${text}\n`).join(''),
    );
    const read = async (chunk) =>
      (await collect(readMbox(chunksOf(bytes, chunk)))).map(({ headers, offset, length }) => [
        offset,
        length,
        headers.raw,
      ]);
    const entries = await read(size);
    assert.deepEqual(entries, await read(bytes.length));
    assert(
      entries.length > texts.length &&
        entries.every(([offset, length], index) => offset + length === (entries[index + 1]?.[0] ?? bytes.length)),
    );
  }));
