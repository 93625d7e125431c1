import fc from 'fast-check';
import { parseHeaders } from '../../src';
import { holds } from '../support/arbitraries';
import { codesOf, latin1, pairsOf, sourceOf } from '../support/results';

const pasted = (text) => parseHeaders(text, { pasted: true });

test.each([
  ['quoted', '> A: 1\n>  more\n> B: 2\n>\n> C: body'],
  ['quoted twice, after an attribution', 'She wrote\n\n>> A: 1\n>>  more\n>> B: 2'],
  ['indented with no-break spaces', '\xa0\xa0A: 1\n\xa0\xa0\xa0more\n\xa0\xa0B: 2\n\xa0\xa0\nC: body'],
  ['without indents', 'A: 1\r\nmore\r\nB: 2'],
  ['below blank lines', '\n\nA: 1 more\nB: 2\n'],
  ['indented with spaces', '    A: 1\n     more\n    B: 2'],
])('a block that is %s is read as text, UTF-8 and UTF-16', (_, text) => {
  for (const input of [text, Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')])
    expect([...pasted(input)].map(({ name, text }) => `${name}=${text}`)).toEqual(['A=1 more', 'B=2']);
});

test.each([
  'https://x.test/a>',
  '2001:db8::1',
  'fe80::1',
  'x.test: domain of',
  'SFV:NSPM;SFS:(1)',
  'h=From:To;',
  'h=From:Date:Subject;',
  'b=AbCd',
])('the line %j goes on with the field before it, and that is reported', (line) => {
  const block = pasted(`A: 1\n${line}\nB: 2`);
  expect([block.fields.map(({ name }) => name), codesOf(block)]).toEqual([['A', 'B'], ['lost-indent']]);
});

test('a Received field that has lost its indents keeps its date', () => {
  const block = pasted(
    'Received: from a.test\n([2001:db8::1]) by b.test; Tue, 4 Jun 2024\n10:00:00 +0000\nSubject: hi\n',
  );
  expect(block.get('Received').date).toEqual(new Date('2024-06-04T10:00:00Z'));
});

test.each([
  ['Content-Type: multipart/alternative; boundary=b\n--b\nContent-Type: text/plain\n\nx', ['Content-Type']],
  ['From: a@x\r\nContent-Type: multipart/mixed; boundary="b1"\r\n--b1\r\nX: 1\r\n\r\nx', ['From', 'Content-Type']],
])('the fields of a part are not those of %j', (text, names) => {
  expect(parseHeaders(text).fields.map(({ name }) => name)).toEqual(names);
});

test('without pasted, lines are never joined, and an odd name is reported', () => {
  const block = parseHeaders('A: 1;\nh=From:To;');
  expect([block.fields.length, codesOf(block)]).toEqual([2, ['odd-field-name']]);
});

test('a fold in a pasted block parts no addresses', () => {
  expect(pairsOf(pasted('To: Ann\n\tReed <a@x.test>').get('To'))).toEqual([['Ann Reed', 'a@x.test']]);
});

test('a block ends at its boundary, but not at another', () => {
  const text = 'Content-Type: multipart/mixed; boundary="a:b"\n--a:bc\n--a:b\nX: 1\n\n';
  const block = parseHeaders(text);
  expect([block.get('X'), codesOf(block), block.bodyOffset]).toEqual([
    undefined,
    ['missing-blank-line'],
    text.indexOf('--a:b\n'),
  ]);
});

test.each([
  ['utf-8', undefined, 'K\xf6ln', 'Köln'],
  ['koi8-r', 'windows-1252', 'K\xf6ln', 'Köln'],
  ['koi8-r', undefined, '\x1b$B$"\x1b(B', 'あ'],
  ['ks_c_5601-1987', undefined, '\xb4\xd9\xc0\xbd \xc1\xd6 \xc8\xb8\xc0\xc7', '다음 주 회의'],
  ['koi8-r', undefined, '\xf0\xd2\xc9\xd7\xc5\xd4, \xe1\xce\xce\xc1', 'Привет, Анна'],
  ['koi8-r', 'windows-1251', '\xcf\xf0\xe8', 'При'],
])('raw bytes in a block that declares %s, with the fallback %s', (charset, fallbackCharset, bytes, text) => {
  const block = parseHeaders(latin1(`Subject: ${bytes}\nContent-Type: a/b; charset=${charset}`), { fallbackCharset });
  expect([block.get('Subject').text, codesOf(block.get('Subject'))]).toEqual([text, ['undeclared-charset']]);
});

describe('finding the header', () => {
  const RECEIVED = 'Received: from a.test\n by b.test; Tue, 4 Jun 2024 10:00:00 +0000\n';
  const HEADER = `${RECEIVED}From: Zoë <real@x.test>\nSubject: Voilà ça\n`;
  const TICKET = 'From: Bo <bo@x.test>\nSent: Monday, June 3, 2024 9:00 AM\nTo: desk@x.test\nSubject: FW: real?\n\n';
  const GMAIL_TABLE =
    'Original Message\n\nMessage ID\t<a@x.test>\nCreated at:\tTue, Jun 4, 2024 at 10:00 AM\n' +
    'From:\tBo <bo@x.test>\nSPF:\tPASS with IP 192.0.2.1\nDownload Original\tCopy to clipboard\n';
  const senderOf = (text) => pasted(text).get('From')?.mailboxes[0].email;

  test.each([
    ['Received', `${TICKET}${HEADER}`, 'real@x.test'],
    ['From and Message-ID', `${TICKET}From: real@x.test\nMessage-ID: <a@x.test>`, 'real@x.test'],
    ['From and Content-Type', `${TICKET}From: real@x.test\nContent-Type: text/plain`, 'real@x.test'],
    ['only Message-ID', `${TICKET}Message-ID: <a@x.test>\nTo: a@x.test`, 'bo@x.test'],
    ['only From and Date', `${TICKET}From: real@x.test\nDate: 4 Jun 2024 10:00 +0000`, 'bo@x.test'],
    ['Received, below From and Date', `From: bo@x.test\nDate: 4 Jun 2024 10:00 +0000\n\n${HEADER}`, 'bo@x.test'],
    ['Received, below a date for people', `From: bo@x.test\nDate: June 4, 2024 at 9:00 AM\n\n${HEADER}`, 'real@x.test'],
    ['Received, below another header', `${RECEIVED}From: bo@x.test\n\n${HEADER}`, 'bo@x.test'],
  ])('the second block has %s', (_, text, sender) => {
    expect(senderOf(text)).toBe(sender);
  });

  test('skipped text is reported, and bodyOffset counts it', () => {
    const text = `${TICKET}${HEADER}\nBody`;
    const block = pasted(text);
    expect([codesOf(block), text.slice(block.bodyOffset)]).toEqual([['skipped-text'], 'Body']);
    expect(sourceOf(block, block.defects[0])).toMatch(/^ \| From: Bo [^]* \| Subject: FW: real\?$/);
  });

  test('a title does not count as the first block', () => {
    expect(senderOf(`Headers:\n\nFrom: bo@x.test\nDate: 4 Jun 2024 10:00 +0000\n\n${HEADER}`)).toBe('bo@x.test');
  });

  test('a header that starts after maxLength is not looked for', () => {
    const text = `Note: a\n\n${'\n'.repeat(1000)}${HEADER}`;
    const namesWith = (maxLength) => parseHeaders(text, { pasted: true, maxLength }).fields.map(({ name }) => name);
    expect([namesWith(1009), namesWith(1008)]).toEqual([['Received', 'From', 'Subject'], ['Note']]);
  });

  test('without pasted, no text is skipped', () => {
    expect(pairsOf(parseHeaders(TICKET + HEADER).get('From'))).toEqual([['Bo', 'bo@x.test']]);
  });

  test.each([
    ['From a@x.test Tue Jun  4 10:00:00 2024', []],
    ['From a@x.test', []],
    ['From my inbox', ['skipped-text']],
    ['Hello,', ['not-a-field']],
  ])('the first line %j gives the defects %j', (line, codes) => {
    expect(codesOf(pasted(`${line}\n${HEADER}`))).toEqual(codes);
  });

  test.each([
    ['double-spaced', HEADER.replaceAll('\n', '\n\n')],
    ['no-break-spaces', HEADER.replaceAll(' ', '\xa0')],
  ])('%s is repaired and reported, also in Latin-1', (code, text) => {
    expect([pasted(text).raw, codesOf(pasted(text))]).toEqual([HEADER, [code]]);
    expect(pasted(latin1(text)).raw).toBe(HEADER);
  });

  test('a no-break space that the sender wrote is kept', () => {
    expect(pasted(`${RECEIVED}Subject: 5\xa0km`).get('Subject').raw).toBe('5\xa0km');
  });

  test('one field above a body is not double-spaced', () => {
    expect(pasted('Subject: Hi\n\nNote: see you\n').raw).toBe('Subject: Hi\n');
  });

  describe('blank lines between fields', () => {
    const FIELDS = [
      RECEIVED,
      RECEIVED,
      'To: a@x.test,\n b@x.test\n',
      'From: c@x.test\n',
      'Importance: high\n',
      'X-A:\n 1\n',
    ];
    const header = FIELDS.join('');

    test.each([
      ['after every field', FIELDS.join('\n')],
      ['after every field, in a quotation', FIELDS.join('\n').replace(/^(?!$)|^(?=\n)/gm, '> ')],
      ['once, above From', header.replace('To:', '\nTo:')],
    ])('are dropped and reported if they stand %s', (_, text) => {
      const block = pasted(`${text}\nHello\n`);
      expect([block.raw, codesOf(block)]).toEqual([header, ['stray-blank-line']]);
      expect(`${text}\nHello\n`.slice(block.bodyOffset)).toBe('Hello\n');
    });

    test('end the header below From, and the fields that follow are reported', () => {
      const block = pasted(`${header}\nX-Spam-Flag: YES\nSubject: Plan\n`);
      expect([block.raw, codesOf(block)]).toEqual([header, ['fields-below-header']]);
      expect(codesOf(pasted(`${header}\nX-Body: 1\n`))).toEqual([]);
    });

    test.each([
      [header, 'X-Body: 1\n'],
      [RECEIVED, 'Note: see you\n'],
      [RECEIVED + RECEIVED, 'Note: see you\n'],
      [RECEIVED + RECEIVED, '\nFrom: c@x.test\n'],
    ])('do not join a body to the header (%#)', (top, body) => {
      expect(pasted(`${top}\n${body}`).raw).toBe(top);
    });
  });

  test('a selection that left out the indent of its first line gives all the fields', () => {
    const header = `${RECEIVED}From: c@x.test\nTo: a@x.test,\n b@x.test\n`;
    const block = pasted(header.replace(/\n(?!$)/g, '\n    '));
    expect([block.raw, codesOf(block)]).toEqual([header, ['indented-fields']]);
    expect(pasted('Subject: Fwd\n From: c@x.test\nTo: a@x.test\n').get('From')).toBeUndefined();
  });

  test('any mix of the ways to paste gives the fields of the header', () => {
    const OTHER_FIELDS = [
      'To: a@x.test,\n b@x.test\n',
      'X-Empty:\n',
      'Message-ID:\n <a@x.test>\n',
      'DKIM-Signature: v=1; h=From:\n\tTo:Subject;\n\tb=abc\n',
      'List-Help: <https://x.test/help>\n',
    ];
    const DAMAGE = [
      (text) => text.replaceAll('\n', '\n\n'),
      (text) => text.replace(/^(?!$)|^(?=\n)/gm, '> '),
      (text) => text.replaceAll(' ', '\xa0'),
      (text) => text.replaceAll('\n', '\r\n'),
    ];
    const surroundings = fc.constantFrom(
      ['', ''],
      ['Hello,\n\nhere it is:\n\n', '\nThanks, Bo\n'],
      [TICKET, '\nThanks, Bo\n'],
      [GMAIL_TABLE, ''],
      ['Look:\n```text\n', '```\nPS: thanks\n'],
    );
    const fieldsOf = (block) => block.fields.map(({ name, raw }) => [name, raw.replaceAll('\r', '')]);
    const paste = [fc.shuffledSubarray(OTHER_FIELDS), fc.subarray(DAMAGE), surroundings, fc.boolean()];
    holds(...paste, (others, damage, [above, below], isBytes) => {
      const header = HEADER + others.join('');
      const text = above + damage.reduce((damaged, change) => change(damaged), header) + below;
      expect(fieldsOf(pasted(isBytes ? Buffer.from(text) : text))).toEqual(fieldsOf(parseHeaders(header)));
    });
  });
});

describe('a double-spaced paste whose folds have lost their indent', () => {
  const TOP = ['From: a@x.test', 'To: b@x.test'];
  const lastTexts = (lines) =>
    [...pasted([...TOP, ...lines].join('\n\n'))].slice(2).map(({ raw }) => raw.replace(/\s+/g, ' '));

  test.each([
    ['after a semicolon', ['X-A: 1;', 'b=2'], ['1; b=2']],
    ['above another field', ['X-A: 1', 'two', 'three', 'X-B: 4'], ['1 two three', '4']],
    ['above the wide gap that ends the header', ['X-A: 1', 'two', '', 'body'], ['1 two']],
    ['after a full line', [`X-A: ${'a'.repeat(60)}`, 'Two', 'X-B: 3'], [`${'a'.repeat(60)} Two`, '3']],
  ])('keeps the line %s', (_, lines, texts) => {
    expect(lastTexts(lines)).toEqual(texts);
  });

  test.each([
    ['a greeting', ['Hello, see below', 'X-B: 2']],
    ['text with nothing below it', ['thanks']],
    ['text above a label', ['thanks', 'Phone: 2']],
    ['a boundary', ['--b', 'X-B: 2']],
  ])('ends at %s', (_, lines) => {
    expect(lastTexts(['X-A: 1', ...lines])).toEqual(['1']);
  });
});

test('a code fence may touch the first and the last field', () => {
  expect([...pasted('```A: 1\nB: 2```\nC: body')].map(({ text }) => text)).toEqual(['1', '2']);
  expect(pasted('A: 1\nB: 2```').get('B').text).toBe('2```');
});

test.each([
  ['A: 1\nB:2', ['A', 'B']],
  ['A: 1;\nB:2', ['A']],
  ['A: 1;\nX-B:2', ['A', 'X-B']],
  ['A: h=From: To:\nDate: Subject;', ['A']],
])('the paste %j has the fields %j', (text, names) => {
  expect(pasted(text).fields.map(({ name }) => name)).toEqual(names);
});

test("a paste that ends at its boundary gives the boundary's place in the paste", () => {
  const text = '> Content-Type: multipart/mixed; boundary=b\n> --b\n> A: 1';
  const block = pasted(text);
  expect([block.get('A'), text.slice(block.bodyOffset)]).toEqual([undefined, '> --b\n> A: 1']);
});
