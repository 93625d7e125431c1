import assert from 'node:assert';
import { extname } from 'node:path';
import fc from 'fast-check';
import { safeFileName } from '../../src/mail';
import { holds, userText } from '../support/arbitraries';
import { blockOf } from '../support/shorthands';

test.each([
  ['Invoice 12/2024.pdf', 'Invoice 12_2024.pdf'],
  ['scans/1/2/2024.pdf', '1_2_2024.pdf'],
  ['2024/plan.pdf', 'plan.pdf'],
  ['1\\2.pdf', '2.pdf'],
  ['=?utf-8?q?a?=.txt', '=_utf-8_q_a_=.txt'],
  [`${'a'.repeat(251)}.exe${'b'.repeat(40)}`, `${'a'.repeat(251)}_exe`],
  [`a.exe${' '.repeat(300)}b`, 'a_exe'],
  [`con${' '.repeat(300)}b`, '_con'],
  ['', null],
  [null, null],
  [undefined, null],
])('the safe form of %j', (name, expected) => {
  expect(safeFileName(name)).toBe(expected);
});

test.each([
  ["a; filename*=utf-8''Men%C3%BC.pdf", 'a/b; name=c.txt', 'Menü.pdf'],
  ['a; filename=..', 'a/b; name=c.txt', 'c.txt'],
  ['inline', 'a/b', null],
])('the name of a part with the disposition %j and the type %j', (disposition, type, expected) => {
  expect(safeFileName(blockOf(`Content-Type: ${type}`, `Content-Disposition: ${disposition}`))).toBe(expected);
});

test.each([1, {}, ['a.txt']])('%j is refused', (value) => {
  expect(() => safeFileName(value)).toThrow(/a name as a string, or a header block/);
});

test('cutting a name never gives it a new extension', () => {
  const run = fc
    .tuple(fc.constantFrom('a', 'é', '😀', ' ', '.'), fc.nat(260))
    .map(([character, count]) => character.repeat(count));
  holds(fc.array(fc.oneof(run, fc.constantFrom('.exe', '.pdf')), { maxLength: 5 }), (runs) => {
    const name = `a${runs.join('')}z`;
    const safe = safeFileName(name);
    assert(Buffer.byteLength(safe) <= 255);
    assert(['', extname(name)].includes(extname(safe)));
  });
});

test('a safe name stays as it is', () => {
  holds(userText, (name) => safeFileName(safeFileName(name)) === safeFileName(name));
});
