import { Readable } from 'node:stream';
import { HeaderLimitError, readHeaders, readMbox } from '../../src';
import { chunksOf, collect } from '../support/streams';
import { codesOf } from '../support/results';

describe('readHeaders', () => {
  const MESSAGE = 'Subject: é\r\n\r\nbody';

  test.each([
    ['a Node stream', () => Readable.from([Buffer.from(MESSAGE)])],
    ['a Blob', () => new Blob([MESSAGE])],
    ['a web stream', () => new Blob([MESSAGE]).stream()],
  ])('reads %s', async (_, open) => {
    const { headers, head, body } = await readHeaders(open());
    expect([headers.get('Subject').text, head.length, Buffer.concat(await collect(body)).toString()]).toEqual([
      'é',
      15,
      'body',
    ]);
  });

  test('reads no further than it is asked to, and releases the source when the body is left', async () => {
    const log = [];
    async function* source() {
      try {
        for (const text of ['A: 1\r', '\n\r', '\n', 'a', 'b']) {
          yield Buffer.from(text);
          log.push(text);
        }
      } finally {
        log.push('released');
      }
    }
    const { body } = await readHeaders(source());
    expect(log).toHaveLength(2);
    await body.return();
    expect(log.slice(2)).toEqual(['released']);
  });

  test('refuses a header as soon as it passes maxLength, and releases the source', async () => {
    let count = 0;
    const cancel = jest.fn();
    const endless = new ReadableStream(
      { pull: (controller) => controller.enqueue(Buffer.from(`${count++ % 10}`)), cancel },
      { highWaterMark: 0 },
    );
    await expect(readHeaders(endless, { maxLength: 20 })).rejects.toThrow(HeaderLimitError);
    expect([count, cancel.mock.calls.length]).toEqual([21, 1]);
  });

  test("a source's error reaches the caller, in the header and in the body", async () => {
    async function* failing(text) {
      yield Buffer.from(text);
      throw new Error('lost');
    }
    await expect(readHeaders(failing('A: 1'))).rejects.toThrow('lost');
    await expect(collect((await readHeaders(failing('A: 1\n\n'))).body)).rejects.toThrow('lost');
  });

  test('says what is wrong with a source', async () => {
    await expect(readHeaders('A: 1')).rejects.toThrow('source must be');
    await expect(readHeaders(Readable.from(['A: 1']))).rejects.toThrow('encoding');
  });
});

describe('readMbox', () => {
  const read = (text, size = 7, options?) => collect(readMbox(chunksOf(Buffer.from(text), size), options));
  const FROM = 'From a@x.test Tue Jun  4 10:00:00 2024\n';
  const BODY = `From here on\nNote: text\n\n${FROM}no field\n>${FROM}A: quoted\nFrom the log of Tue Jun  4 10:00:00 2024\nError: 1\n`;

  test.each([
    'From - Tue Jun 04 10:00:00 2024',
    'From 1801234567@xxx Tue Jun 04 10:00:00 +0000 2024',
    'From ann at example.com  Tue Jun  4 10:00:00 2024',
    'From 1a2b3c4d Mon Sep 17 00:00:00 2001',
    'From ',
  ])('splits at %j, with LF or CRLF, and not at other From lines', async (separator) => {
    for (const lineEnd of ['\n', '\r\n']) {
      const message = `${separator}\nX-Mozilla-Status: é\n\n${BODY}\n`.replaceAll('\n', lineEnd);
      const length = Buffer.byteLength(message);
      const entries = await read(message.repeat(3));
      expect(
        entries.map(({ headers, offset, length }) => [headers.fields.length, codesOf(headers), offset, length]),
      ).toEqual([0, 1, 2].map((index) => [1, [], index * length, length]));
    }
  });

  test('a damaged message is reported in its own entry, and the rest are read', async () => {
    const messages = [`A: 1\nB: ${'b'.repeat(200_000)}\n\n`, 'A: 2\n', `A: 3\n\n${'body\n'.repeat(50_000)}`, 'A: 4\nB'];
    const entries = await read(FROM + messages.join(FROM), 5000, { maxLength: 100 });
    expect(entries.map(({ headers }) => [headers.get('A').text, ...codesOf(headers)])).toEqual([
      ['1', 'block-too-long'],
      ['2', 'unfinished-block'],
      ['3'],
      ['4', 'not-a-field', 'unfinished-block'],
    ]);
  });

  test('an empty file has no messages, and other text is an error', async () => {
    expect(await read('\ufeff\n')).toEqual([]);
    expect(await read(`\ufeff\n${FROM}A: 1\n\n`, 1)).toMatchObject([{ offset: 4 }]);
    await expect(read('From: a@x.test\n\n')).rejects.toThrow('no mbox');
  });

  test('leaving the loop releases the source', async () => {
    const source = Readable.from(chunksOf(Buffer.from(`${FROM}A: 1\n\n`.repeat(9999)), 100));
    for await (const entry of readMbox(source)) if (entry.offset > 0) break;
    expect(source.destroyed).toBe(true);
  });
});
