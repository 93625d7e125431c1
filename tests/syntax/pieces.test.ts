import {
  AbstractConsumer,
  AddressConsumer,
  ConsumerService,
  createHeaderParser,
  delimited,
  HeaderLimitError,
  HeaderSyntaxError,
} from '../../src';
import * as s from '../../src/syntax';
import { by, parserFor, plain, read, write } from '../support/pieces';
import { codesOf, sourceOf } from '../support/results';

class Plain extends AbstractConsumer {}

class Shouting extends AddressConsumer {
  getPartForToken(token, isLiteral, tokens) {
    return super.getPartForToken(token.toUpperCase(), isLiteral, tokens);
  }
}

const spf = s.record({ result: s.oneOf(['pass', 'fail']), why: s.optional(s.comment), params: s.pairs(by(';')) });
const since = s.record({ to: s.address, since: s.after(';', s.date) });
const scores = s.list(s.record({ rule: s.word, points: s.after('=', s.number) }), by(','));
const products = s.list(s.record({ name: s.word, notes: s.list(s.comment, by(' ')) }), by(' '));
const trailing = (options?) => s.list(s.word, by(';', { trailing: true, ...options }));

// prettier-ignore
test.each([
  [s.word, '(c) "a; b" (d)', 'a; b', []],
  [s.word, '', null, ['missing-piece']],
  [s.word, 'a b', 'a', ['unexpected-text']],
  [s.word, '"a', '"a', ['unclosed-quote']],
  [s.text, ' a\\b (c)\r\n =?utf-8?q?=C3=A9?= "d  e"', 'a\\b é d  e', []],
  [s.number, '1e3', 1000, []],
  [s.number, '0x10 more', null, ['malformed-number']],
  [s.id, '<a@x> (c)', 'a@x', []],
  [s.ip, '[IPv6:::1]', '::1', []],
  [s.ip, '1.2.3', null, ['malformed-ip']],
  [s.date, 'soon', null, ['unreadable-date']],
  [s.address, 'Ann Reed', null, ['missing-address']],
  [s.address, 'a@x, b@x', 'a@x', ['surplus-value']],
  [
    s.list(s.date, by(',')),
    'Sat, 1 Jun 2013 09:23 +0000, 2 Jun 2013 09:23 +0000',
    ['2013-06-01T09:23:00.000Z', '2013-06-02T09:23:00.000Z'],
    [],
  ],
  [s.list(s.address, by(',')), '"Reed, A" <a@x>, b@x (c, d)', ['a@x', 'b@x'], []],
  [s.list(s.id, by(' ')), '<a@x>\r\n <b@x>', ['a@x', 'b@x'], []],
  [s.list(s.number, by(',')), '1,, x, 2 3', [1, null, 2], ['empty-member', 'malformed-number', 'unexpected-text']],
  [s.list(s.word, by(',')), '', [], []],
  [
    s.list(s.enclosed('[', ']', s.list(s.word, by(','))), by(',')),
    '[a, b], [c, [d]',
    [['a', 'b'], ['c'], ['d']],
    ['missing-mark'],
  ],
  [s.enclosed('(', ')', s.number), '(1.5)', 1.5, []],
  [
    s.pairs(by(';')),
    '; A = b (c) d; e=; junk; a=f; __proto__=g',
    { a: 'b d', e: '', ['__proto__']: 'g' },
    ['malformed-parameter', 'conflicting-parameter'],
  ],
  [s.pairs(by(' ')), 'a= b="c d" e=f=g', { a: '', b: 'c d', e: 'f=g' }, []],
  [s.record({ a: s.ip, b: s.after(':', s.number) }), '192.0.2.1:25', { a: '192.0.2.1', b: 25 }, []],
  [s.record({ a: s.text, b: s.after('for', s.address) }), 'a form FOR a@x', { a: 'a form', b: 'a@x' }, []],
  [s.record({ a: s.text, b: s.comment }), 'a b (c (d))', { a: 'a b', b: 'c (d)' }, []],
  [s.record({ a: s.word, b: s.optional(s.after(';', s.word)) }), 'a junk; b', { a: 'a', b: 'b' }, ['unexpected-text']],
  [s.record({ a: s.optional(s.number), b: s.word }), 'b', { a: null, b: 'b' }, []],
  [s.record({ a: s.word, b: s.word }), '', null, ['missing-piece']],
  [s.after(';', s.list(s.word, by(','))), '', [], ['missing-mark']],
  [s.word, '"a\nb=?"', 'a b=?', ['bare-line-break']],
  [s.word, '"=?unknown?q?a?="', '=?unknown?q?a?=', []],
  [s.list(s.address, by(',')), '"Ann <a@x>, "Bo" <b@x>', ['a@x', 'b@x'], ['unclosed-quote']],
  [s.integer, '+007', 7, []],
  [s.list(s.integer, by(',')), '-9007199254740991, 9007199254740992', [-9007199254740991, null], ['malformed-number']],
  [s.list(s.integer, by(',')), '1.0, 1e3', [null, null], ['malformed-number', 'malformed-number']],
  [s.rest, ' (a  "b;\r\n\t=?utf-8?q?c?= \\ ', '(a  "b;\t=?utf-8?q?c?= \\', []],
  [s.rest, 'a\nb\x1b', 'a b\x1b', ['bare-line-break', 'control-character']],
  [s.after(';', s.rest), '; ', null, ['missing-piece']],
  [s.after(';', s.convert(s.rest, String)), `; ${'('.repeat(200)}`, '('.repeat(200), []],
  [s.list(s.enclosed('[', ']', s.rest), by(',')), '[5"], [a(, [1] b], [c) "]', ['5"', 'a(, [1] b', 'c) "'], []],
  [s.list(s.enclosed('<', '>', s.rest), by(',')), '<a, <b>', ['a', 'b'], ['missing-mark']],
  [s.base64, 'QU\r\n JD +/ = = (c)', 'QUJD+/==', []],
  [s.base64, 'QU*D more', null, ['malformed-base64']],
  [s.base64, '', null, ['missing-piece']],
  [s.list(s.base64, by(' ')), 'QQ== Qg==', ['QQ==', 'Qg=='], []],
  [s.record({ a: s.word, b: s.after('=', s.base64) }), 'k=QQ==', { a: 'k', b: 'QQ==' }, []],
  [s.parameters, '', {}, []],
  [s.parameters, "; A=1; b*0*=utf-8''%C3; b*1*=%A9", { a: '1', b: 'é' }, []],
  [s.parameters, '; junk; a=1', { a: '1' }, ['malformed-parameter']],
  [
    s.list(s.record({ a: s.word, b: s.parameters }), by(' ')),
    'a; x="1 2" b',
    [
      { a: 'a', b: { x: '1 2' } },
      { a: 'b', b: {} },
    ],
    [],
  ],
  [s.list(s.word, by(':', { keepEmpty: true })), ':a: :"":', [null, 'a', null, '', null], []],
  [s.list(s.word, by(':', { keepEmpty: true })), '', [], []],
  [s.optional(s.list(s.word, by(':', { keepEmpty: true }))), ':a', [null, 'a'], []],
  [s.pairs(by(',', { flags: true, keys: { n: s.integer } })), 'A, b=, n (c)', { a: true, b: '', n: true }, []],
  [s.pairs(by(',', { flags: true })), 'junk a=1, "b"', { a: '1' }, ['malformed-parameter', 'malformed-parameter']],
  [s.pairs(by(' ', { flags: true })), 'a b=1 c', { a: true, b: '1', c: true }, []],
  [s.pairs(by(';', { keys: { n: s.integer, l: s.list(s.word, by(',')) } })), 'a=1; A="1"; n=2; n=+2; l=x,y; l=x, y', { a: '1', n: 2, l: ['x', 'y'] }, []],
  [s.pairs(by(';', { keys: { l: s.list(s.word, by(',')) } })), 'l=x,y; l=x', { l: ['x', 'y'] }, ['conflicting-parameter']],
  [s.pairs(by(';', { assign: ':', keys: { ttl: s.number } })), 'TTL: 30; zone: eu', { ttl: 30, zone: 'eu' }, []],
  [spf, 'Pass (a; b=c)\r\n ip=192.0.2.1; Helo="a;b";', { result: 'pass', why: 'a; b=c', params: { ip: '192.0.2.1', helo: 'a;b' } }, []],
  [spf, 'fail', { result: 'fail', why: null, params: {} }, []],
  [spf, 'maybe helo=x', { result: null, why: null, params: { helo: 'x' } }, ['unknown-word']],
  [since, '"a;b"@x (x;y); Sat, 1 Jun 2013 09:23:01 -0700', { to: '"a;b"@x', since: '2013-06-01T16:23:01.000Z' }, []],
  [since, 'a@x', { to: 'a@x', since: null }, ['missing-mark']],
  [scores, 'A=3.5 (very, very sure), B=-1.2', [{ rule: 'A', points: 3.5 }, { rule: 'B', points: -1.2 }], []],
  [scores, 'A=x, B=2', [{ rule: 'A', points: null }, { rule: 'B', points: 2 }], ['malformed-number']],
  [s.list(s.text, by(';')), 'smtp; 550 =?utf-8?q?n=C3=B6=3B?= user', ['smtp', '550 nö; user'], []],
  [s.enclosed('[', ']', s.list(s.ip, by(','))), '[192.0.2.1, 2001:db8::1]', ['192.0.2.1', '2001:db8::1'], []],
  [s.list(s.word, by(' ')), 'a(c) b(d)e', ['a', 'b', 'e'], []],
  [products, 'A B/1 (c)(d) (e) F', [{ name: 'A', notes: [] }, { name: 'B/1', notes: ['c', 'd', 'e'] }, { name: 'F', notes: [] }], []],
  [s.list(s.comment, by(' ')), '(a) b', ['a'], ['unexpected-text']],
  [s.list(s.comment, by(',')), '(a), b, (c)', ['a', null, 'c'], ['missing-piece']],
  [trailing(), 'a; b; (c)', ['a', 'b'], []],
  [trailing(), 'a; b', ['a', 'b'], []],
  [trailing(), 'a;; b;;', ['a', 'b'], ['empty-member', 'empty-member']],
  [trailing({ keepEmpty: true }), ';a;;', [null, 'a', null], []],
  [s.record({ a: trailing(), b: s.after('|', s.word) }), 'a; | b', { a: ['a'], b: 'b' }, []],
  [s.list(s.word, by(';')), 'a;', ['a'], ['empty-member']],
])('a piece reads its value, or reports why not (%#)', (piece, value, expected, codes) => {
  const header = read({ piece }, value);
  expect([plain(header.piece), codesOf(header)]).toEqual([expected, codes]);
});

test('a result has the kind of its grammar', () => {
  expect(read(spf, 'pass')).toMatchObject({ kind: 'x', name: 'X', raw: 'pass', result: 'pass' });
});

test('each value has a part, and offsets from a built-in consumer point into the whole value', () => {
  const header = read(
    { a: s.word, b: s.after(';', s.address), c: s.after(';', s.pairs(by(';'))) },
    'w; A <a..b@x>; k="v"',
  );
  expect([...header.parts, ...header.defects].map((span) => sourceOf(header, span))).toEqual([
    'w',
    'A <a..b@x>',
    'k="v"',
    'a..b',
  ]);
});

test('the parts nested in the value of a piece have offsets in the whole value', () => {
  const group = read(
    {
      a: s.word,
      b: s.after(
        '|',
        s.consumer(({ get }) => get('addressBase')),
      ),
    },
    'word | Team: Ann <a@x>, b@x;',
  );
  expect(group.b[0].mailboxes.map((part) => sourceOf(group, part))).toEqual(['Ann <a@x>', 'b@x']);

  const quoting = s.consumer(({ partFactory, get }) => new Plain(partFactory, [get('quotedString')]));
  const quoted = read({ a: s.word, b: s.after('|', quoting) }, 'word | "text"');
  expect([quoted.b[0], quoted.b[0].content].map((part) => sourceOf(quoted, part))).toEqual(['"text"', '"text"']);

  // A stretch inside a stretch, whose offsets add up.
  const nested = s.consumer(
    ({ partFactory, get }) => new Plain(partFactory, [delimited(get('addressBase'), { after: 'to' })]),
  );
  const twice = read({ a: s.word, b: s.after('|', nested) }, 'word | to Team: c..d@x;');
  expect([twice.b[0], ...twice.b[0].mailboxes, ...twice.defects].map((span) => sourceOf(twice, span))).toEqual([
    'Team: c..d@x;',
    'c..d@x',
    'c..d',
  ]);
});

test('the defect of a malformed piece covers the text that is skipped with it', () => {
  const header = read({ a: s.number, b: s.after(';', s.date), c: s.after(';', s.word) }, 'x more; very soon; c');
  expect(header.defects.map((defect) => sourceOf(header, defect))).toEqual(['x more', 'very soon']);
});

test('defects at one offset stay in the order in which the consumer gave them', () => {
  const { defects } = read({ to: s.address }, '[]');
  expect(defects.map(({ code }) => code)).toEqual(['missing-address', 'special-in-phrase']);
});

test('where pairs is the whole grammar, the text cannot replace a member that every result has', () => {
  const whole = s.pairs(by(';'));
  const header = read(whole, 'a=1; kind=address; raw=');
  expect(header).toMatchObject({ a: '1', kind: 'x', raw: 'a=1; kind=address; raw=' });
  expect(header.defects.map((defect) => sourceOf(header, defect))).toEqual(['kind=address', 'raw=']);
  expect(write(whole, read(whole, 'a=1;b=2'))).toBe('a=1; b=2');
});

describe('with comments: false', () => {
  const parserOf = (piece, config?) => parserFor({ piece }, config, { comments: false });

  test.each([
    [s.word, 'a(b', 'a(b'],
    [s.text, '(a) b :-)', '(a) b :-)'],
    [s.list(s.word, by(',')), '(a, b)', ['(a', 'b)']],
    [s.pairs(by(';')), 'a=(b); c=(', { a: '(b)', c: '(' }],
  ])('parentheses are read and written as text (%#)', (piece, text, value) => {
    const header = parserOf(piece).parseHeader('X', text, { strict: true });
    expect([plain(header.piece), parserOf(piece).formatHeader('X', header)]).toEqual([value, `X: ${text}`]);
  });

  test('the built-in consumers keep them too', () => {
    expect(parserOf(s.address).parseHeader('X', 'Ann (HR) <a@x>').piece.name).toBe('Ann (HR)');
    expect(parserOf(s.parameters).parseHeader('X', '; a=b(c)').piece.a).toBe('b(c)');
  });

  test("the user's replacements still apply", () => {
    expect(parserOf(s.address, { consumers: { address: Shouting } }).parseHeader('X', 'a@x').piece.email).toBe('A@X');
  });
});

describe('with quotes: false', () => {
  const parserOf = (piece) => parserFor({ piece }, {}, { quotes: false });

  test.each([
    [s.word, '"a', '"a'],
    [s.word, '"a"', '"a"'],
    [s.list(s.word, by(';')), '"a; b\\"', ['"a', 'b\\"']],
    [s.list(s.text, by(';')), '5" disk; "3" disk', ['5" disk', '"3" disk']],
    [s.list(s.enclosed('[', ']', s.word), by(',')), '[5"], [3"]', ['5"', '3"']],
    [s.pairs(by(';')), 'a="b; c=d" e; f=', { a: '"b', c: 'd" e', f: '' }],
    [s.pairs(by(' ')), 'a= b="', { a: '', b: '"' }],
    [s.record({ a: s.optional(s.integer), b: s.word }), '"1"', { a: null, b: '"1"' }],
    [s.either(s.integer, s.text), '"1"', '"1"'],
  ])('quotation marks are read and written as text (%#)', (piece, text, value) => {
    const header = parserOf(piece).parseHeader('X', text);
    expect([plain(header.piece), header.defects]).toEqual([value, []]);
    expect(parserOf(piece).formatHeader('X', header)).toBe(`X: ${text}`);
  });

  test('the built-in consumers keep them too, and report that their standards forbid it', () => {
    expect(parserOf(s.address).parseHeader('X', '"Ann" <a@x>').piece.name).toBe('"Ann"');
    const header = parserOf(s.parameters).parseHeader('X', '; a="b; c=d"');
    expect([plain(header.piece), codesOf(header)]).toEqual([
      { a: '"b', c: 'd"' },
      ['unquoted-value', 'unquoted-value'],
    ]);
  });

  test('an encoded word still hides a mark', () => {
    expect(parserOf(s.list(s.text, by(','))).parseHeader('X', '=?utf-8?q?a,b?=').piece).toEqual(['a,b']);
  });

  test.each([
    [s.word, 'a b'],
    [s.word, ''],
    [s.quoted, 'a'],
    [s.text, ''],
    [s.list(s.text, by(';')), ['a; b']],
    [s.list(s.word, by(';')), ['"a;b"@x']],
    [s.pairs(by(';')), { a: 'b; c=d' }],
    [s.pairs(by(' ')), { a: 'b c' }],
    [s.pairs(by(';', { quote: 'non-token' })), { a: 'b c' }],
    [s.address, { name: 'Reed, Ann', email: 'a@x' }],
    [s.parameters, { a: 'b c' }],
  ])('a value that needs quotes is refused (%#)', (piece, value) => {
    expect(() => parserOf(piece).formatHeader('X', { piece: value })).toThrow('the option quotes is false');
  });
});

test("what a function of convert throws reaches the caller, unless either's other choice can write the value", () => {
  const fail = (error) => () => {
    throw error;
  };
  const error = new RangeError('mine');
  const failing = s.convert(s.word, fail(error), fail(error));
  expect(() => read({ failing }, 'a')).toThrow(error);
  expect(() => read({ it: s.either(failing, s.word) }, 'a')).toThrow(error);
  expect(() => parserFor({ failing }).parseHeaders('X: a').get('X')).toThrow(error);
  expect(() => write({ failing }, { failing: 'a' })).toThrow(error);
  expect(write({ it: s.either(s.convert(s.integer, Number, fail(error)), s.word) }, { it: 'a' })).toBe('a');
});

test('convert can report a defect, which strict then throws', () => {
  const small = s.convert(s.number, (value, report) =>
    value > 9 ? (report({ code: 'big', severity: 'invalid', message: 'Big' }), 9) : value,
  );
  expect(read({ small }, ' 12')).toMatchObject({ small: 9, defects: [{ code: 'big', start: 1, end: 3 }] });
  expect(() => read({ small }, '12', { strict: true })).toThrow(HeaderSyntaxError);
  expect(() => write({ small }, { small: 1 })).toThrow('no function to write with');
});

test('the logger, bytes and the limits work as everywhere', () => {
  const lines = [];
  read({ a: s.after(';', s.date) }, '; 1 Jan 2024 (c)', { logger: { debug: (line) => lines.push(line) } });
  expect(lines).toEqual(
    expect.arrayContaining([
      'after hands over to date at offset 1',
      'DateConsumer hands over to CommentConsumer at offset 13',
    ]),
  );
  expect(read({ a: s.word }, Buffer.from('é')).a).toBe('é');
  expect(() => read({ a: s.word }, '((a)) b', { maxDepth: 1 })).toThrow(HeaderLimitError);
  const block = parserFor({ a: s.word, b: s.list(s.word, by(',')) }).parseHeaders('X: ((a))', { maxDepth: 1 });
  expect(block.get('X')).toMatchObject({ a: null, b: [], defects: [{ code: 'nesting-too-deep' }] });
});

test("address goes through the user's replacement", () => {
  expect(parserFor({ a: s.address }, { consumers: { address: Shouting } }).parseHeader('X', 'a@x').a.email).toBe('A@X');
});

test('consumer gives the parts of a class, up to a mark', () => {
  const header = read({ a: s.word, b: s.after(';', s.consumer(Plain)), c: s.after(';', s.word) }, 'a; b c; d');
  expect([header.b.map((part) => sourceOf(header, part)), header.c]).toEqual([['b c'], 'd']);
});

test('a sub-consumer that can never start is an error that says what to do', () => {
  const idle = s.consumer(({ partFactory, get }) => new Plain(partFactory, [get('date')]));
  expect(() => read({ idle }, 'a')).toThrow(/DateConsumer can never start.*delimited/);
});

test('delimited lets a hand-written consumer use the built-in ones', () => {
  const { partFactory, get } = new ConsumerService();
  const root = new Plain(partFactory, [
    delimited(get('date'), { after: ';', upTo: '|' }),
    delimited(get('parameter'), { after: '|' }),
    delimited(get('addressBase'), { upTo: ';' }),
  ]);
  const parsed = root.parse('"a;b" <a@x>; 1 Jan 2024 10:00 +0000| c; d=e');
  expect(parsed.parts.map((part) => [part.kind, sourceOf(parsed, part)])).toEqual([
    ['address', '"a;b" <a@x>'],
    ['date', '1 Jan 2024 10:00 +0000'],
    ['literal', 'c'],
    ['parameter', 'd=e'],
  ]);
  expect(parsed.defects).toEqual([]);
});

test.each([
  ['untilda@x UNTIL 5 Jun 2024 09:00 +0200', ['untilda@x', '5 Jun 2024 09:00 +0200']],
  ['a_until@x Until 5 Jun 2024 09:00 +0200', ['a_until@x', '5 Jun 2024 09:00 +0200']],
  ['"until" <a@x>', ['"until" <a@x>']],
])('delimited matches a mark of letters as after does, in %s', (value, expected) => {
  const { partFactory, get } = new ConsumerService();
  const parsed = new Plain(partFactory, [
    delimited(get('date'), { after: 'until' }),
    delimited(get('addressBase'), { upTo: 'until' }),
  ]).parse(value);
  const header = read({ who: s.address, until: s.optional(s.after('until', s.date)) }, value);
  for (const result of [parsed, header]) expect(result.parts.map((part) => sourceOf(result, part))).toEqual(expected);
});

test.each([
  [() => s.after('', s.word), 's.after: mark is empty'],
  [() => s.after('"', s.word), 'quotation mark'],
  [() => s.after(';', 'word'), 's.after: piece must be a piece'],
  [() => s.enclosed('[', '', s.word), 's.enclosed: close is empty'],
  [() => s.list(s.word), 's.list: options must be an object'],
  [() => s.list(s.word, {}), 's.list: separator must be a string'],
  [() => s.list(s.word, by(',', { trailing: 1 })), 's.list: trailing must be a boolean'],
  [() => s.list(s.word, by(',', { keepempty: true })), 's.list: options has an unknown key "keepempty"'],
  [() => s.pairs({ separator: '=' }), 's.pairs: separator and assign must differ'],
  [() => s.pairs(by(';', { quote: 'always' })), 's.pairs: quote must be "needed", "non-token" or "never"'],
  [() => s.pairs(by(';', { flags: 1 })), 's.pairs: flags must be a boolean'],
  [() => s.pairs(by(';', { keys: { a: 1 } })), 's.pairs: keys.a must be a piece'],
  [() => s.after(';', s.word, { space: 'no' }), 's.after: space must be a boolean'],
  [() => s.pattern('a'), 's.pattern: regex must be a RegExp'],
  [() => s.optional('a'), 's.optional: piece must be a piece'],
  [() => s.convert(s.word), 's.convert: read must be a function'],
  [() => s.consumer(Plain, 1), 's.consumer: write must be a function'],
  [() => s.grammar('x', { a: s.word }, { quotes: 0 }), 's.grammar: quotes must be a boolean'],
  [() => s.either(), 'at least one'],
  [() => s.either(s.word, 'a'), 'Choice 2 of either must be a piece'],
  [() => s.grammar('x', s.either(s.record({ a: s.word }), s.record({ name: s.word }))), 'named name'],
  [() => s.grammar('x', { a: s.comment }, { comments: false }), 'no comments'],
  [() => s.oneOf([]), 'at least one'],
  [() => s.grammar('x', { raw: s.word }), 'named raw'],
  [() => s.grammar('x', {}), 'at least one'],
  [() => s.grammar('x', s.word), 'an object'],
  [() => s.grammar('x', { a: s.comment, b: s.after('(', s.word) }), 'no comments'],
])('a grammar that cannot work throws when it is made (%#)', (make, cause) => {
  expect(make).toThrow(cause);
});

describe('writing', () => {
  test.each([
    [s.list(s.word, by(',')), ['a', 'b,c', '', 'd\r\nBcc: e'], 'a, "b,c", "", "d Bcc: e"'],
    [s.text, 'é (a)', '=?UTF-8?B?w6k=?= "(a)"'],
    [s.date, { date: new Date(0), offsetMinutes: 60 }, 'Thu, 01 Jan 1970 01:00:00 +0100'],
    [s.consumer(Plain, (count) => count.toFixed(1)), 2, '2.0'],
    [s.convert(s.word, (word) => word.toUpperCase(), String), 'a', 'a'],
    [s.comment, 'a) (b', '(a\\) \\(b)'],
    [s.list(s.address, by('=')), ['a=b@x', { name: 'c=d', email: 'e@x' }], '<a=b@x>="c=d" <e@x>'],
    [s.pairs(by(';')), { a: 1, b: undefined, c: 'd;e=f' }, 'a=1; c="d;e=f"'],
    [s.record({ a: s.id, b: s.optional(s.after(';', s.number), 1) }), { a: 'a@x', b: 1 }, '<a@x>'],
    [s.list(s.number, by(' ')), [1e-7, -1.25e-7, 1.5e21], '0.0000001 -0.000000125 1500000000000000000000'],
    [s.convert(s.number, Number, Math.round), 1.5, '2'],
    [s.optional(s.convert(s.number, Math.round, Number), 1), 0.9, '0.9'],
    [s.rest, 'a  "b (c', 'a  "b (c'],
    [s.record({ a: s.word, b: s.after(':', s.integer, { space: false }) }), { a: 'a', b: -1 }, 'a:-1'],
    [s.after('for', s.word, { space: false }), 'a', 'for a'],
    [s.list(s.word, by(':', { keepEmpty: true, space: false })), [null, 'a', '', null], ':a:"":'],
    [s.pairs(by(';', { flags: true, space: false })), { a: true, b: 'true' }, 'a;b=true'],
    [s.pairs(by(';', { quote: 'non-token' })), { a: 'b', c: 'd@e', f: '' }, 'a=b; c="d@e"; f=""'],
    [
      s.pairs(by(';', { quote: 'non-token', keys: { a: s.ip, b: s.text } })),
      { a: '::1', b: 'c d' },
      'a="::1"; b="c d"',
    ],
    [s.pairs(by(';', { quote: 'never' })), { a: 'b@c', d: '' }, 'a=b@c; d='],
    [s.list(s.record({ a: s.word, b: s.parameters }), by('|')), [{ a: 'a', b: { C: 'd|e', f: 1 } }], 'a; C="d|e"; f=1'],
    [s.pairs(by(' ', { quote: 'never' })), { a: '', b: 0, c: '' }, 'a= b=0 c='],
    [s.pairs(by(' ')), { a: '', b: 0 }, 'a="" b=0'],
    [s.list(s.comment, by(' ')), [' a', 'b; ', ' ', '', ' é\t'], '( a) (b; ) ( ) () ( =?UTF-8?B?w6k=?=\t)'],
    [trailing(), ['a', 'b'], 'a; b;'],
    [trailing(), [], ''],
    [trailing({ keepEmpty: true }), [null], ';'],
    [scores, [{ rule: 'a, B=9', points: 1 }], '"a, B=9"=1'],
    [spf, { result: 'pass', why: 'é (ok', params: { a: 'b; c="d' } }, 'pass (=?UTF-8?B?w6k=?= \\(ok) a="b; c=\\"d"'],
  ])('a value stays one value (%#)', (piece, value, expected) => {
    expect(write({ piece }, { piece: value })).toBe(expected);
  });

  test.each([
    [s.word, 'é', RangeError, 'value.piece of X: it must be printable ASCII'],
    [s.word, null, RangeError, 'missing'],
    [s.record({ a: s.text, b: s.list(s.ip, by(':')) }), { a: 'a', b: ['2001:db8::1'] }, RangeError, 'other values'],
    [s.optional(s.list(s.optional(s.number), by(' '))), [null], RangeError, 'item 0 is empty'],
    [s.number, '1', TypeError, 'value.piece must be a number'],
    [s.oneOf(['a']), 'b', RangeError, 'it must be "a"'],
    [s.address, 'a@x, b@x', RangeError, 'one mailbox'],
    [s.pairs(by(';')), { 'a;b': 'c' }, RangeError, 'not a plain word'],
    [s.record({ a: s.optional(s.word), b: s.optional(s.word) }), { b: 'b' }, RangeError, 'other values'],
    [
      s.convert(s.record({ a: s.optional(s.word), b: s.optional(s.word) }), Object, Object),
      { b: 'b' },
      RangeError,
      'other values',
    ],
    [s.convert(s.list(s.text, by('=')), Object, Object), ['=?*'], RangeError, 'value'],
    [s.record({ a: s.word, b: s.list(s.integer, by(',')) }), { a: 'a', b: [1, null] }, RangeError, 'value.piece.b.1'],
    [s.integer, 1.5, RangeError, 'an integer'],
    [s.integer, 2 ** 53, RangeError, 'an integer'],
    [s.rest, '', RangeError, 'empty'],
    [s.rest, 'a ', RangeError, 'white space'],
    [s.rest, 'a\r\nBcc: b', RangeError, 'line break'],
    [s.rest, 'é', RangeError, 'printable ASCII'],
    [s.enclosed('<', '>', s.rest), 'a> <b', RangeError, 'value'],
    [s.base64, 'QQ== ', RangeError, 'base64'],
    [s.parameters, { a: null }, RangeError, 'value.piece of X: the value of a is missing'],
    [s.parameters, new Map([['a', 'b']]), TypeError, 'a plain object'],
    [s.optional(s.list(s.word, by(':', { keepEmpty: true }))), [null], RangeError, 'only item is empty'],
    [
      s.optional(s.list(s.word, by(' ', { keepEmpty: true, trailing: true }))),
      [null],
      RangeError,
      'only item is empty',
    ],
    [s.pairs(by(';')), { a: true }, TypeError, 'value.piece.a must be a string'],
    [s.pairs(by(';', { quote: 'never' })), { a: 'b; c=d' }, RangeError, 'needs quotes'],
    [
      s.pairs(by(';', { quote: 'never', keys: { a: s.list(s.text, by(':')) } })),
      { a: ['b:c'] },
      RangeError,
      'needs quotes',
    ],
  ])('what cannot be written is refused (%#)', (piece, value, type, cause) => {
    expect(() => write({ piece }, { piece: value })).toThrow(type);
    expect(() => write({ piece }, { piece: value })).toThrow(cause);
  });

  test.each([1, 74, 75, 76, 150, 151, 152, 2000])(
    'base64 of %i characters gains folds and no other space',
    (length) => {
      const fields = { a: s.base64, b: s.after(';', s.pairs(by(';', { keys: { key: s.base64 } }))) };
      const key = 'A'.repeat(length);
      const value = { a: key, b: { key, c: 'd' } };
      const lines = `X: ${write(fields, value)}`.split('\r\n');
      expect(lines.filter((line) => line.length > 78 || /[A=] A| ;/.test(line))).toEqual([]);
      expect(plain(read(fields, write(fields, value)))).toMatchObject({ ...value, defects: [] });
      expect(write(fields, value, { fold: false })).toBe(`${key}; key=${key}; c=d`);
    },
  );

  test('a comment with more white space at one end than a line can hold is folded', () => {
    const it = `${' '.repeat(1200)}a`;
    const written = write({ it: s.comment }, { it });
    expect([read({ it: s.comment }, written).it, /.{79}/.test(written)]).toEqual([it, false]);
  });

  test('a list without spaces folds only if no line could hold it', () => {
    const fields = { a: s.list(s.word, by(':', { space: false })) };
    const items = (count) => Array(count).fill('abcdefghi');
    expect(write(fields, { a: items(90) })).toBe(items(90).join(':'));
    const long = write(fields, { a: items(200) });
    expect(long.replaceAll(':\r\n ', ':')).toBe(items(200).join(':'));
    expect(read(fields, long).a).toEqual(items(200));
  });

  test('parameters are written and folded as those of Content-Type are', () => {
    const params = { a: 'b'.repeat(40), title: 'some words that do not fit on the line', c: 'é'.repeat(40) };
    const parser = createHeaderParser({
      grammars: { 'Content-Kind': s.grammar('x', { value: s.word, params: s.parameters }) },
    });
    const [own, builtIn] = ['Content-Kind', 'Content-Type'].map((name) =>
      parser.formatHeader(name, { value: 'a/b', params }),
    );
    expect(own.replace('Kind', 'Type')).toBe(builtIn);
  });

  test('a hand-written grammar has the writers at hand, and cannot add a field', () => {
    const withFormat = (format) =>
      createHeaderParser({
        grammars: { X: { consumer: ({ get }) => get('generic'), result: (header) => header, format } },
      });
    const { formatHeader } = withFormat((text, { quotedString, comment, phrase, addresses, date }) =>
      [quotedString(text), comment(text), phrase(text), addresses('a@x'), date(new Date(0))].join(' '),
    );
    expect(formatHeader('X', 'a")')).toBe('X: "a\\")" (a"\\)) "a\\")" a@x Thu, 01 Jan 1970 00:00:00 +0000');
    expect(() => withFormat((text) => text).formatHeader('X', 'a\r\nBcc: b')).toThrow(RangeError);
    expect(withFormat(undefined).formatHeader('X', { raw: 'a\r\n b' })).toBe('X: a b');
  });
});
