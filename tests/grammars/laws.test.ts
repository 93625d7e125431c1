import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { builtInGrammars, createHeaderParser } from '../../src';
import { moreGrammars } from '../../src/grammars';
import { holds, mutated } from '../support/arbitraries';
import { syntaxOf } from './abnf';

const { parseHeader, parseHeaders, formatHeader } = createHeaderParser({ grammars: moreGrammars });

const asJson = (value) => JSON.parse(JSON.stringify(value));
/** A mailbox is compared without its offsets. */
const toPlain = (member) => (member?.email === undefined ? asJson(member) : [member.name, member.email]);
const readBack = (name, field) => parseHeaders(field).get(name);
const unfoldedValue = (field) => field.replaceAll('\r\n', '').replace(/^[^:]+: ?/, '');

/** The field, or null if the writer refuses the value. */
function tryToWrite(name, value, options = {}) {
  try {
    return formatHeader(name, value, options);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

const odd = fc.string({ unit: fc.constantFrom(...'aB1 .,;:="\\()<>[]@/?+-_*ö😀', '=?', '\\x{F6}'), maxLength: 6 });
const usually = (...good) => fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...good) }, odd);
const few = (item) => fc.array(item, { maxLength: 3 });
const text = fc.oneof(odd, fc.constantFrom('x.test', 'x.test.', 'a@x.test', '::1', '(1)(2)'));
const params = fc.dictionary(
  usually('a', 'b-c', 'd').map((key) => key.toLowerCase()),
  text,
  { maxKeys: 3 },
);
const tag = usually('en', 'de-CH-1996', '*', 'en_US');
const address = usually('a@x.test', 'a+b=c@x.test', '"a b"@x.test', '"a;b"@x.test', '"a\\"b"@x.test', 'jö@x.test');
const score = fc.oneof(
  fc.integer({ min: -9999, max: 9999 }).map((n) => n / 1000),
  fc.constantFrom(1e-7, 1e21, null),
);
const report = fc.record({ isSpam: fc.boolean(), score, required: score, tests: few(usually('A_1', 'my', 'none')) });
const level = fc.record({ priority: usually('high', 'normal', 'low') });

// For each field: a valid value as text, and members to write, of which some are not valid.
const FIELDS = {
  'Received-SPF': [
    'pass (mx: allowed) client-ip=192.0.2.1; envelope-from="a@x.test"; helo=x.test;',
    fc.record({ result: fc.constantFrom('pass', 'none'), explanation: fc.option(odd), params }),
  ],
  'Auto-Submitted': [
    'auto-notified; owner-email="a@x.test"; n=1',
    fc.record({ value: usually('no', 'auto-replied').map((word) => word.toLowerCase()), params }),
  ],
  'X-Spam-Status': ['No, score=-1.5 required=5.0 tests=A=1,B=-2.5 autolearn=no version=3.4', report],
  'X-Spamd-Result': ['default: False [0.50 / 13.00]; A(0.50)[]; B(-0.10)[x, [y]]', report],
  'X-Microsoft-Antispam': ['BCL:0;CTRY:;SFS:(1)(2);', fc.record({ params })],
  'Content-Language': ['de, en-GB', fc.record({ tags: few(tag) })],
  'Accept-Language': [
    'da, en;q=0.8, *; q=0.1',
    fc.record({
      ranges: few(fc.record({ tag, q: fc.constantFrom(0, 1, 0.5, 0.001, 0.125, 0.9, 1 / 3, 2, -1, 1e-7) })),
    }),
  ],
  'X-Priority': ['1 (Highest)', level],
  Importance: ['low', level],
  Priority: ['non-urgent', level],
  Autocrypt: [
    'addr=a@x.test; prefer-encrypt=mutual; _own=1; keydata=QUJD REVG',
    fc.record({ address, preferEncrypt: usually('mutual', null), keyData: usually('QUJD', 'QQ==') }),
  ],
  'X-Originating-IP': ['[192.0.2.8]', fc.record({ ip: usually('192.0.2.8', '2001:db8::1') })],
  'Final-Recipient': [
    'utf-8; Jo <j\\x{F6}@x.test>',
    fc.record({
      type: usually('rfc822', 'utf-8', 'x400').map((word) => word.toLowerCase()),
      address: fc.oneof(address, odd),
    }),
  ],
  'Require-Recipient-Valid-Since': [
    'a@x.test; Sat, 1 Jun 2013 09:23:01 -0700',
    fc.record({
      recipient: fc.record({ name: usually(''), email: address }),
      since: fc.nat().map((seconds) => new Date(seconds * 1000)),
    }),
  ],
};

test('each further grammar is built in, or is checked below', () => {
  const checked = [...Object.values(builtInGrammars), ...Object.keys(FIELDS).map((name) => moreGrammars[name])];
  expect(Object.keys(moreGrammars).filter((name) => !checked.includes(moreGrammars[name]))).toEqual([]);
});

describe.each(Object.entries(FIELDS))('%s', (name, [sample, members]) => {
  test('a value is refused, or is written in the syntax of its RFC and read back the same', () => {
    let written = 0;
    holds(members, fc.boolean(), (value, utf8) => {
      const field = tryToWrite(name, value, { utf8 });
      if (field === null) return;
      written++;
      if (!utf8) assert.match(unfoldedValue(field), syntaxOf(name));
      expect(asJson(readBack(name, field))).toMatchObject(asJson(value));
    });
    expect(written).toBeGreaterThan(50);
  });

  test('a change to one member of a result is written or refused, and the other members stay', () => {
    const original = parseHeader(name, sample);
    let written = 0;
    holds(members, fc.nat(), fc.boolean(), (value, index, isThroughJson) => {
      const keys = Object.keys(value);
      const key = keys[index % keys.length];
      const changed = { ...original, [key]: value[key] };
      const field = tryToWrite(name, isThroughJson ? asJson(changed) : changed);
      if (field === null) return;
      written++;
      const again = readBack(name, field);
      for (const other of keys) expect(toPlain(again[other])).toEqual(toPlain(changed[other]));
    });
    expect(written).toBeGreaterThan(50);
  });

  test('an unchanged result with no defect is written, also after a trip through JSON', () => {
    holds(mutated([sample]), (value) => {
      const { parts, raw, defects, recipient, ...expected } = asJson(parseHeader(name, value));
      if (defects.length > 0 || /[^ -~]/.test(raw.replaceAll('\r\n ', ' '))) return;
      const again = asJson(readBack(name, formatHeader(name, { ...expected, recipient, parts, raw, defects })));
      expect(again).toMatchObject(expected);
      assert.equal(again.recipient?.email, recipient?.email);
    });
  });

  test('a word that is put anywhere is in a member, a part, a comment or the span of a defect', () => {
    const lost = [];
    for (const word of ['zqx', ' zqx ', ';zqx', ',zqx', ' zqx=1 ']) {
      for (let index = 0; index <= sample.length; index++) {
        const value = sample.slice(0, index) + word + sample.slice(index);
        const { raw, defects, ...rest } = parseHeader(name, value);
        const start = raw.indexOf('zqx');
        const isKept = JSON.stringify(rest).includes('zqx') || /\([^()]*zqx[^()]*\)/.test(value);
        if (!isKept && !defects.some((defect) => defect.start <= start && defect.end >= start + 3)) lost.push(value);
      }
    }
    expect(lost).toEqual([]);
  });
});

const READ_PARAMETERS = `
import email.policy, json, sys
headers = [email.policy.default.header_factory('Content-Disposition', value) for value in json.load(sys.stdin)]
print(json.dumps([{'params': dict(header.params), 'defects': len(header.defects)} for header in headers]))
`;
const hasPython = spawnSync('python3', ['--version']).status === 0;

// Content-Disposition has the same syntax: a token, and then MIME parameters.
(hasPython ? test : test.skip)("Python's email reads the parameters that Auto-Submitted writes", () => {
  const values = fc.sample(fc.record({ a: text, 'b-c': text }), { seed: 2047, numRuns: 200 });
  const input = JSON.stringify(
    values.map((params) => unfoldedValue(formatHeader('Auto-Submitted', { value: 'no', params }))),
  );
  const { stdout } = spawnSync('python3', ['-c', READ_PARAMETERS], { input, encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual(values.map((params) => ({ params, defects: 0 })));
});
