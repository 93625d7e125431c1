import { parseHeader } from '../../src';
import { asJson, furtherParser } from '../support/shorthands';

test('reads Received-SPF', () => {
  expect(
    furtherParser.parseHeader(
      'Received-SPF',
      'Pass (mx.example.com: domain of a@example.org designates 192.0.2.1 as permitted sender)\r\n client-ip=192.0.2.1; envelope-from="a@example.org";',
    ),
  ).toMatchObject({
    result: 'pass',
    params: { 'client-ip': '192.0.2.1', 'envelope-from': 'a@example.org' },
    defects: [],
  });
});

test('reads Auto-Submitted', () => {
  expect(
    furtherParser.parseHeader('Auto-Submitted', 'Auto-Replied (vacation); owner-email="ann@example.com"'),
  ).toMatchObject({ value: 'auto-replied', params: { 'owner-email': 'ann@example.com' }, defects: [] });
});

test("reads SpamAssassin's status", () => {
  expect(
    furtherParser.parseHeader(
      'X-Spam-Status',
      'Yes, score=7.3 required=5.0 tests=BAYES_99,\r\n\tHTML_MESSAGE autolearn=no version=3.4.6',
    ),
  ).toMatchObject({ isSpam: true, score: 7.3, required: 5, tests: ['BAYES_99', 'HTML_MESSAGE'], defects: [] });
});

test("reads Amavis's status", () => {
  expect(
    furtherParser.parseHeader(
      'X-Spam-Status',
      'No, score=-2.301 tagged_above=-999 required=6.31\r\n\ttests=[DKIM_SIGNED=0.1, SPF_PASS=-0.001]\r\n\tautolearn=disabled',
    ),
  ).toMatchObject({ isSpam: false, score: -2.301, required: 6.31, tests: ['DKIM_SIGNED', 'SPF_PASS'] });
});

test("reads Rspamd's result", () => {
  expect(
    furtherParser.parseHeader(
      'X-Spamd-Result',
      'default: False [0.50 / 13.00];\r\n\tMID_RHS_NOT_FQDN(0.50)[];\r\n\tDMARC_BAD_POLICY(0.10);\r\n\tMIME_GOOD(-0.10)[text/plain]',
    ),
  ).toMatchObject({
    isSpam: false,
    score: 0.5,
    required: 13,
    tests: ['MID_RHS_NOT_FQDN', 'DMARC_BAD_POLICY', 'MIME_GOOD'],
  });
});

test("reads Microsoft's antispam report", () => {
  expect(
    furtherParser.parseHeader(
      'X-Forefront-Antispam-Report',
      '\r\n CIP:2001:db8::7;CTRY:;LANG:en;SCL:5;SFV:SPM;SFS:(13230031)(286005);DIR:INB;',
    ),
  ).toMatchObject({
    params: { cip: '2001:db8::7', ctry: '', scl: '5', sfv: 'SPM', sfs: '(13230031)(286005)', dir: 'INB' },
    defects: [],
  });
});

test('reads Content-Language', () => {
  expect(furtherParser.parseHeader('Content-Language', 'de (Deutsch, ja), en-GB')).toMatchObject({
    tags: ['de', 'en-GB'],
    defects: [],
  });
});

test('reads Accept-Language', () => {
  expect(furtherParser.parseHeader('Accept-Language', 'da, en-GB;q=0.8, *; q=0.1')).toMatchObject({
    ranges: [
      { tag: 'da', q: 1 },
      { tag: 'en-GB', q: 0.8 },
      { tag: '*', q: 0.1 },
    ],
    defects: [],
  });
});

test('reads X-Priority', () => {
  expect(furtherParser.parseHeader('X-Priority', '1 (Highest)')).toMatchObject({ priority: 'high', defects: [] });
});

test('reads Importance', () => {
  expect(furtherParser.parseHeader('Importance', 'Low')).toMatchObject({ priority: 'low' });
});

test('reads Autocrypt', () => {
  expect(
    furtherParser.parseHeader('Autocrypt', 'addr=ann@example.com; prefer-encrypt=mutual;\r\n keydata=QUJD\r\n REVG=='),
  ).toMatchObject({ address: 'ann@example.com', preferEncrypt: 'mutual', keyData: 'QUJDREVG==', defects: [] });
});

test('reads X-Originating-IP', () => {
  expect(furtherParser.parseHeader('X-Originating-IP', '[192.0.2.8]')).toMatchObject({ ip: '192.0.2.8', defects: [] });
});

test('reads Final-Recipient', () => {
  expect(furtherParser.parseHeader('Final-Recipient', 'RFC822; <bo@example.org>')).toMatchObject({
    type: 'rfc822',
    address: 'bo@example.org',
  });
});

test('reads Require-Recipient-Valid-Since', () => {
  expect(
    asJson(
      furtherParser.parseHeader('Require-Recipient-Valid-Since', 'bo@example.org; Sat, 1 Jun 2013 09:23:01 -0700'),
    ),
  ).toMatchObject({ recipient: { email: 'bo@example.org' }, since: '2013-06-01T16:23:01.000Z', defects: [] });
});

test('reads further names as addresses', () => {
  expect(furtherParser.parseHeader('X-Failed-Recipients', 'ann@example.com, bo@example.com')).toMatchObject({
    kind: 'address',
  });
});

test('reads further names as tag lists', () => {
  expect(furtherParser.parseHeader('X-Google-DKIM-Signature', 'v=1; d=example.com')).toMatchObject({
    tags: { d: 'example.com' },
  });
});

test('the default parser reads none of these fields', () => {
  expect(parseHeader('Received-SPF', 'pass').kind).toBe('text');
});
