// stored-results.jsonl holds what each release made of our own inputs. Do not make it again with a later build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { builtInGrammars, createHeaderParser, formatHeader, parseHeader } from '../../src';
import { moreGrammars } from '../../src/grammars';
import { holds } from '../support/arbitraries';
import { asJson, furtherParser } from '../support/shorthands';

const ROWS = readFileSync(join(__dirname, 'stored-results.jsonl'), 'utf8').trim().split('\n').map(JSON.parse);
const storedAs = (wanted) => asJson(ROWS.find(({ id }) => id === wanted).stored);
const write = (result) => furtherParser.formatHeader(result.name, result, { fold: false });

/** The result with a text replaced in every member and part, but not in `raw`. */
const replaced = (result, text, other) => ({
  ...JSON.parse(JSON.stringify(result).replaceAll(text, other)),
  raw: result.raw,
});

const WRITTEN = {
  'unchecked-encoding': '"8bit;"',
  'dropped-backslash': 'CORPann@example.com, bo@example.com',
};

test.each(ROWS)('the result $id of $release is written', ({ id, stored }) => {
  expect(write(stored)).toBe(`${stored.name}: ${WRITTEN[id] ?? stored.raw.replaceAll('\r\n', '')}`);
});

describe('an earlier reading', () => {
  test('is written under another name, and by a grammar without `format`', () => {
    const stored = storedAs('overlooked-host-name');
    const parser = createHeaderParser({ grammars: { Received: { ...builtInGrammars.received, format: undefined } } });
    expect(formatHeader('X-Old', stored, { fold: false })).toBe(`X-Old: ${stored.raw}`);
    expect(parser.formatHeader('Received', stored)).toBe(formatHeader('Received', stored));
  });

  test('of an address list is written from the `mailboxes` that the caller has changed', () => {
    const stored = asJson(parseHeader('To', 'ann@example.com (Ann Reed), bo@example.com'));
    const earlier = replaced(stored, '"Ann Reed"', '"Reed"');
    expect(write({ ...earlier, mailboxes: earlier.mailboxes.slice(0, 1) })).toBe('To: Reed <ann@example.com>');
  });

  test.each([
    ['overlooked-host-name', { for: null }],
    ['overlooked-host-name', { from: { name: 'pc.example.org', hostname: 'pc.example.org', ip: '192.0.2.7' } }],
    ['glued-address', { from: null }],
    ['year-as-zone', { date: null }],
    ['overlooked-tls', { tls: { version: '1.3', cipher: null } }],
    ['property-as-result', { results: [] }],
    ['property-as-result', { authservId: 'example.org' }],
    ['unchecked-version', { text: 'two' }],
    ['unchecked-version', { name: 'MIME-Version', defects: [{ severity: 'invalid' }] }],
    ['unjoined-sections', { params: { 'note*1': 'l b' } }],
    ['unjoined-sections', { params: { ...storedAs('unjoined-sections').params, 'note*2': 'c' } }],
    ['name-before-address', { since: '2031-02-03T04:05:06.000Z' }],
    ['name-before-address', { kind: 'text' }],
  ])('such as %s is refused after the change %j', (id, change) => {
    expect(() => write({ ...storedAs(id), ...change })).toThrow(RangeError);
  });

  test('of a grammar of pieces does not cover a changed number', () => {
    const stored = asJson(furtherParser.parseHeader('Accept-Language', 'en;q=0.5'));
    const changed = {
      ...stored,
      ranges: [{ tag: 'en', q: 7 }],
      defects: [{ code: 'since-removed', severity: 'obsolete' }],
    };
    expect(() => write(changed)).toThrow(RangeError);
  });

  test('of a grammar of pieces needs other parts or other defects', () => {
    const format = (value, writer) => writer.unchangedText(value);
    const parser = createHeaderParser({ grammars: { X: { ...moreGrammars['X-Spam-Status'], format } } });
    const stored = asJson(parser.parseHeader('X', 'No, score=1 tests=A autolearn=ham'));
    expect(() => parser.formatHeader('X', { ...stored, tests: ['A', 'ham'] })).toThrow('"tests"');
  });

  test('of another field is not taken for an unchecked token', () => {
    expect(() => formatHeader('MIME-Version', asJson(parseHeader('Precedence', 'bulk')))).toThrow(RangeError);
  });
});

describe('a change that the caller makes to both a member and its part', () => {
  const RECEIVED =
    'from pc (pc.example.org [192.0.2.7]) by mx.example.com ([IPv6:2001:db8::1]) with ESMTPS for <ann@example.com>; ' +
    '5 Jun 2024 09:00:00 +0000';
  const received = () => asJson(parseHeader('Received', RECEIVED));
  const verdicts = () => asJson(parseHeader('Authentication-Results', 'mx; spf=pass smtp.helo=pc; dkim=fail'));

  test.each([
    ['192.0.2.7', '0.0.0.0'],
    ['192.0.2.7', '192.0.2'],
    ['192.0.2.7', '***'],
    ['192.0.2.7', ''],
    ['192.0.2.7', 'from'],
    ['"192.0.2.7"', 'null'],
    ['192.0.2.7', '2001:db8::1'],
    ['ann@', ''],
    ['ann@example.com', 'ann'],
  ])('is refused if %s becomes %j, whichever release stored the result', (text, other) => {
    for (const stored of [received(), storedAs('overlooked-host-name'), storedAs('host-name-after-address')])
      expect(() => write(replaced(stored, text, other))).toThrow('does not match its "raw"');
  });

  test.each([
    ['a shortened IPv6 address', replaced(received(), 'db8::1', 'db8::')],
    ['no address beside garbled text', replaced(storedAs('garbled-utf-16'), '192.0.2.7', '***')],
    ['a mask that looks garbled', replaced(received(), '"pc"', '"\ufffd"')],
    ['another date', replaced(received(), 'T09:', 'T00:')],
    ['no TLS', { ...received(), tls: null }],
    ['no recipient', { ...received(), for: null, parts: received().parts.filter(({ kind }) => kind !== 'for') }],
    ['another verdict', replaced(verdicts(), 'fail', 'pass')],
    ['a property less', replaced(verdicts(), '"smtp.helo":"pc"', '')],
    ['a property more', replaced(verdicts(), '"smtp.helo":"pc"', '"smtp.helo":"pc","x":"pc"')],
    ['a check less', { ...verdicts(), results: verdicts().results.slice(0, 1), parts: verdicts().parts.slice(0, 2) }],
    ['another order', { ...verdicts(), results: verdicts().results.reverse(), parts: verdicts().parts.reverse() }],
  ])('is refused if it gives %s', (_, changed) => {
    expect(() => write(changed)).toThrow('does not match its "raw"');
  });

  test('is refused in a result that was never stored, where both are one object', () => {
    const header = parseHeader('Received', RECEIVED);
    header.from.hostname = null;
    expect(() => write(header)).toThrow('"from"');
  });

  test('is refused whenever it brings a word that `raw` lacks', () => {
    const traces = ROWS.filter(({ id }) => !/garbled|escape/.test(id))
      .map(({ stored }) => stored)
      .filter(({ kind }) => /^(?:received|authentication)/.test(kind));
    holds(fc.constantFrom(...traces), fc.nat(), fc.stringMatching(/^[#*qz]{1,3}$/), (stored, pick, mask) => {
      const { value } = stored.parts[pick % stored.parts.length];
      expect(() => write(replaced(stored, `"${value}"`, `"${value}${mask}"`))).toThrow(RangeError);
    });
  });
});
