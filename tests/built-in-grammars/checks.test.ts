import { parseHeader } from '../../src';
import { codesOf } from '../support/results';

test.each([
  ['To', '(none)', ['missing-value']],
  ['Bcc', '', []],
  ['Return-Path', '', ['missing-value']],
  ['Return-Path', '<>', []],
  ['List-Help', 'NO', ['missing-value']],
  ['List-Post', 'NO (closed)', []],
  ['Sender', 'Crew: a@x.test, b@x.test;', []],
  ['Message-ID', '<a@x> <b@x>', ['surplus-value']],
  ['ARC-Seal', 'i=51; cv=none', ['malformed-instance']],
  ['ARC-Authentication-Results', 'i=x; mx; spf=pass', ['malformed-instance']],
  ['ARC-Message-Signature', 'i=50', []],
  ['MIME-Version', '1.(made by x)0', []],
  ['Content-Transfer-Encoding', '"base64"', ['malformed-value']],
  ['Content-Transfer-Encoding', 'X-UUencode (old)', []],
  ['Content-ID', '<a(1)@x>', ['malformed-id']],
  ['Date', 'Wed, 5 Jun 2024 09:01:02 +0200 (=?utf-8?q?MESZ?=)', []],
])('%s: %j has the defects %j', (name, value, codes) => {
  expect(codesOf(parseHeader(name, value))).toEqual(codes);
});

test.each([
  ['Content-Type', 'a/b; =?utf-8?q?c=3Dd?=', { params: { c: 'd' } }],
  ['Content-Type', '=?utf-8?q?a/b?=; name="=?utf-8?q?x=22=3B_c=3Dd?="', { value: 'a/b', params: { name: 'x"; c=d' } }],
  ['Content-Type', 'a/b; name=plan.pdf; name*0=pl; name*2=pdf', { params: { name: 'plan.pdf' } }],
  ['List-Id', '=?utf-8?q?=3Cother.test=3E?= <a.x.test>', { id: 'a.x.test', description: '<other.test>' }],
  ['Content-Type', "a/b; name*=none''a%FF; name=a", { params: { name: 'a' } }],
  ['List-Id', 'News a.x.test>', { id: 'a.x.test', description: 'News' }],
])('%s: %j is decoded only where it is unreadable as written', (name, value, expected) => {
  expect(parseHeader(name, value)).toMatchObject(expected);
});

test.each(['Sender', 'Return-Path'])('strict throws for a second address in %s, although both are plain', (name) => {
  expect(() => parseHeader(name, '<a@x.test>, <b@x.test>', { strict: true })).toThrow('surplus-value');
});
