import { parseAddressList, parseHeader } from '../../src';
import { codesOf, sourceOf } from '../support/results';

const named = (name, email = 'ann@example.com') => parseAddressList(`"${name}" <${email}>`);

test.each([
  ['bo@example.org', 'address-in-name'],
  ['Ann (ann@example.com.evil.test)', 'address-in-name'],
  ['joann@example.com', 'address-in-name'],
  ['ann@example.com, bo@example.org', 'address-in-name'],
  ['bo＠example.org', 'address-in-name'],
  ['=?utf-8?q?bo=40example.org?=', 'address-in-name'],
  ['=?utf-8?q?a=1B=5B2J?=', 'control-character'],
  ['a\x85b', 'control-character'],
  ['a\u2028b', 'control-character'],
  ['a\u2067b', 'bidi-control'],
  ['Pay\u200dPal', 'invisible-character'],
  ['Pay\u00adPal', 'invisible-character'],
  ['Pay\u200ePal', 'invisible-character'],
  ['\u3164', 'invisible-character'],
  ['a\u{e0041}', 'invisible-character'],
  ['😀\ufe0f\ufe0f', 'invisible-character'],
])('the name %j is suspicious', (name, code) => {
  expect(named(name).defects).toEqual([expect.objectContaining({ code, severity: 'suspicious' })]);
});

test.each([
  ...[
    'ann@example.com',
    "'ANN@Example.com'",
    'Ann (ann@example.com).',
    '邮箱ann@example.com',
    'Ann @ Example',
    'ann@home',
    '@ann.example.social',
  ],
  ...[
    '👩\u200d👩\u200d👧',
    '❤\ufe0f\u200d🔥',
    '👩🏽\u200d💻',
    '🏳\ufe0f\u200d🌈',
    '1\ufe0f\u20e3',
    '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}',
    '🇩🇪 ©\ufe0f',
  ],
  ...[
    'علی\u200cرضا',
    'ශ්\u200dරී',
    'രാമന്\u200d',
    'דוד\u200f',
    'สม\u200bชาย',
    '葛\u{e0100}城',
    'ᠠ\u180bᠠ',
    'Nguyễn\u00a0Văn',
    '김하늘',
    'Ζωή',
  ],
])('the name %j raises no alarm', (name) => {
  expect(named(name).defects).toEqual([]);
});

test('a name may repeat its address in the other form of the domain', () => {
  expect(named('a@bücher.example', 'a@xn--bcher-kva.example').defects).toEqual([]);
  expect(named('a@xn--bcher-kva.example', 'a@bücher.example').defects).toEqual([]);
});

test.each([
  ['To', 'a@x.test (bo@example.org)', 'address-in-name'],
  ['To', '"bo@example.org": a@x.test;', 'address-in-name'],
  ['To', '"bo@example.org", Ann <a@x.test>', 'address-in-name'],
  ['To', 'G: Ann <a@x.test> (\u202e);', 'bidi-control'],
  ['To', '<a@=?utf-8?q?x?=.test>', 'encoded-word-in-address'],
  ['To', '"=?utf-8?q?a?="@x.test', 'encoded-word-in-address'],
  ['Subject', '=?utf-8?q?a=0Ab?=', 'encoded-line-break'],
  ['Message-ID', '<a\u200b@x>', 'invisible-character'],
  ['List-Help', '<http://x\u202e>', 'bidi-control'],
  ['Received', 'by \x1b', 'control-character'],
])('%s: %j is suspicious', (name, value, code) => {
  expect(codesOf(parseHeader(name, value))).toContain(code);
});

test('the defect points at the character', () => {
  const header = parseHeader('Subject', 'ab\u202ecd');
  expect(sourceOf(header, header.defects[0])).toBe('\u202e');
});
