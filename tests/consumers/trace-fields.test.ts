import { parseHeader } from '../../src';
import { codesOf } from '../support/results';

const DATE = '; Wed, 5 Jun 2024 09:01:02 +0000';
const host = (name, hostname = null, ip = null) => ({ name, hostname, ip });

test.each([
  [
    'Postfix',
    'from a (r.test [192.0.2.1]) (using TLSv1.3 with cipher X) by b.test (Postfix) with ESMTPS id 4V for <c@x.test>',
    {
      from: host('a', 'r.test', '192.0.2.1'),
      by: host('b.test'),
      with: 'ESMTPS',
      id: '4V',
      for: 'c@x.test',
      via: null,
    },
  ],
  ['Postfix, local', 'by b.test (Postfix, from userid 1002) id 4V', { from: null, by: host('b.test'), id: '4V' }],
  [
    'Exim',
    'from r.test ([192.0.2.1]:4711 helo=[10.0.0.1]) by b.test with esmtp (Exim 4.96) (envelope-from <a@x.test>) id 1r-0 for c@x.test',
    { from: host('r.test', 'r.test', '192.0.2.1'), with: 'esmtp', for: 'c@x.test' },
  ],
  ['Exim, no name', 'from [192.0.2.1] (helo=[10.0.0.1]) by b.test', { from: host('[192.0.2.1]', null, '192.0.2.1') }],
  [
    'Sendmail',
    'from a (IDENT:u@r.test [IPv6:2001:db8::1] (may be forged)) by b.test (8.14.4/8.14.4) with ESMTP id u5',
    { from: host('a', 'r.test', '2001:db8::1'), by: host('b.test') },
  ],
  [
    'qmail',
    'from unknown (HELO 10.0.0.1) (u@192.0.2.1) by b.test with SMTP',
    { from: host('unknown', null, '192.0.2.1') },
  ],
  [
    'qmail, with a literal for HELO',
    'from unknown (HELO [10.0.0.1]) ([192.0.2.1]) by b.test for<c@x.test>',
    { from: host('unknown', null, '192.0.2.1'), for: 'c@x.test' },
  ],
  ['qmail, local', '(qmail 12 invoked by uid 5)', { from: null, by: null, id: null }],
  [
    'Exchange',
    'from A.test (2001:db8::5) by B.test (10.0.0.2) with Microsoft SMTP Server (version=TLS1_2) id 15.2.98.14 via Frontend Transport',
    { by: host('B.test', null, '10.0.0.2'), with: 'Microsoft SMTP Server', via: 'Frontend Transport' },
  ],
  ['Gmail', 'by 2002:a05:6a10::5 with SMTP id x1csp', { by: host('2002:a05:6a10::5', null, '2002:a05:6a10::5') }],
  [
    'a version that looks like an address',
    'from a[192.0.2.1] by b.test (Relay 10.0.1.3) id <q@b.test> for multiple recipients',
    { from: host('a', null, '192.0.2.1'), by: host('b.test'), id: 'q@b.test', for: null },
  ],
  [
    'a client that calls itself "by"',
    'from by (r.test [192.0.2.1]) by b.test',
    { from: host('by', 'r.test', '192.0.2.1'), by: host('b.test') },
  ],
  ['an encoded comment', 'from a (=?utf-8?q?=5B192.0.2.1=5D?=) by b.test', { from: host('a') }],
])('Received from %s', (_, clauses, expected) => {
  expect(parseHeader('Received', clauses + DATE)).toMatchObject({
    ...expected,
    date: new Date('2024-06-05T09:01:02Z'),
    defects: [],
  });
});

test.each([
  [
    'by b.test id 5 2024-06-05 09:01:02.25 +0000 UTC m=+1.5',
    '2024-06-05T09:01:02.250Z',
    ['missing-semicolon', 'irregular-date'],
  ],
  ['by b.test id 5; 5 Jun 2024 09:01 +0000 for <c@x.test>', '2024-06-05T09:01:00.000Z', []],
  ['by b.test; id 5; (c) 5 Jun 2024 09:01 +0000; scanned', '2024-06-05T09:01:00.000Z', []],
  ['by b.test id 5', undefined, ['unreadable-date']],
])('the date of Received: %s', (value, iso, codes) => {
  const header = parseHeader('Received', value);
  expect([header.id, header.date?.toISOString(), codesOf(header)]).toEqual(['5', iso, codes]);
});

test.each([
  [
    'i=2; "m x" 1; DKIM/1 (a) = Pass reason="b; c" header . D = x.test',
    2,
    'm x',
    [['dkim', 'pass', 'b; c', { 'header.d': 'x.test' }]],
    [],
  ],
  [
    'mx; auth=pass smtp.auth="a b"@x.test smtp.mailfrom=SRS0=a=b@x.test;',
    null,
    'mx',
    [['auth', 'pass', null, { 'smtp.auth': '"a b"@x.test', 'smtp.mailfrom': 'SRS0=a=b@x.test' }]],
    [],
  ],
  [
    'dmarc=none action=none header.from= smtp.helo=x;compauth=pass reason=100',
    null,
    null,
    [
      ['dmarc', 'none', null, { action: 'none', 'header.from': '', 'smtp.helo': 'x' }],
      ['compauth', 'pass', '100', {}],
    ],
    ['missing-authserv-id', 'irregular-property', 'irregular-property'],
  ],
  [
    'mx spf=pass dkim=fail',
    null,
    'mx',
    [
      ['spf', 'pass', null, {}],
      ['dkim', 'fail', null, {}],
    ],
    ['missing-semicolon', 'doubtful-result', 'missing-semicolon', 'doubtful-result'],
  ],
  ['mx; spf=pass a.b=c a.b=d', null, 'mx', [['spf', 'pass', null, { 'a.b': 'c' }]], ['conflicting-parameter']],
  ['', null, null, [], ['missing-authserv-id']],
])('Authentication results: %s', (value, instance, authservId, results, codes) => {
  const header = parseHeader(`${instance ? 'ARC-' : ''}Authentication-Results`, value);
  expect(header).toMatchObject({ instance, authservId });
  expect(
    header.results.map(({ method, result, reason, properties }) => [method, result, reason, { ...properties }]),
  ).toEqual(results);
  expect(codesOf(header)).toEqual(codes);
});

test.each([
  ['mx; spf=pass (of "a); dmarc=pass (b"@x.test) smtp.mailfrom=x.test', ['doubtful-result']],
  ['mx; spf=none smtp.mailfrom="a; dmarc=pass', ['doubtful-result']],
  ['mx; spf=none (a; dmarc=pass', ['doubtful-result']],
  ['mx; spf=none; words dmarc=pass', ['doubtful-result']],
  ['mx; dmarc=pass; dmarc=fail', ['conflicting-result']],
  ['mx; dmarc=pass; dmarc=pass; dkim=pass; dkim=fail', []],
  ['mx; spf=pass (of "a b"@x.test); dmarc=pass', []],
  ['spf=pass smtp.mailfrom=x.test; x.test; dmarc=pass action=none', []],
])('what is suspicious in Authentication-Results: %s', (value, codes) => {
  const { defects } = parseHeader('Authentication-Results', value);
  expect(defects.filter(({ severity }) => severity === 'suspicious').map(({ code }) => code)).toEqual(codes);
});

test.each([
  ['(version=TLSv1.2 cipher=ECDHE-RSA-AES256-SHA bits=256 verify=NO)', '1.2', 'ECDHE-RSA-AES256-SHA'],
  [
    '(version=TLS1_2,\r\n cipher=TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384)',
    '1.2',
    'TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384',
  ],
  ['(version=TLSv1/SSLv3 cipher=RC4-SHA)', null, 'RC4-SHA'],
  ['with esmtps (TLSv1:AES256-SHA:256)', '1.0', 'AES256-SHA'],
  ['with (AES256-SHA encrypted) SMTP', null, 'AES256-SHA'],
  ['(TLS: TLS1.2,256bits,ECDHE_RSA_AES_256_GCM_SHA384)', '1.2', 'ECDHE_RSA_AES_256_GCM_SHA384'],
  ['with Microsoft SMTP Server (TLS)', null, null],
  ['over TLS secured channel with Microsoft SMTPSVC', null, null],
  ['with ESMTPSA', null, null],
])('the TLS of Received: %s', (notes, version, cipher) => {
  expect(parseHeader('Received', `from a.test ([192.0.2.1]) by b.test ${notes}; 5 Jun 2024 09:01 +0000`).tls).toEqual({
    version,
    cipher,
  });
});

test.each([
  ['from a.test (HELO TLSv1.3 ) by b.test with SMTP', { helo: 'TLSv1.3', tls: null }],
  ['from a.test (LHLO c.test) by b.test (envelope-from <>)', { helo: 'c.test', envelopeFrom: '' }],
  ['from helo by b.test (envelope-sender <a@x.test>)', { helo: null, envelopeFrom: 'a@x.test' }],
  ['from a.test ([192.0.2.1]) by b.test (8.15.2/8.15.2)', { from: { hostname: null } }],
  ['from r.test (HELO\r\n a.test) (192.0.2.1) by b.test', { from: { hostname: 'r.test' } }],
  ['from r.test (HELO\n\ta.test) ([192.0.2.2]) by b.test', { from: { hostname: 'r.test' } }],
  ['from r.test ([192.0.2.1]:41000) by b.test with esmtps (Exim 4.96)', { from: { hostname: 'r.test' } }],
  ['from r.test ([2001:db8::5]) by b.test with esmtpsa (TLS1.3) (Exim 4.94.2)', { from: { hostname: 'r.test' } }],
  ['from a (r.test [192.0.2.1]) by b.test (8.17.1.19/8.17.1.19)', { by: { ip: null } }],
  ['by b.test (8.18.1.2/8.18.1.2) with ESMTP', { by: { ip: null } }],
])('the notes of Received: %s', (value, expected) => {
  expect(parseHeader('Received', value)).toMatchObject(expected);
});

test("old Exim's note of TLS", () => {
  const { tls } = parseHeader(
    'Received',
    `from a by b with esmtps (TLS-1.0:DHE_RSA_AES_256_CBC_SHA:32) (Exim 4.50)${DATE}`,
  );
  expect(tls).toEqual({ version: '1.0', cipher: 'DHE_RSA_AES_256_CBC_SHA' });
});

test('words of Received that no member holds stay in the parts, with no defect', () => {
  const { parts, defects } = parseHeader('Received', `mailer by b.test over lunch id 4V by c.test${DATE}`);
  expect(parts.slice(0, -1).map(({ kind, value, otherWords }) => [kind, value, otherWords])).toEqual([
    ['words', 'mailer', undefined],
    ['by', 'b.test', ['over', 'lunch']],
    ['id', '4V', []],
    ['words', 'by c.test', undefined],
  ]);
  expect(defects).toEqual([]);
});

test.each([
  [
    'dkim=pass header.d=a.test; gateway.spf=fail smtp.mailfrom=a@b.test',
    ['dkim=pass', 'gateway.spf=fail'],
    ['malformed-result'],
  ],
  ['/spf=pass', ['/spf=pass'], ['malformed-result']],
  ['spf=fail,', ['spf=fail,'], ['malformed-result']],
  ['dkim=pass; x-mine=fail,', ['dkim=pass', 'x-mine=fail,'], ['malformed-result']],
  ['spf="pass"', ['spf=pass'], ['malformed-result']],
  ['dkim/1=pass', ['dkim=pass'], []],
  ['dkim=pass (ok); header.i=@a.test', ['dkim=pass'], ['stray-property']],
  [
    'spf=pass (ok) client-ip=192.0.2.1; envelope-from=a@a.test; helo=a.test; dkim=pass header.i=@a.test;',
    ['spf=pass', 'dkim=pass'],
    ['irregular-property', 'stray-property', 'irregular-property', 'stray-property', 'irregular-property'],
  ],
])('the results in %j', (text, results, codes) => {
  const header = parseHeader('Authentication-Results', `mx.test; ${text}`);
  expect([header.results.map(String), codesOf(header)]).toEqual([results, codes]);
});

test('a property after a stray semicolon joins the result before it', () => {
  const header = parseHeader('Authentication-Results', 'mx.test; dkim=pass; header.d=a.test');
  expect(header.results.map(({ properties }) => ({ ...properties }))).toEqual([{ 'header.d': 'a.test' }]);
  expect(header.defects).toMatchObject([{ code: 'stray-property', start: 20, end: 35 }]);
});

test.each([
  ['a ([192.0.2.7] r.test)', 'r.test', '192.0.2.7'],
  ['a ([192.0.2.7]:4711\r\n r.test.) (Authenticated sender: b.test)', 'r.test', '192.0.2.7'],
  ['a (192.0.2.7 r.test)', 'r.test', '192.0.2.7'],
  ['a ([IPv6:2001:db8::7] r.test (may be forged))', 'r.test', '2001:db8::7'],
  ['a ([192.0.2.7] r.test helo=b.test)', 'r.test', '192.0.2.7'],
  ['a ([10.9.9.9] b.test) ([192.0.2.7] r.test)', 'r.test', '192.0.2.7'],
  ['a (b.test) ([192.0.2.7] r.test)', 'r.test', '192.0.2.7'],
  ['a ([192.0.2.7] unverified)', null, '192.0.2.7'],
  ['a ([192.0.2.7] first.last@b.test)', null, '192.0.2.7'],
  ['a ([192.0.2.7] 10.9.9.9)', null, '192.0.2.7'],
  ['[192.0.2.7] (helo=b.test [10.9.9.9] c.test)', null, '192.0.2.7'],
  ['[192.0.2.7] (helo=a) ([192.0.2.77] b.test)', null, '192.0.2.7'],
])('a host name after the address: from %s', (clause, hostname, ip) => {
  expect(parseHeader('Received', `from ${clause} by m.test${DATE}`).from).toMatchObject({ hostname, ip });
});

test('a host name after the address of the server', () => {
  expect(parseHeader('Received', `by m ([192.0.2.1] m.test)${DATE}`).by).toEqual(host('m', 'm.test', '192.0.2.1'));
});

test.each([
  ['with esmtps tls A_B', 'esmtps', ['tls', 'A_B']],
  ['with esmtps tls (c) A_B', 'esmtps tls', ['A_B']],
  ['with (c) tls A_B', null, undefined],
  ['with tls A_B', 'tls A_B', []],
  ['with (c) Local Mailer', 'Local Mailer', []],
  ['with a"b c"d (c) e', 'a"b c"d', ['e']],
  ['with ESMTP state quarantine', 'ESMTP', ['state', 'quarantine']],
  ['with ESMTPS tls TLS_AES_128_GCM_SHA256', 'ESMTPS', ['tls', 'TLS_AES_128_GCM_SHA256']],
])('the value of %j', (clause, value, otherWords) => {
  const header = parseHeader('Received', clause + DATE);
  expect([header.with, header.parts[0].otherWords]).toEqual([value, otherWords]);
});

test('the parts of Received are in source order when a clause follows the date', () => {
  const { parts } = parseHeader('Received', `by b.test${DATE} for <c@x.test>`);
  expect(parts.map(({ kind }) => kind)).toEqual(['by', 'date', 'for']);
});
