import { generateKeyPairSync } from 'node:crypto';
import { dkimSign } from 'mailauth/lib/dkim/sign';
import { dkimVerify } from 'mailauth/lib/dkim/verify';
import { createHeaderParser, editHeaders, HeaderLimitError, parseHeaders } from '../../src';
import { moreGrammars } from '../../src/grammars';
import { latin1 } from '../support/results';
import { toBytes } from '../support/shorthands';

// prettier-ignore
test.each([
  ['no change', 'to :  a@x.test\r\nSubject: café\r\n\tx \r\nno field\r\n\r\nbodyÿ\n', (editor) => editor,
    'to :  a@x.test\r\nSubject: café\r\n\tx \r\nno field\r\n\r\nbodyÿ\n'],
  ['set keeps the place of the first', 'Subject: é\r\nto: a@x.test\r\nX: 1\r\nTO: b@x.test\r\n\r\n',
    (editor) => editor.set('To', { name: 'Bo', email: 'bo@x.test' }), 'Subject: é\r\nTo: Bo <bo@x.test>\r\nX: 1\r\n\r\n'],
  ['set appends if there is none', 'Subject: é\n\nü', (editor) => editor.set('To', 'a@x.test'), 'Subject: é\nTo: a@x.test\n\nü'],
  ['remove takes the folds', 'Bcc: a@x.test,\r\n b@x.test\r\nX: 1\r\nbcc: c@x.test\r\n\r\nBcc: body',
    (editor) => editor.remove('Bcc'), 'X: 1\r\n\r\nBcc: body'],
  ['remove takes only what its filter picks', 'To: a@x.test\nTo: b@x.test\n\n',
    (editor) => editor.remove('To', ({ mailboxes }) => mailboxes[0].email === 'a@x.test'), 'To: b@x.test\n\n'],
  ['append ends a last line that is cut short', 'To: a@x.test', (editor) => editor.append('X', '1'), 'To: a@x.test\r\nX: 1\r\n'],
  ['prependRaw writes a field as given', 'A: 1\r\n\r\n', (editor) => editor.prependRaw('DKIM-Signature: v=1;\r\n\tb=Ab'),
    'DKIM-Signature: v=1;\r\n\tb=Ab\r\nA: 1\r\n\r\n'],
])('%s, in a string, in bytes and in an ArrayBuffer', (_, message, change, expected) => {
  expect(change(editHeaders(message)).finish()).toBe(expected);
  expect(change(editHeaders(latin1(message))).finish()).toEqual(latin1(expected));
  expect(change(editHeaders(toBytes(message).buffer)).finish()).toEqual(toBytes(expected));
});

test('a message of another type is refused', () => {
  expect(() => editHeaders([])).toThrow('message must be a string, a Uint8Array or an ArrayBuffer, not an array');
});

test.each([
  ['A: é\nB: 2\n\nbody', 'X: 1\nA: é\nB: 2\n\nbody'],
  ['From a Thu Aug 22 12:36:23 2002\nA: a\n\n', 'From a Thu Aug 22 12:36:23 2002\nX: 1\nA: a\n\n'],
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

test.each(['', 'no field', ' X: 1', 'X: 1\n\n', 'X: 1\rY: 2', 'X: 1\r\nY: 2', 'X: 1\n \n a', 'X: \0'])(
  'prependRaw refuses %j',
  (field) => {
    expect(() => editHeaders('').prependRaw(field)).toThrow(RangeError);
  },
);

test.each([
  [toBytes('Subject: \xc3\xa9\r\n\r\nbody'), 15],
  ['To: bob@example.co', null],
])('the body of %j starts at %j', (message, offset) => {
  expect(parseHeaders(message).bodyOffset).toBe(offset);
});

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
      [
        'unsigned fields renamed, copied and removed by pattern',
        (editor) => editor.copy('X-Other', 'X-Copy').rename('X-Other', 'Was').remove(/^x-/),
        false,
      ],
      ['a signed field copied to an unsigned name', (editor) => editor.copy('From', 'X-Original-From'), false],
      [
        'a signed field renamed and renamed back',
        (editor) => editor.rename('Subject', 'Was').rename('Was', 'Subject'),
        false,
      ],
      ['a signed field renamed', (editor) => editor.rename('Subject', 'Was'), true],
      ['a signed field removed by pattern', (editor) => editor.remove(/^t/), true],
      ['a copy to a signed name', (editor) => editor.copy('X-Other', 'Subject'), true],
      ['only the case of a name', (editor) => editor.rename('To', 'TO'), canonicalization.startsWith('simple')],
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

test('a signature that lists its own field name signs the other signatures, not itself', () => {
  const own = 'DKIM-Signature: d=own; h=dkim-signature\n';
  const other = 'DKIM-Signature: d=other; h=to\n';
  const broken = (editor) => editor.brokenSignatures.map(({ tags }) => tags.d);
  const isOther = ({ tags }) => tags.d === 'other';
  expect(broken(editHeaders(`${own}\n`).prepend('X', '1'))).toEqual([]);
  expect(broken(editHeaders(`${own}\n`).prependRaw(other))).toEqual(['own']);
  expect(broken(editHeaders(`${other}${own}\n`).remove('DKIM-Signature', isOther))).toEqual(['own']);
  expect(broken(editHeaders(`${own}${other}\n`).remove('DKIM-Signature', isOther))).toEqual(['own']);
});

test('only the signatures that sign the changed field are broken', () => {
  const message = 'DKIM-Signature: d=a; h=from:subject\nDKIM-Signature: d=b; h=from\nFrom: a@a.test\nSubject: x\n\n';
  const { brokenSignatures } = editHeaders(message).set('Subject', 'y');
  expect(brokenSignatures.map(({ tags }) => tags.d)).toEqual(['a']);
});

test.each([
  ['remove', (editor, which) => editor.remove('DKIM-Signature', which), ''],
  ['remove by pattern', (editor, which) => editor.remove(/-signature$/, which), ''],
  ['rename', (editor, which) => editor.rename('dkim-signature', 'Was', which), 'Was: h=a\n'],
])('the filter of %s gets the objects of brokenSignatures, also where two have the same text', (_, change, left) => {
  const start = () => editHeaders('DKIM-Signature: h=a\nA: 1\n\n').set('A', '2').prependRaw('DKIM-Signature: h=a');
  const [early, late] = [start(), start()];
  const broken = early.brokenSignatures;
  change(early.append('B', '3').remove('B'), (one) => broken.includes(one));
  change(late, (one) => late.brokenSignatures.includes(one));
  for (const editor of [early, late]) {
    expect(editor.finish()).toBe(`DKIM-Signature: h=a\n${left}A: 2\n\n`);
    expect(editor.brokenSignatures).toEqual([]);
  }
});

test('emptying the list of broken signatures does not change the next one', () => {
  const editor = editHeaders('DKIM-Signature: h=a\nA: 1\n\n').remove('A');
  editor.brokenSignatures.pop();
  expect(editor.brokenSignatures).toHaveLength(1);
});

test('signatures are found although the parser has another grammar for them', () => {
  const grammar = { consumer: ({ get }) => get('generic'), result: (header) => header };
  const editor = createHeaderParser({ grammars: { 'DKIM-Signature': grammar } }).editHeaders(
    'DKIM-Signature: h=a\nA: 1',
  );
  expect(editor.remove('A').brokenSignatures.map(({ tags }) => tags.h)).toEqual(['a']);
});

test('only signatures can break, and a new one breaks only by the changes after it', () => {
  const editor = editHeaders('X-Note: h=subject\nSubject: a\n\n').set('Subject', 'b');
  expect(editor.prependRaw('DKIM-Signature: h=subject').brokenSignatures).toEqual([]);
  expect(editor.set('Subject', 'c').brokenSignatures.map(({ name }) => name)).toEqual(['DKIM-Signature']);
});

test.each([
  ['relaxed/simple', 0],
  ['simple/relaxed', 1],
])('with c=%s, a change of only case and spaces breaks %i signatures', (form, count) => {
  const editor = editHeaders(`DKIM-Signature: c=${form}; h=subject\nSUBJECT:a   b\n\n`);
  expect(editor.set('Subject', 'a b').brokenSignatures).toHaveLength(count);
});

test('prependRaw takes text or bytes for either kind of message, with any line end', () => {
  for (const field of ['X: é\r b\r', Buffer.from('X: é\r\n b\r\n')]) {
    expect(editHeaders('A: 1\n\n').prependRaw(field).finish()).toBe('X: é\n b\nA: 1\n\n');
    expect(editHeaders(Buffer.from('A: 1\n\n')).prependRaw(field).finish()).toEqual(Buffer.from('X: é\n b\nA: 1\n\n'));
  }
});

test('a header with no fields gives its line end to a new field', () => {
  expect(editHeaders('\r\nbody').append('X', '1').finish()).toBe('X: 1\r\n\r\nbody');
});

test('a filter that is not a function is refused, rather than removing every field', () => {
  expect(() => editHeaders('A: 1\n\n').remove('A', '')).toThrow(/which must be a function/);
});

describe.each([
  ['remove', (editor, which) => editor.remove('A', which)],
  ['rename', (editor, which) => editor.rename('A', 'B', which)],
])('the filter of %s', (_, change) => {
  test.each([
    ['is async', 'A: 1\n\n', async () => false],
    ['is async, even if no field has the name', 'B: 1\n\n', async () => false],
    ['returns a promise', 'A: 1\n\n', () => Promise.resolve(false)],
    ['appends', 'A: 1\n\n', (editor) => editor.append('C', '1')],
    ['prefixes', 'A: 1\n\n', (editor) => editor.prefix('A', 'x')],
    ['copies', 'A: 1\n\n', (editor) => editor.copy('A', 'C')],
    ['removes with a filter', 'A: 1\nC: 1\n\n', (editor) => editor.remove('C', () => true)],
  ])('throws a TypeError if it %s, and the editor still works', (_, message, which) => {
    const editor = editHeaders(message);
    expect(() => change(editor, which.bind(null, editor))).toThrow(TypeError);
    expect(editor.prepend('X', '1').finish()).toBe(`X: 1\n${message}`);
  });

  test.each(['\n', '\r'])('is asked once for each field that ends in %j, and may give any truthy answer', (end) => {
    const which = jest.fn(({ text }) => /2/.exec(text));
    const edited = change(editHeaders('A: 1\nC: 2\nA: 2\n\n'.replaceAll('\n', end)), which).finish();
    expect(edited.replaceAll(end, '\n')).toMatch(/^A: 1\nC: 2\n(?:B: 2\n)?\n$/);
    expect(which).toHaveBeenCalledTimes(2);
  });
});

describe('remove with a RegExp', () => {
  test.each([
    [/^x-/, 'X-A: 1\nx-b: 2\n 3\nAx-: x-\n\nX-C: 4', 'Ax-: x-\n\nX-C: 4'],
    [/^X-A$/, 'x-a : 1\nX-AB: 2\n\n', 'X-AB: 2\n\n'],
    [/^x-/gi, 'X-A: 1\nX-B: 2\nX-C: 3\n\n', '\n'],
    [/x-/y, 'X-A: 1\nX-B: 2\nAx-: 3\n\n', 'Ax-: 3\n\n'],
    [/^x-/, ' X-A: 1\nA: 1\rX-B: 2\nX-C\f: 3\n\n', 'A: 1\n\n'],
    [/^x-/, 'A: 1\nX-Spam level: 5\nX-é: 6\nX-no colon\n\n', 'A: 1\nX-no colon\n\n'],
    [
      /^(?!to$)/,
      'From a Tue Jun  4 10:00:00 2024\nTo: a\rb c: d\nA: 1\n\n',
      'From a Tue Jun  4 10:00:00 2024\nTo: a\rb c: d\n\n',
    ],
    ['*', '*: 1\nA: 2\n\n', 'A: 2\n\n'],
  ])('%s in %j', (pattern, message, expected) => {
    expect(editHeaders(message).remove(pattern).finish()).toBe(expected);
    expect(editHeaders(latin1(message)).remove(pattern).finish()).toEqual(latin1(expected));
  });

  test("neither reads nor changes the pattern's lastIndex", () => {
    const pattern = Object.assign(/a/g, { lastIndex: 3 });
    expect([editHeaders('A: 1\n\n').remove(pattern).finish(), pattern.lastIndex]).toEqual(['\n', 3]);
  });

  test('gives the filter each field as its own grammar reads it, and a name that is not legal as text', () => {
    const seen = [];
    editHeaders('To: a@x.test\nTéo: b\né: c\n\n').remove(/./, ({ name, kind }) => seen.push(`${name} ${kind}`));
    expect(seen).toEqual(['To address', 'T?o text', '? text']);
  });

  test('anything else but a string is refused', () => {
    expect(() => editHeaders('').remove(['A'])).toThrow('name must be a string or a RegExp, not an array');
  });
});

describe('rename and copy', () => {
  test.each([
    ['a:\xff =?x?q?a?=\r\n\tb \r\nB: 2\r\nA:\r\n\r\nA: 3', 'New:\xff =?x?q?a?=\r\n\tb \r\nB: 2\r\nNew:\r\n\r\nA: 3'],
    ['B: 2\n\n', 'B: 2\n\n'],
    ['A: 1\rA: 2\r\rb', 'New: 1\rNew: 2\r\rb'],
    [' A: 1\nA : 2\nA\f: 3\nA\n : 4\n\n', 'New: 1\nNew: 2\nNew: 3\nNew: 4\n\n'],
    ['B: 1\rA: 2\rC: 3\rA: 4\r\n\r\n', 'B: 1\rNew: 2\rC: 3\rNew: 4\r\n\r\n'],
    ['A: 1\rA: 2\n\n', 'New: 1\rNew: 2\n\n'],
  ])('renaming A in %j', (message, expected) => {
    expect(editHeaders(latin1(message)).rename('A', 'New').finish()).toEqual(latin1(expected));
  });

  test.each([
    ['A: 1\nA: 2\n\n', 'A: 1\nNew: 2\n\n'],
    ['A: 1\rA: 2\n\n', 'A: 1\rNew: 2\n\n'],
    ['A: 2\rA: 1\n\n', 'New: 2\rA: 1\n\n'],
  ])('renaming only the A that is 2 in %j', (message, expected) => {
    const editor = editHeaders(message).rename('A', 'New', ({ text }) => text === '2');
    expect(editor.finish()).toBe(expected);
  });

  test('an indented first line that is renamed no longer stays on top', () => {
    expect(editHeaders(' A: 1\n\n').rename('A', 'B').prepend('X', '2').finish()).toBe('X: 2\nB: 1\n\n');
  });

  test.each([
    [
      'a:\xff\r\n b\r\nB: 2\r\nA : 3\r\n\r\nA: 4',
      'a:\xff\r\n b\r\nNew:\xff\r\n b\r\nB: 2\r\nA : 3\r\nNew: 3\r\n\r\nA: 4',
    ],
    ['B: 2\n\n', 'B: 2\n\n'],
    ['A: 1', 'A: 1\r\nNew: 1'],
    ['A: 1\r 2\rB: 3\r\rb', 'A: 1\r 2\rNew: 1\r 2\rB: 3\r\rb'],
    ['A: 1\rtext\n\n', 'A: 1\rtext\nNew: 1\rtext\n\n'],
    [' A: 1\nB: 2\rA: 3\nA\f: 4\n\n', ' A: 1\nB: 2\rA: 3\nA\f: 4\n\n'],
  ])('copying A in %j', (message, expected) => {
    expect(editHeaders(latin1(message)).copy('A', 'New').finish()).toEqual(latin1(expected));
  });

  test.each([
    ['copy', 'B: 1\nA: 2\rBcc: x\n\n', /line 2 .* hides another field/],
    ['copy', 'A: 1\r\rtext\r\nB: 2\r\n\r\n', /line 1 .* has a CR/],
    ['rename', 'B: 1\r\n\r\r\nA: 2\r\n\r\n', /line 3 .* body text to others/],
  ])('%s is refused in %j', (member, message, error) => {
    const editor = editHeaders(message);
    expect(() => editor[member]('A', 'New')).toThrow(error);
    expect(editor.finish()).toBe(message);
  });

  test.each(['', 'X Y', 'X:', 'X\r\nBcc', 'é', 'X'.repeat(998)])(
    'the name %j is refused, even if no field gets it',
    (name) => {
      expect(() => editHeaders('').rename('A', name)).toThrow(RangeError);
      expect(() => editHeaders('').copy('A', name)).toThrow(RangeError);
    },
  );

  test('a copy of nothing needs no place', () => {
    const message = 'A: 1\r\rtext\r\nB: 2\r\n\r\n';
    expect(editHeaders(message).copy('C', 'New').finish()).toBe(message);
  });

  test('a RegExp is not a name', () => {
    expect(() => editHeaders('').rename(/a/, 'B')).toThrow('name must be a string');
    expect(() => editHeaders('').copy('A', /b/)).toThrow('newName must be a string');
  });

  test.each([
    ['just fits', ` ${'a'.repeat(993)}`, ''],
    ['would pass 998 bytes', ` ${'a'.repeat(994)}`, '\n'],
    ['would pass them in UTF-8', ` ${'é'.repeat(497)}`, '\n'],
    ['would pass them, and has no space', 'a'.repeat(996), '\n '],
    ['has only blanks', ' '.repeat(996), ''],
    ['was too long before', ` ${'a'.repeat(996)}`, ''],
  ])('a line that %s', (_, value, fold) => {
    expect(editHeaders(`A:${value}\n\n`).rename('A', 'New').finish()).toBe(`New:${fold}${value}\n\n`);
  });
});

test('fold: false is refused, since a line could then pass 998 bytes', () => {
  expect(() => editHeaders('', { fold: false })).toThrow(/fold .* 998/);
  expect(editHeaders('', { fold: true }).set('Subject', 'word '.repeat(400)).finish()).not.toMatch(/.{79}/);
});

describe('in a damaged header', () => {
  const MULTIPART = 'Content-Type: multipart/mixed; boundary=b\n';

  test.each([
    ['A: 1\nBcc\n : x\n\nb', 'A: 1\n\nb'],
    ['A: 1\nBcc\f: x\nBcc\v: y\n\nb', 'A: 1\n\nb'],
    [' Bcc: x\nA: 1\n\nb', 'A: 1\n\nb'],
    ['A: 1\rBcc: x\rB: 2\r\n\r\nb', 'A: 1\rB: 2\r\n\r\nb'],
    ['Content-Type: multipart/a; boundary=b\rBcc: x\n\n--b', 'Content-Type: multipart/a; boundary=b\n\n--b'],
    ['A: 1\r Bcc: x\n\nb', 'A: 1\r Bcc: x\n\nb'],
    ['\ufeffBcc: x\n\nb', '\nb'],
    [`${MULTIPART}--b\nBcc: x\n\nb`, `${MULTIPART}\n--b\nBcc: x\n\nb`],
    [`${MULTIPART}Bcc: x\n--b\nA: 1\n\nb`, `${MULTIPART}--b\nA: 1\n\nb`],
  ])('removing Bcc from %j', (message, expected) => {
    expect(editHeaders(message).remove('Bcc').finish()).toBe(expected);
    expect(editHeaders(Buffer.from(message)).remove('Bcc').finish()).toEqual(Buffer.from(expected));
  });

  test.each([
    ['A: 1\r\n\r\r\nBcc: x\r\n\r\nb', 'line 3 ("Bcc: x")'],
    ['\rA: 1\r\nBcc: x\r\n\r\nb', 'line 3 ("Bcc: x")'],
    ['Content-Type: multipart/mixed; boundary="b:"\n--b:\nBcc: x\n\nb', 'line 3 ("Bcc: x")'],
    ['Content-Type: multipart/mixed; boundary=b\rBcc: x\n--b\nA: 1\n\nb', 'would name a boundary'],
    ['Bcc: x\nA: 1\r\r2\n\nb', 'line 2 ("A: 1'],
    ['Bcc: x\n\ufeff\nA: 1\n\nb', 'line 2'],
  ])('removing Bcc from %j is refused', (message, line) => {
    const editor = editHeaders(message);
    expect(() => editor.remove('Bcc')).toThrow(RangeError);
    expect(() => editor.remove('Bcc')).toThrow(line);
    expect(editor.finish()).toBe(message);
  });

  test.each([
    ['A: 1\ntext\nB: 2\n\n', 'A: 1\nX: 1\ntext\nB: 2\n\n'],
    ['A: 1\nB : 2\n\n', 'A: 1\nX: 1\nB : 2\n\n'],
    ['A: 1\nB: 2\rtext\n\n', 'A: 1\nX: 1\nB: 2\rtext\n\n'],
    ['A: 1\r\nB: 2\r', 'A: 1\r\nB: 2\r\nX: 1\r\n'],
  ])('append and set put a field above the body text of %j', (message, expected) => {
    expect(editHeaders(message).append('X', '1').finish()).toBe(expected);
    expect(editHeaders(message).set('X', '1').finish()).toBe(expected);
  });

  test("an error shows a sender's line cut short, and without control characters", () => {
    const remove = () => editHeaders(`A: 1\r\n\r\r\nBcc: \x1b\x9b${'x'.repeat(500)}\r\n\r\n`).remove('Bcc');
    expect(remove).toThrow(/^[ -~]{1,200}$/);
  });

  test('a removal is refused if it would join what is left of a line into another field', () => {
    expect(() => editHeaders('A: 1\nTo\rBcc: x\r: y\n\n').remove('Bcc')).toThrow(/line 2 .* another field/);
  });

  test('set moves a field that stands below body text', () => {
    expect(editHeaders('A: 1\ntext\nX: 0\n\n').set('X', '1').finish()).toBe('A: 1\nX: 1\ntext\n\n');
  });

  test.each(['A: 1\r\rtext\r\nB: 2\r\n\r\n', 'From a\rtext\nA: 1\n\n'])('a new field has no place in %j', (message) => {
    expect(() => editHeaders(message).prepend('X', '1')).toThrow(/line 1 .* has a CR/);
  });

  test("a change of Content-Type does not turn the first part's fields into the message's", () => {
    const message = `${MULTIPART}--b\nA: 1\n\nb`;
    expect(editHeaders(message).remove('Content-Type').finish()).toBe('\n--b\nA: 1\n\nb');
    expect(editHeaders(message).set('Content-Type', { value: 'a/b' }).finish()).toBe(
      'Content-Type: a/b\n\n--b\nA: 1\n\nb',
    );
  });

  describe("where the boundary is also a field, a part's Content fields", () => {
    const TYPE = 'Content-Type: multipart/mixed; boundary="b:"\n';
    const PART = '--b:\nContent-Language: de\nBcc: x\n\nb';

    test.each([
      [(editor) => editor.remove('Content-Language'), ''],
      [(editor) => editor.remove(/^content-l/), ''],
      [(editor) => editor.rename('Content-Language', 'Was'), 'Was: en\n'],
      [(editor) => editor.set('Content-Language', 'fr'), 'Content-Language: fr\n'],
    ])('stay in the part, below a new blank line, after %s', (change, left) => {
      expect(change(editHeaders(`${TYPE}Content-Language: en\n${PART}`)).finish()).toBe(`${TYPE}${left}\n${PART}`);
    });

    test('do not excuse another field that the same pattern matches', () => {
      expect(() => editHeaders(TYPE + PART).remove(/^content-l|^bcc/)).toThrow('line 4 ("Bcc: x")');
    });
  });

  test('a blank line that one removal needs is still added after another', () => {
    const editor = editHeaders(`${MULTIPART}--b\nBcc: x\n\nb`).remove('Bcc').remove('Cc');
    expect(editor.finish()).toBe(`${MULTIPART}\n--b\nBcc: x\n\nb`);
  });

  test('renaming Content-Type ends the header above the boundary, and copying it does not', () => {
    const edit = (member) => editHeaders(`${MULTIPART}--b\n\nb`)[member]('Content-Type', 'Was').finish();
    expect(edit('rename')).toMatch(/^Was: .*\n\n--b\n/);
    expect(edit('copy')).toMatch(/\nWas: .*\n--b\n/);
  });

  describe('which', () => {
    const NAME = 'Authentication-Results';
    const filter = (header) =>
      editHeaders(`${header}\n\n`)
        .remove(NAME, ({ authservId }) => authservId === 'mx.test')
        .finish();

    test.each([
      [`${NAME}\f: mx.test; spf=pass`, '\n'],
      [`A: 1\r${NAME}: mx.test; spf=pass`, 'A: 1\n\n'],
      [`${NAME}: other.test; none\r${NAME}: mx.test; spf=pass`, `${NAME}: other.test; none\n\n`],
      [`${NAME}\f: other.test; none`, `${NAME}\f: other.test; none\n\n`],
    ])('sees the fields that other parsers find in %j', (header, expected) => {
      expect(filter(header)).toBe(expected);
    });

    test('is not passed by a field that is too deep to parse', () => {
      expect(() => filter(`${NAME}: mx.test; spf=pass ${'('.repeat(101)}${')'.repeat(101)}`)).toThrow(HeaderLimitError);
    });
  });
});

describe('prefix', () => {
  test.each([
    ['subject:\xcf\xf0\nSubject: b\n\n', '[crew]', 'subject: [crew] \xcf\xf0\nSubject: b\n\n'],
    ['Subject:\r\n a\r\n\r\n', '[crew]', 'Subject: [crew]\r\n a\r\n\r\n'],
    ['Subject:\n\n', '[crew]', 'Subject: [crew]\n\n'],
    ['A: 1\n\n', '[crew]', 'A: 1\nSubject: [crew]\n\n'],
    ['Subject: a\n\n', '', 'Subject: a\n\n'],
    ['Subject: a\n\n', 'x\nBcc: y', 'Subject: x Bcc: y a\n\n'],
  ])('%j with %j', (message, text, expected) => {
    expect(editHeaders(latin1(message)).prefix('Subject', text).finish()).toEqual(latin1(expected));
  });

  test.each([
    ['UTF-8', 'Men\xc3\xbc', '\xc3\xa9'],
    ['Latin-1', 'Men\xfc', '=?'],
    ['ISO-2022-JP', '\x1b$B$"\x1b(B', '=?'],
  ])('with utf8, writes raw UTF-8 only where it fits a value in %s', (_, value, start) => {
    const prefixed = (utf8) =>
      editHeaders(latin1(`Subject: ${value}\n\n`), { utf8 })
        .prefix('Subject', 'é')
        .finish()
        .toString('latin1');
    expect(prefixed(true)).toContain(`Subject: ${start}`);
    expect(prefixed(false)).toContain('Subject: =?');
  });

  test.each(['é', 'a é', 'é a'])('keeps the space between %j and an encoded word', (text) => {
    const edited = editHeaders('Subject: =?utf-8?q?b?=\n\n').prefix('Subject', text).finish();
    expect(parseHeaders(edited).get('Subject').text).toBe(`${text} b`);
  });

  test('counts the bytes of a line in a string, not its characters', () => {
    const edited = editHeaders(`Subject: ${'é'.repeat(494)}\n\n`)
      .prefix('Subject', '[crew]')
      .finish();
    expect(edited).toMatch(/^Subject: \[crew\]\n é/);
  });

  test('takes any field of free text', () => {
    expect(editHeaders('X-Note: a\n\n').prefix('X-Note', 'b').finish()).toBe('X-Note: b a\n\n');
  });

  test('breaks a signature of the field', () => {
    const editor = editHeaders('DKIM-Signature: h=subject\nSubject: a\n\n');
    expect(editor.prefix('Subject', '[crew]').brokenSignatures).toHaveLength(1);
  });

  test('keeps a long line within 998 bytes, also after a text that ends in spaces', () => {
    const value = 'a'.repeat(997);
    const edited = editHeaders(`Subject:\n ${value}\n\n`).prefix('Subject', '[crew]  ').finish();
    expect(edited).not.toMatch(/.{999}/);
    expect(parseHeaders(edited).get('Subject').text).toBe(`[crew]   ${value}`);
  });

  test('refuses a field in which the text would be syntax', () => {
    expect(() => editHeaders('To: a@x.test\n\n').prefix('To', 'b@x.test,')).toThrow('free text');
  });
});
