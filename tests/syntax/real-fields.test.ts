// Grammars for real fields, on values like those of their RFCs and senders. None needs convert or a regex.
import { createHeaderParser } from '../../src';
import * as s from '../../src/syntax';
import { by, plain } from '../support/pieces';

const article = s.record({ group: s.word, number: s.after(':', s.integer, { space: false }) });
const link = s.record({ url: s.enclosed('<', '>', s.rest), params: s.parameters });
const directives = s.pairs(by(',', { flags: true, quote: 'non-token', keys: { 'max-age': s.integer } }));
const hop = s.pairs(by(';', { quote: 'non-token', space: false }));
const noComments = { comments: false };

const { parseHeader, formatHeader } = createHeaderParser({
  grammars: {
    'Diagnostic-Code': s.grammar('diagnostic', { type: s.word, text: s.after(';', s.rest) }),
    Xref: s.grammar('xref', { server: s.word, articles: s.list(article, by(' ')) }),
    Path: s.grammar('path', { sites: s.list(s.word, by('!', { keepEmpty: true })) }),
    'Feedback-ID': s.grammar('feedback', { ids: s.list(s.word, by(':', { keepEmpty: true, space: false })) }),
    'X-Gmail-Labels': s.grammar('labels', { labels: s.list(s.text, by(',', { space: false })) }, { comments: false }),
    Face: s.grammar('face', { png: s.base64 }),
    Link: s.grammar('links', { links: s.list(link, by(',')) }, noComments),
    'Cache-Control': s.grammar('cache', { directives }, noComments),
    Forwarded: s.grammar('forwarded', { hops: s.list(hop, by(',')) }, noComments),
    'Retry-After': s.grammar('retry-after', { when: s.either(s.integer, s.date) }, noComments),
    'Alt-Svc': s.grammar('alt-svc', { protocol: s.word, authority: s.after('=', s.quoted) }, noComments),
  },
});

const valuesOf = (header) =>
  plain({ ...header, kind: undefined, name: undefined, raw: undefined, parts: undefined, defects: undefined });

// The last column is what is written, where that is not the value itself.
// prettier-ignore
test.each([
  ['Diagnostic-Code', 'smtp; 550 5.1.1 <a@x>: "no; such" user (in reply', { type: 'smtp', text: '550 5.1.1 <a@x>: "no; such" user (in reply' }],
  ['Diagnostic-Code', 'X-Postfix;550-full\r\n    550 bye', { type: 'X-Postfix', text: '550-full    550 bye' }, 'X-Postfix; 550-full    550 bye'],
  ['Xref', 'news.test a.b:12 comp.lang.c++:345', { server: 'news.test', articles: [{ group: 'a.b', number: 12 }, { group: 'comp.lang.c++', number: 345 }] }],
  ['Path', 'a.test!!b.test!.POSTED.2001:db8::1!not-for-mail', { sites: ['a.test', null, 'b.test', '.POSTED.2001:db8::1', 'not-for-mail'] }],
  ['Path', 'a.test\r\n !b.test', { sites: ['a.test', 'b.test'] }, 'a.test!b.test'],
  ['Feedback-ID', '::1.eu-west-1.q+7/Zk0=:AmazonSES', { ids: [null, null, '1.eu-west-1.q+7/Zk0=', 'AmazonSES'] }],
  ['X-Gmail-Labels', 'Inbox,Category Updates,Work/Old (2019),"Trips, 2024"', { labels: ['Inbox', 'Category Updates', 'Work/Old (2019)', 'Trips, 2024'] }],
  ['X-Gmail-Labels', '=?UTF-8?Q?B=C3=BCro?=,:-(', { labels: ['Büro', ':-('] }, '=?UTF-8?B?QsO8cm8=?=,:-('],
  ['Face', 'iVBORw0K\r\n Gg+/AA==', { png: 'iVBORw0KGg+/AA==' }, 'iVBORw0KGg+/AA=='],
  ['Link', '<https://x.test/a_(b)?c=1,2;d>; rel="next last", </>', { links: [{ url: 'https://x.test/a_(b)?c=1,2;d', params: { rel: 'next last' } }, { url: '/', params: {} }] }],
  ['Link', `</4>; rel="next"; title*=UTF-8'de'n%c3%a4chstes`, { links: [{ url: '/4', params: { rel: 'next', title: 'nächstes' } }] }, "</4>; rel=next; title*=utf-8''n%C3%A4chstes"],
  ['Cache-Control', 'max-age=0, no-store, private="a, b"', { directives: { 'max-age': 0, 'no-store': true, private: 'a, b' } }],
  ['Forwarded', 'for="[2001:db8::1]:4711";proto=https, for=_hidden;host="x.test:80"', { hops: [{ for: '[2001:db8::1]:4711', proto: 'https' }, { for: '_hidden', host: 'x.test:80' }] }],
  ['Retry-After', '120', { when: 120 }],
  ['Alt-Svc', 'h3=":443"', { protocol: 'h3', authority: ':443' }],
].map(([name, value, values, written = value]) => [name, value, values, written]))('%s: %j is read exactly and written back', (name, value, values, written) => {
  const header = parseHeader(name, value);
  expect([valuesOf(header), header.defects]).toEqual([values, []]);
  expect(formatHeader(name, header, { fold: false })).toBe(`${name}: ${written}`);
  const folded = formatHeader(name, header).slice(name.length + 1);
  expect(valuesOf(parseHeader(name, folded, { strict: true }))).toEqual(values);
});

test("Retry-After reads HTTP's date", () => {
  const { when } = parseHeader('Retry-After', 'Fri, 31 Dec 1999 23:59:59 GMT', { strict: true });
  expect(when.toISOString()).toBe('1999-12-31T23:59:59.000Z');
});
