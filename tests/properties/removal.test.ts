// A removed field is gone for other parsers too, a new field is there for them, and the body stays as it was.
import assert from 'node:assert';
import fc from 'fast-check';
import { editHeaders, parseHeaders, readHeaders } from '../../src';
import { fieldsByMailparser, fieldsByPostalMime, fieldsByPython, hasPython } from '../support/other-parsers';
import { latin1 } from '../support/results';
import { chunksOf, collect } from '../support/streams';

const BODY = 'Bcc: body@x.test\r\nThe end\r\n';

const PADDED = ['Bcc\r\n ', 'Bcc\n\t', 'Bcc\f', 'Bcc\v', 'Bcc ', 'BCC', 'Bcc'].map((name) => `${name}: old@x.test`);
const PLAIN = ['To: a@x.test', 'Subject: one\r\n two', 'X-Empty:'];
// prettier-ignore
const ODD = [
  ' Bcc: old@x.test', '\fBcc: old@x.test', '\xa0Bcc: old@x.test', 'Bcc\r: old@x.test', 'Bcc', ': old@x.test', ' : old@x.test',
  'Bcc list: old@x.test', 'Bcc\xe9: old@x.test', 'some text', ' ', '', 'From a Tue Jun  4 10:00:00 2024', '\xef\xbb\xbfBcc: old@x.test',
  'Content-Type: multipart/mixed; boundary=b', '--b', 'Content-Type: multipart/mixed; boundary="b:"', '--b:',
];

function messagesOf(texts, lineEnds) {
  const line = fc.tuple(fc.constantFrom(...texts), fc.constantFrom(...lineEnds));
  return fc.array(line, { minLength: 1, maxLength: 6 }).map((lines) => `${lines.flat().join('')}\r\n\r\n${BODY}`);
}

const sample = (arbitrary) =>
  fc.sample(arbitrary, {
    seed: Number(process.env.PROPERTY_SEED ?? 2047),
    numRuns: Number(process.env.PROPERTY_RUNS ?? 500),
  });

const ODD_MESSAGES = sample(
  messagesOf([...PADDED, ...PLAIN, ...PLAIN, ...ODD], ['\r\n', '\r\n', '\r\n', '\n', '\n', '\r', '\r\r\n', '\r\r']),
);

/** The edited message; null if the editor refuses and names a line. */
function tryEdit(bytes, change) {
  try {
    return Buffer.from(change(editHeaders(bytes)).finish());
  } catch (error) {
    if (error instanceof RangeError && /line \d+/.test(error.message)) return null;
    throw error;
  }
}

const oneByOne = (read) => async (messages) => {
  const all = [];
  for (const bytes of messages) all.push(await read(bytes));
  return all;
};

const JUDGES = [
  ['this library', oneByOne((bytes) => parseHeaders(bytes).fields.map(({ name, raw }) => [name.toLowerCase(), raw]))],
  ['mailparser', oneByOne(fieldsByMailparser)],
  ['postal-mime', oneByOne(fieldsByPostalMime)],
  ...(hasPython ? [['Python', fieldsByPython]] : []),
];

const isBcc = (name) => name === 'bcc';

// A change, the names that it takes away, and the values that they have afterwards.
const CHANGES = [
  ['remove', (editor) => editor.remove('Bcc'), isBcc, []],
  ['remove with which', (editor) => editor.remove('Bcc', () => true), isBcc, []],
  ['remove by pattern', (editor) => editor.remove(/^bc/g), (name) => name.startsWith('bc'), []],
  ['rename', (editor) => editor.rename('Bcc', 'Was'), isBcc, []],
  ['rename with which', (editor) => editor.rename('Bcc', 'Was', () => true), isBcc, []],
  ['copy and remove', (editor) => editor.copy('To', 'Was').remove('Bcc').copy('Subject', 'Was'), isBcc, []],
  ['set', (editor) => editor.set('Bcc', 'new@x.test'), isBcc, ['new@x.test']],
  ['remove and prepend', (editor) => editor.remove('Bcc').prepend('Bcc', 'new@x.test'), isBcc, ['new@x.test']],
];

const OUTCOMES = CHANGES.map(([title, change, isGone, expected]) => {
  const edits = ODD_MESSAGES.map((text) => ({ text, edited: tryEdit(latin1(text), change) }));
  return { title, isGone, expected, done: edits.filter(({ edited }) => edited) };
});

// Each judge reads all the results in one batch. Many changes give the same bytes, which are read once.
const readingsByJudge = new Map();
beforeAll(async () => {
  const texts = [...new Set(OUTCOMES.flatMap(({ done }) => done.map(({ edited }) => edited.toString('latin1'))))];
  for (const [judge, readAll] of JUDGES) {
    const readings = await readAll(texts.map(latin1));
    readingsByJudge.set(judge, new Map(texts.map((text, index) => [text, readings[index]])));
  }
});

describe.each(OUTCOMES)('after $title', ({ done, isGone, expected }) => {
  test('most odd messages are edited, and their body is unchanged', () => {
    expect(done.length).toBeGreaterThan(0.7 * ODD_MESSAGES.length);
    const changed = done.filter(({ text, edited }) => {
      const body = text.slice(parseHeaders(latin1(text)).bodyOffset);
      return (
        !edited.toString('latin1').endsWith(body) || edited.length - parseHeaders(edited).bodyOffset !== body.length
      );
    });
    expect(changed.map(({ text }) => JSON.stringify(text)).slice(0, 5)).toEqual([]);
  });

  test.each(JUDGES)('%s sees no old field, and sees any new one', (judge) => {
    const wrong = done.filter(({ text, edited }) => {
      const fields = readingsByJudge.get(judge).get(edited.toString('latin1'));
      const seen = fields.filter(([name]) => isGone(name)).map(([, value]) => value.replace(/^Bcc: /, ''));
      // The other parsers know neither a byte-order mark nor CR line ends, so there they may miss or extend the new field.
      const isUnreadable = text.startsWith('\xef') || /new@x\.test\r(?!\n)/.test(edited.toString());
      if (isUnreadable) return seen.some((value) => !value.startsWith('new@'));
      return seen.join() !== expected.join();
    });
    expect(wrong.map(({ text }) => JSON.stringify(text)).slice(0, 5)).toEqual([]);
  });
});

test('padding before a colon, an indented first line and a lone CR are never a reason to refuse', () => {
  const messages = messagesOf([...PADDED, ...PLAIN, 'X: 1\rBcc: old@x.test', 'some text'], ['\r\n', '\n']);
  for (const [first, text] of sample(fc.tuple(fc.constantFrom('', ' Bcc: old@x.test\r\n'), messages))) {
    const edited = editHeaders(first + text)
      .remove('Bcc')
      .finish();
    assert(!edited.includes('old@') && edited.endsWith(BODY), JSON.stringify(first + text));
  }
});

test.each(JUDGES)('to %s, a copy adds no field but itself', async (_, readAll) => {
  const copies = ODD_MESSAGES.map((text) => [
    latin1(text),
    tryEdit(latin1(text), (editor) => editor.copy('To', 'Was')),
  ]);
  const pairs = copies.filter(([bytes, edited]) => edited?.length > bytes.length);
  const readings = await readAll(pairs.flat());
  const namesAt = (index) => readings[index].map(([name]) => name).filter((name) => name !== 'was');
  const wrong = pairs.filter((_, index) => namesAt(2 * index).join() !== namesAt(2 * index + 1).join());
  expect(wrong.map(([bytes]) => JSON.stringify(bytes.toString('latin1'))).slice(0, 5)).toEqual([]);
  expect(pairs.length).toBeGreaterThan(ODD_MESSAGES.length / 20);
});

test.each(JUDGES)('%s reads a renamed or copied value as it read the old one', async (_, readAll) => {
  const values = ['A:\xe9 =?x?q?a?=', 'A:  one\r\n\ttwo ', 'A:', 'A: <>'];
  const originals = sample(messagesOf([...values, ...PLAIN], ['\r\n', '\n']))
    .slice(0, 100)
    .map(latin1);
  const edited = originals.map((bytes) => editHeaders(bytes).copy('A', 'C').rename('A', 'B').finish());
  const readings = await readAll([...originals, ...edited]);
  // mailparser gives the whole line.
  const valuesAt = (index) => readings[index].map(([name, value]) => [name, value.replace(/^[ABC]:/, '')]);
  for (const index of originals.keys()) {
    const expected = valuesAt(index).flatMap(([name, value]) =>
      (name === 'a' ? ['b', 'c'] : [name]).map((one) => [one, value]),
    );
    assert.deepEqual(valuesAt(originals.length + index), expected);
  }
});

test('a filter that edits only the head of a stream does what an edit of the whole message does', async () => {
  for (const [index, text] of ODD_MESSAGES.entries()) {
    const { head, body } = await readHeaders(chunksOf(latin1(text), 1 + (index % 40)));
    const rest = await collect(body);
    for (const [name, change] of CHANGES) {
      const edited = tryEdit(head, change);
      const whole = edited && Buffer.concat([edited, ...rest]);
      assert.deepEqual(whole, tryEdit(latin1(text), change), `${name}: ${JSON.stringify(text)}`);
    }
  }
});
