import { generateKeyPairSync } from 'node:crypto';
import { dkimSign } from 'mailauth/lib/dkim/sign';
import { dkimVerify } from 'mailauth/lib/dkim/verify';
import { createHeaderParser, editHeaders, HeaderLimitError } from '../../src';
import { moreGrammars } from '../../src/more-grammars';
import { latin1 } from '../support/results';

test.each([
  ['', 'X: 1\r\n'],
  ['\nbody', 'X: 1\n\nbody'],
  ['A: a\r\rbody\n', 'X: 1\rA: a\r\rbody\n'],
  ['\ufeffA: a\n', '\ufeffX: 1\nA: a\n'],
  ['From a\nA: a\r\n', 'From a\nX: 1\r\nA: a\r\n'],
  ['From a', 'From a\r\nX: 1\r\n'],
  ['From : a\n', 'X: 1\nFrom : a\n'],
  [' stray\nA: a\n', ' stray\nX: 1\nA: a\n'],
])('prepending to %j', (message, expected) => {
  expect(editHeaders(message).prepend('X', '1').finish()).toBe(expected);
  expect(editHeaders(Buffer.from(message)).prepend('X', '1').finish()).toEqual(Buffer.from(expected));
});

test('a field that is appended to a message cut inside its blank line stays in the header', () => {
  expect(editHeaders('A: a\r\n\r').append('X', '1').finish()).toBe('A: a\r\nX: 1\r\n\r');
});

test("values go through the parser's formatHeader, with the options and the message's line end", () => {
  const parser = createHeaderParser({ grammars: moreGrammars });
  const edited = parser
    .editHeaders(Buffer.from('A: a\n\n'), { utf8: true })
    .set('X-Priority', { priority: 'low' })
    .set('a', `é\nBcc: ${'b'.repeat(80)}`);
  expect(edited.finish().toString()).toBe(`a: é Bcc:\n ${'b'.repeat(80)}\nX-Priority: 5\n\n`);
});

test("remove reads a field in its block's charset, and reads new fields too", () => {
  const editor = editHeaders(latin1('A: \xf0\nA: b\nContent-Type: a/b; charset=koi8-r\n')).prepend('A', 'П');
  expect(
    editor
      .remove('a', ({ text }) => text === 'П')
      .finish()
      .toString(),
  ).toMatch(/^A: b\nContent/);
});

test('a change that fails leaves the editor as it was', () => {
  const editor = editHeaders('To: a@x\nTo: b@x\n\n');
  const fails = ({ raw }) => raw === 'a@x' || JSON.parse('');
  expect(() => editor.set('To', 'no address')).toThrow(RangeError);
  expect(() => editor.remove('To', fails)).toThrow(SyntaxError);
  expect(editor.finish()).toBe('To: a@x\nTo: b@x\n\n');
});

test.each(['', 'no field', ' X: 1', 'X: 1\n\n', 'X: 1\rY: 2', 'X: 1\n \n a', 'X: \0'])(
  'prependRaw refuses %j',
  (field) => {
    expect(() => editHeaders('').prependRaw(field)).toThrow(RangeError);
  },
);

test('UTF-16, a header past maxLength and pasted are refused, but not a long body', () => {
  expect(() => editHeaders(Buffer.from('A: a', 'utf16le'))).toThrow('UTF-16');
  expect(() => editHeaders('A: aaaaaa\n\n', { maxLength: 5 })).toThrow(HeaderLimitError);
  expect(() => editHeaders('', { pasted: true })).toThrow('pasted');
  expect(editHeaders('A: a\n\na long body', { maxLength: 5 }).remove('A').finish()).toBe('\na long body');
});

describe.each(['simple/simple', 'relaxed/relaxed'])(
  'under %s, brokenSignatures agrees with a real verifier',
  (canonicalization) => {
    const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const record = `v=DKIM1; k=rsa; p=${publicKey.export({ type: 'spki', format: 'der' }).toString('base64')}`;
    const resolver = async () => [[record]];
    const MESSAGE = 'From: a@example.com\r\nTo: b@example.com\r\nSubject:  two  spaces\r\nX-Other: 1\r\n\r\nbody\r\n';
    const sign = async (message) => {
      const signatureData = [
        {
          signingDomain: 'example.com',
          selector: 's',
          canonicalization,
          privateKey: privateKey.export({ type: 'pkcs8', format: 'pem' }),
        },
      ];
      // Without a time, mailauth reads the clock for its hash and again for its field, and the two may differ.
      const signTime = new Date('2024-06-04T10:00:00Z');
      return (await dkimSign(message, { signTime, canonicalization, headerList: 'from:to:subject', signatureData }))
        .signatures;
    };

    test.each([
      ['nothing', (editor) => editor, false],
      ['an unsigned field', (editor) => editor.prepend('Received', 'by x').remove('X-Other'), false],
      ['a signed value', (editor) => editor.set('Subject', 'other'), true],
      ['a signed field removed', (editor) => editor.remove('To'), true],
      ['a second above the signed one', (editor) => editor.prepend('To', 'c@example.com'), false],
      ['a second below the signed one', (editor) => editor.append('To', 'c@example.com'), true],
      ['only white space', (editor) => editor.set('subject', 'two spaces'), canonicalization.startsWith('simple')],
    ])('%s', async (_, change, isBroken) => {
      const signature = await sign(MESSAGE);
      for (const editor of [editHeaders(signature + MESSAGE), editHeaders(MESSAGE).prependRaw(signature)].map(change)) {
        const { results } = await dkimVerify(editor.finish(), { resolver });
        expect([editor.brokenSignatures.length > 0, results[0].status.result !== 'pass']).toEqual([isBroken, isBroken]);
      }
    });
  },
);

test('a name that is listed more often than it occurs signs its absence', () => {
  const broken = (names) =>
    editHeaders(`ARC-Message-Signature: i=1; h=${names}\nTo: a@x\n\n`).prepend('To', 'b@x').brokenSignatures.length;
  expect(['to', 'To : TO'].map(broken)).toEqual([0, 1]);
});
