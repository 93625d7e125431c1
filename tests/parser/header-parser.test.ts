import * as library from '../../src';

const { builtInGrammars, ConsumerService, createHeaderParser, parseAddressList, parseHeader } = library;

test.each([
  ['RESENT-cc', 'address'],
  ['Delivered-To', 'address'],
  ['Comments', 'text'],
  ['constructor', 'text'],
  ['Precedence', 'generic'],
  ['content-disposition', 'parameters'],
  ['Content-ID', 'ids'],
  ['List-Archive', 'urls'],
  ['ARC-Message-Signature', 'tags'],
])('%s is read as %s, and keeps its spelling', (name, kind) => {
  expect(parseHeader(name, '')).toMatchObject({ name, kind, raw: '' });
});

test('a grammar serves its name in any letter case, in blocks too, and in that parser alone', () => {
  const length = {
    consumer: (service) => service.get('generic'),
    result: (header) => ({ ...header, length: header.parts.join('').length }),
  };
  const parser = createHeaderParser({
    grammars: { 'X-Mine': length, SUBJECT: length, 'X-Owner': builtInGrammars.address },
  });
  expect(parser.parseHeader('x-mine', 'ab (c)')).toMatchObject({ kind: 'custom', name: 'x-mine', length: 2 });
  expect(parser.parseHeaders('Subject: abc').get('Subject').length).toBe(3);
  expect(parser.parseHeader('X-Owner', 'a@x').mailboxes).toHaveLength(1);
  expect([parseHeader('X-Mine', '').kind, createHeaderParser().parseHeader('Subject', '').kind]).toEqual([
    'text',
    'text',
  ]);
});

test('what a grammar adds to a shared consumer does not reach the built-in fields', () => {
  const consumer = (service) => service.get('unstructured').addSubConsumer(service.get('comment'));
  const parser = createHeaderParser({ grammars: { 'X-Mine': { consumer, result: (header) => header } } });
  expect(parser.parseHeader('X-Mine', 'a (b)').parts).toHaveLength(2);
  expect(parser.parseHeader('Subject', 'a (b)').text).toBe('a (b)');
});

test('default options apply until a call overrides them', () => {
  const parser = createHeaderParser({ options: { defaultDomain: 'x.test', strict: true } });
  expect(parser.parseAddressList('a').mailboxes[0].email).toBe('a@x.test');
  expect(() => parser.parseHeader('To', 'a b')).toThrow(library.HeaderSyntaxError);
  expect(parser.parseAddressList('a, b c', { strict: false }).mailboxes[0].email).toBe('a@x.test');
  expect(parseAddressList('a').mailboxes[0].email).toBe('a');
});

test.each([
  ['addressBase', 'To', 'a@x'],
  ['address', 'To', 'a@x'],
  ['addressEmail', 'To', '<a@x>'],
  ['addressGroup', 'To', 'G:;'],
  ['quotedString', 'To', '"A" <a@x>'],
  ['comment', 'To', 'a@x (A)'],
  ['quotedString', 'Content-Type', 'a/b; c="d"'],
  ['parameter', 'Content-Type', 'a/b'],
  ['unstructured', 'Subject', 'a'],
])('no shortcut bypasses a replaced %s in %s', (name, field, value) => {
  class Replacement extends new ConsumerService().get(name).constructor {}
  const spy = jest.spyOn(Replacement.prototype, 'processParts');
  expect(createHeaderParser({ consumers: { [name]: Replacement } }).parseHeader(field, value)).toEqual(
    parseHeader(field, value),
  );
  expect(spy).toHaveBeenCalled();
});

test('no shortcut bypasses a replacement that starts at other tokens', () => {
  class BraceComment extends library.CommentConsumer {
    getTokenSeparators = () => [/[{}]/];
    isStartToken = (token) => token === '{';
    isEndToken = (token) => token === '}';
  }
  const [mailbox] = createHeaderParser({ consumers: { comment: BraceComment } }).parseAddressList(
    'A {b} <a@x>',
  ).mailboxes;
  expect([mailbox.name, mailbox.comments]).toEqual(['A', ['b']]);
});

test('a replaced factory makes the names, mailboxes and parameters', () => {
  class Shouting extends library.MimeLiteralPartFactory {
    newInstance = (text, tokens, span) => super.newInstance(text.toUpperCase(), tokens, span);
    newAddressPart = (fields, span) => super.newAddressPart({ ...fields, email: fields.email.toLowerCase() }, span);
  }
  const parser = createHeaderParser({ partFactory: new Shouting() });
  expect(
    parser.parseAddressList('a <A@X>, "b" <B@X>, C@X (c)').mailboxes.map(({ name, email }) => name + email),
  ).toEqual(['Aa@x', 'Bb@x', 'Cc@x']);
  expect(parser.parseHeader('Content-Type', 'a/b; c=d').params.c).toBe('D');
});

test('a ConsumerService shares one instance of each consumer', () => {
  const service = new ConsumerService();
  expect(service.get('generic').getAllConsumers()).toContain(service.get('comment'));
  expect(new ConsumerService().get('comment')).not.toBe(service.get('comment'));
  expect(() => service.get('toString')).toThrow(RangeError);
});

test.each([
  [{ grammar: {} }, 'unknown key "grammar"'],
  [{ grammars: { 'X-A': {} } }, 'grammars["X-A"] must be'],
  [{ grammars: { 'X A': builtInGrammars.text } }, 'A key of grammars'],
  [{ consumers: { adress: library.AddressConsumer } }, 'unknown key "adress"'],
  [{ consumers: { address: Object } }, 'consumers.address must be a class'],
  [{ partFactory: library.HeaderPartFactory }, 'partFactory must be'],
  [{ options: { limit: -1 } }, 'limit'],
  [
    { grammars: { 'X-A': { consumer: () => null, result: (header) => header } } },
    'The consumer of the grammar for X-A',
  ],
  [{ grammars: { 'X-A': { ...builtInGrammars.text, result: () => ({}) } } }, 'The result of the grammar for X-A'],
])('a wrong configuration is named (%#)', (config, message) => {
  expect(() => createHeaderParser(config).parseHeader('X-A', '')).toThrow(message);
});
