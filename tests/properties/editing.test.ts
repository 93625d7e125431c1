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

/** Skips a message in which stray CRs leave no safe place for a new field. */
function unlessRefused(message, edit) {
  try {
    return edit(editHeaders(message)).finish();
  } catch (error) {
    fc.pre(!(error instanceof RangeError && /line \d+ .* has a CR/.test(error.message)));
    throw error;
  }
}

test('with no change, or a change undone, the output is the input', () => {
  holds(editable, userText, (message, text) => {
    assert.deepStrictEqual(editHeaders(message).finish(), message);
    assert.deepStrictEqual(
      unlessRefused(message, (editor) => editor.prepend('X-New', text).append('x-new', text).remove('X-NEW')),
      message,
    );
  });
});

test('removing a copy gives the input, and a renamed field keeps its place and its value', () => {
  holds(editable, (message) => {
    const fields = parseHeaders(message).fields.map(({ name, raw }) => [name.toLowerCase(), raw]);
    // A lone CR may hide a field, and a last line without its end gains one.
    fc.pre(!/\r(?!\n)|[^\n]$|^\s/.test(message.toString('latin1')));
    assert.deepStrictEqual(
      editHeaders(message)
        .copy('Subject', 'X-New')
        .remove(/^x-new$/)
        .finish(),
      message,
    );
    const renamed = parseHeaders(editHeaders(message).rename('Subject', 'X-New').finish());
    assert.deepEqual(
      renamed.fields.map(({ name, raw }) => [name.toLowerCase(), raw]),
      fields.map(([name, raw]) => [name === 'subject' ? 'x-new' : name, raw]),
    );
  });
});

test('new fields are read back above any line that is not a field, and the others stay as they were', () => {
  const fieldsOf = ({ fields }) => fields.map(({ name, raw }) => [name, raw]);
  holds(editable, (message) => {
    const block = parseHeaders(unlessRefused(message, (editor) => editor.prepend('X', '1').append('X-Last', '2')));
    const place = block.fields.findIndex(({ name }) => name === 'X-Last');
    assert.deepEqual(
      fieldsOf(block),
      [['X', '1'], ...fieldsOf(parseHeaders(message))].toSpliced(place, 0, ['X-Last', '2']),
    );
    const between = block.raw.slice(block.fields[0].start, block.fields[place].start);
    assert(between.split(/[\r\n]+/).every((line) => /^(?:[ \t]|[!-9;-~]+:|$)/.test(line)));
  });
});

test('prefix adds its text and a space, keeps the bytes of the value, and keeps lines within 998 bytes', () => {
  const value = fc.oneof(
    fc.constantFrom('Plan', '\xcf\xf0\xe8', '=?utf-8?q?Men=C3=BC?=', '=?x-unknown?b?AAAA?= b', 'a\r\n\tb', 'b?= c'),
    fc.integer({ min: 900, max: 989 }).map((length) => 'a'.repeat(length)),
  );
  const tag = userText.map((text) => text.replace(/[\s\p{C}]+/gu, ' ').trim()).filter(Boolean);
  holds(value, tag, fc.boolean(), (old, text, utf8) => {
    const message = Buffer.from(`Subject: ${old}\r\nTo: a@x.test\r\n\r\nbody`, 'latin1');
    const edited = editHeaders(message, { utf8 }).prefix('Subject', text).finish();
    const block = parseHeaders(edited);
    assert.equal(block.get('Subject').text, `${text} ${parseHeaders(message).get('Subject').text}`);
    assert.equal(block.fields.length, 2);
    assert(edited.toString('latin1').endsWith(` ${old}\r\nTo: a@x.test\r\n\r\nbody`));
    assert(!/[^\r\n]{999}/.test(edited.toString('latin1')));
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

const DATE = 'Tue Jun  4 10:00:00 2024';
const separator = fc.constantFrom(
  ...['ann@x.test', '-', 'MAILER-DAEMON', 'ann at x.test ', '@nn @end|ng |rom x@te@t ', '"Ann B"@x.test'].map(
    (sender) => `From ${sender} ${DATE}`,
  ),
  ...[' (+0700)', ' +0200', ' remote from hub'].map((end) => `From ann ${DATE}${end}`),
  'From 18@xxx Tue Jun 04 10:00:00 +0000 2024',
  'From ann Tue, 4 Jun 2024 10:00:00 +0200 (CEST)',
  'From ',
  'From -',
  'From - ',
  'From 123@xxx',
);
const bodyLine = fc.oneof(
  fc.constantFrom('', 'text', 'A: 1', 'From here', `From a ${DATE}`, 'From -', '>From a', '>>From a', '> From a', '>'),
  fc.integer({ min: 1, max: 5000 }).map((length) => 'x'.repeat(length)),
);

test('messages that are joined into an mbox come back one for one, with any separator and chunk size', () =>
  holdsAsync(
    fc.array(fc.tuple(separator, fc.array(bodyLine, { maxLength: 6 })), { maxLength: 5 }),
    fc.constantFrom('\n', '\r\n'),
    fc.oneof(fc.integer({ min: 7, max: 99 }), fc.integer({ min: 100, max: 9000 })),
    async (drafts, lineEnd, size) => {
      const messages = drafts.map(([, body], index) => [`Subject: ${index}`, '', ...body, ''].join(lineEnd));
      const stored = messages.map(
        (message, index) => drafts[index][0] + lineEnd + message.replace(/^>*From /gm, '>$&') + lineEnd,
      );
      const read = (options) => collect(readMbox(chunksOf(Buffer.from(stored.join('')), size), options));
      const summarize = ({ headers, length }) => [headers.get('Subject').text, headers.defects, length];
      const expected = stored.map(({ length }, index) => [`${index}`, [], length]);
      const entries = await read({ messages: true });
      assert.deepEqual(
        entries.map(({ message }) => Buffer.from(message).toString()),
        messages,
      );
      assert.deepEqual(entries.map(summarize), expected);
      assert.deepEqual((await read({})).map(summarize), expected);
    },
  ));
