import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { editHeaders, parseHeaders, readHeaders } from '../../src';
import { baseSubject, findUnsubscribe, parseBounce, replyHeaders } from '../../src/mail';
import { anyMessage, holds } from '../support/arbitraries';
import { codesOf } from '../support/results';
import { asJson } from '../support/shorthands';

describe('a result does not keep the body in memory', () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const BODY_LENGTH = 500_000;
  const COUNT = 20;
  const SUBJECT = 'A subject that is too long to be copied';
  const HEADER = `Subject: ${SUBJECT}\nFrom: ann.reed@example.com\nList-Unsubscribe: <https://example.com/leave>\n`;
  const SIGNATURE = 'DKIM-Signature: v=1; d=example.com; h=subject\n';

  function usedMemory() {
    collectGarbage();
    return getHeapStatistics().used_heap_size;
  }

  /** Measures what letting go of the results frees. Garbage from earlier tests is gone by then, so it does not count. */
  async function countKeptBodies(keep) {
    const kept = [];
    for (let index = 0; index < COUNT; index++) kept.push(await keep([HEADER, 'x'.repeat(BODY_LENGTH)].join('\n')));
    expect(kept.every(Boolean)).toBe(true);
    const before = usedMemory();
    kept.length = 0;
    return (before - usedMemory()) / BODY_LENGTH;
  }

  const subjectOf = (message) => message.slice('Subject: '.length, message.indexOf('\n'));

  test('although a slice of the message does', async () => {
    expect(await countKeptBodies(subjectOf)).toBeGreaterThan(COUNT / 2);
  });

  test.each([
    [
      'a bounce',
      (message) =>
        parseBounce(
          message
            .replace('ann.reed@', 'mailer-daemon@')
            .replace('\n\n', '\n\n<bo.lund@example.org>: 550 5.1.1 User unknown\n\n'),
        ),
    ],
    ['a subject', (message) => parseHeaders(message).get('Subject').text],
    ['a block', (message) => parseHeaders(message)],
    ['a paste', (message) => parseHeaders(message, { pasted: true })],
    ['a paste of one field', (message) => parseHeaders(message.replace(/\n.+\n.+/, ''), { pasted: true })],
    ['a list of one field', (message) => parseHeaders([['Subject', subjectOf(message)]])],
    ['an object of fields', (message) => parseHeaders({ Subject: subjectOf(message), To: 'a@example.com' })],
    ['a signature from an editor', (message) => editHeaders(SIGNATURE + message).remove('Subject').brokenSignatures[0]],
    ['a streamed block', async (message) => (await readHeaders(new Blob([message]))).headers],
    ['the results of /mail', (message) => [replyHeaders, findUnsubscribe].map((read) => read(parseHeaders(message)))],
    ['a base subject', (message) => baseSubject(parseHeaders(message).get('Subject').text)],
  ])('if it is %s', async (_, keep) => {
    expect(await countKeptBodies(keep)).toBeLessThan(COUNT / 4);
  });
});

describe("a block's own fields", () => {
  const block = parseHeaders(
    'Content-Type: text/plain;\r\n charset=utf-8\r\nX-Empty:\r\nSubject: =?utf-8?q?Men=C3=BC?=',
  );

  test.each([
    ['as they are', block.fields],
    ['after a trip through JSON', asJson(block.fields)],
    ['as the results in the JSON of the block', asJson(block).fields],
    ['as results', [...block]],
  ])('give the block again %s', (_, fields) => {
    const again = parseHeaders(fields);
    expect([asJson([...again]), codesOf(again)]).toEqual([asJson([...block]), []]);
  });

  test("do not replace the `value` of another library's entry", () => {
    expect(parseHeaders([{ name: 'A', value: '1', raw: 'A: 1' }]).raw).toBe('A: 1\r\n');
  });

  test('keep their names and all their text', () => {
    const textsOf = ({ fields }) => fields.map(({ name, raw }) => [name, raw.replace(/\s/g, '')]);
    holds(anyMessage, (message) => {
      const first = parseHeaders(message);
      expect(textsOf(parseHeaders(asJson(first).fields))).toEqual(textsOf(first));
    });
  });
});

test('the defect for an illegal key gives its place, and not its text', () => {
  const [{ message }] = parseHeaders({ To: ['a@example.com', 'b@example.com'], 'secret name': 'x' }).defects;
  expect(message).toMatch(/skipped \(Object\.keys\(block\)\[1\]\)$/);
});
