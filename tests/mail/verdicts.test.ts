import { createHeaderParser, parseHeaders } from '../../src';
import { findVerdicts } from '../../src/mail';

const NO_VERDICTS = { spf: null, dkim: [], dmarc: null };
const fieldsOf = (...values) => values.map((value) => ['Authentication-Results', value]);
const blockOf = (...values) => parseHeaders(fieldsOf(...values));

test.each([
  ['mx.example.com/4Vt1', 'mx.example.com', 'pass'],
  ['mx.example.com/4Vt1', 'mx.example.com/4Vt1', 'pass'],
  ['evil.example/mx.example.com', 'mx.example.com', null],
  ['MX2.example.com', ['mx1.example.com', 'mx2.EXAMPLE.com'], 'pass'],
  ['mx3.example.com', ['mx1.example.com', 'mx2.example.com'], null],
  ['MX6.example.com/4Vt1', (name) => name === 'mx6.example.com', 'pass'],
  ['evil.example/.example.com', (name) => name.endsWith('.example.com'), null],
  ['spf=pass', () => true, null],
])('a field that starts with %s, for the authservId %p', (start, authservId, dmarc) => {
  expect(findVerdicts(blockOf(`${start}; dmarc=pass`), { authservId }).dmarc).toBe(dmarc);
});

test.each([[[]], [['mx', 1]], [''], [undefined], [async () => false]])('the authservId %p is refused', (authservId) => {
  expect(() => findVerdicts(blockOf('mx; dmarc=pass'), { authservId })).toThrow(TypeError);
});

test.each([parseHeaders, createHeaderParser({ options: { strict: true } }).parseHeaders])(
  'a block made from Headers gives no verdict (%#)',
  (parse) => {
    const fields = fieldsOf('mx; spf=fail smtp.mailfrom=a@x', 'x; dmarc=pass');
    expect(findVerdicts(parse(fields), { authservId: 'mx' })).toEqual({ ...NO_VERDICTS, spf: 'fail' });
    expect(findVerdicts(parse(new Headers(fields)), { authservId: 'mx' })).toEqual(NO_VERDICTS);
    expect(findVerdicts(parse(new Headers(fields.slice(0, 1))), { authservId: 'mx' })).toEqual(NO_VERDICTS);
  },
);

test('a field with too many defects gives no verdict, though none of its listed defects is suspicious', () => {
  const withDefects = (count) => blockOf(`mx; dmarc=pass${'; junk'.repeat(count)}`);
  const { defects } = withDefects(1100).get('Authentication-Results');
  expect(defects.at(-1).code).toBe('too-many-defects');
  expect(defects.filter(({ severity }) => severity === 'suspicious')).toEqual([]);
  expect(findVerdicts(withDefects(1100), { authservId: 'mx' })).toEqual(NO_VERDICTS);
  expect(findVerdicts(withDefects(10), { authservId: 'mx' }).dmarc).toBe('pass');
});

// The rows of the table in docs/everyday-jobs.md, each with fields of the shape that the provider writes.
describe.each([
  [
    'Gmail',
    { authservId: 'mx.google.com' },
    [
      'mx.google.com; dkim=pass header.i=@x.test header.s=a header.b=Ab+/; spf=pass (google.com: domain of a@x.test designates 192.0.2.1 as permitted sender) smtp.mailfrom=a@x.test; dmarc=fail (p=NONE sp=NONE dis=NONE) header.from=y.test',
    ],
  ],
  ...['mx.microsoft.com', null].map((authservId) => [
    `Microsoft 365 as ${authservId}`,
    { authservId },
    [
      `${authservId ? `${authservId} 1; ` : ''}spf=pass (sender IP is 2001:db8::1) smtp.mailfrom=x.test; dkim=pass (signature was verified) header.d=x.test;dmarc=fail action=none header.from=y.test;compauth=fail reason=001`,
    ],
  ]),
  [
    'Yahoo',
    { authservId: (name) => name.endsWith('.yahoo.com') },
    [
      'atlas1.free.mail.ne1.yahoo.com; dkim=pass header.i=@x.test header.s=a arc_overridden_status=NOT_OVERRIDDEN; spf=pass smtp.mailfrom=x.test; dmarc=fail(p=NONE,sp=NONE) header.from=y.test;',
    ],
  ],
  [
    'Fastmail',
    { authservId: (name) => name.endsWith('.messagingengine.com'), fields: 4 },
    [
      'x-csa=none; x-ptr=pass smtp.helo=x.test policy.ptr=x.test',
      'bimi=none (No BIMI records found)',
      'arc=none (no signatures found)',
      'dkim=pass (2048-bit rsa key sha256) header.d=x.test; dmarc=fail policy.published-domain-policy=none (p=none,d=none,d.eval=none) header.from=y.test; spf=pass smtp.mailfrom=a@x.test smtp.helo=x.test',
    ].map((results) => `phl-mx-01.messagingengine.com; ${results}`),
  ],
  [
    'iCloud',
    { authservId: (name) => name.endsWith('.icloud.com'), fields: 5 },
    [
      'bimi.icloud.com; bimi=skipped reason="insufficient dmarc"',
      'arc.icloud.com; arc=none',
      'dmarc.icloud.com; dmarc=fail header.from=y.test',
      'dkim-verifier.icloud.com; dkim=pass (2048-bit key) header.d=x.test header.i=@x.test',
      'spf.icloud.com; spf=pass (spf.icloud.com: domain of a@x.test designates 192.0.2.1 as permitted sender) smtp.mailfrom=a@x.test',
    ],
  ],
])('%s', (_, options, values) => {
  test('gives its verdicts, and not those of a forged copy below', () => {
    const forged = values.map((value) => value.replaceAll('=fail', '=pass').replaceAll('x.test', 'y.test'));
    expect(findVerdicts(blockOf(...values, ...forged), options)).toEqual({
      spf: 'pass',
      dkim: [{ result: 'pass', domain: 'x.test' }],
      dmarc: 'fail',
    });
  });
});

test.each([
  [undefined, null],
  [2, 'fail'],
])('with fields: %p, no lower field is trusted', (fields, dmarc) => {
  const headers = blockOf('mx; spf=fail', 'mx; dmarc=fail', 'mx; dkim=pass header.d=x.test');
  expect(findVerdicts(headers, { authservId: 'mx', fields })).toEqual({ spf: 'fail', dkim: [], dmarc });
});

const verdictsOf = (results) => findVerdicts(blockOf(`mx; ${results}`), { authservId: 'mx' });

test.each([
  ['spf=fail smtp.helo=a.test', 'fail'],
  ['spf=fail smtp.helo=a.test; spf=pass', 'pass'],
  ['spf=fail smtp.helo=a.test; spf=pass smtp.helo=a.test smtp.mailfrom=b@b.test', 'pass'],
])('the HELO check counts only if it is the only one: %s', (results, spf) => {
  expect(verdictsOf(results).spf).toBe(spf);
});

test.each([
  ['dkim=pass', null],
  ['dkim=pass header.d=none header.i=@a.test', null],
  ['dkim=pass header.d=x@a.test', 'x@a.test'],
  ['dkim=pass header.from=a.test', null],
  ['dkim=pass header.i="a@bank.test"@Evil.test', 'evil.test'],
])('the signing domain in %j is %s', (results, domain) => {
  expect(verdictsOf(results).dkim).toEqual([{ result: 'pass', domain }]);
});

test('a field that names no server is not that of a named server', () => {
  expect(findVerdicts(blockOf('dmarc=pass'), { authservId: 'mx' })).toEqual(NO_VERDICTS);
});

test.each([
  [{ authservId: 'mx', fields: 0 }, 'fields must be'],
  [{ authservId: 'mx', fields: -1 }, 'fields must be'],
  [{ authservId: 'mx', fields: 1.5 }, 'fields must be'],
  [{ authservId: ['mx', ''] }, 'authservId must be'],
  [{ authservId: ['mx', 1] }, 'authservId must be'],
  [{ authservID: 'mx' }, 'unknown key "authservID"'],
  ['mx', 'options must be an object'],
  [{}, 'authservId must be'],
])('the options %j are refused with the cause', (options, cause) => {
  expect(() => findVerdicts(blockOf('mx; dmarc=pass'), options)).toThrow(cause);
});

test.each([null, 'Authentication-Results: mx; dmarc=pass'])('%j is refused in place of a block', (headers) => {
  expect(() => findVerdicts(headers, { authservId: 'mx' })).toThrow('headers must be a header block');
});
