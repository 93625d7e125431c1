import fc from 'fast-check';
import { parseHeader } from '../../src';
import { holds } from '../support/arbitraries';

const SEEN = '192.0.2.7';

// How servers write the client's greeting, its host name and the address that they saw.
const FORMS = {
  Postfix: (helo, host) => `${helo} (${host} [${SEEN}])`,
  'Postfix with TLS': (helo, host) => `${helo} (${host} [${SEEN}]) (using TLSv1.3 with cipher A_B (256/256 bits))`,
  Gmail: (helo, host) => `${helo} (${host}. [${SEEN}])`,
  Sendmail: (helo, host) => `${helo} (${host} [${SEEN}] (may be forged))`,
  'Sendmail without a name': (helo) => `${helo} ([${SEEN}])`,
  Exchange: (helo) => `${helo} (${SEEN})`,
  Exim: (helo, host) => `${host} ([${SEEN}]:4711 helo=${helo})`,
  'Exim without a name': (helo) => `[${SEEN}] (helo=${helo})`,
  'Exim with a port': (helo) => `[${SEEN}] (port=4711 helo=${helo})`,
  qmail: (helo, host) => `${host} (HELO ${helo}) (${SEEN})`,
  'qmail with an ident': (helo, host) => `${host} (HELO ${helo}) (10.9.9.9@${SEEN})`,
  ZoneMTA: (helo, host) => `${helo} ([${SEEN}] ${host}.example)`,
  Zimbra: (helo) => `${SEEN} (EHLO ${helo})`,
};

// prettier-ignore
const GREETING_TEXT = ['a', 'a.example', '10.9.9.9', '[10.9.9.9]', '[IPv6:2001:db8::9]', '([10.9.9.9])', '(b [10.9.9.9])', '(10.9.9.9)', 'helo', 'helo=', '@', '_', 'by', 'for'];
const greeting = fc
  .array(fc.constantFrom(...GREETING_TEXT), { minLength: 1, maxLength: 3 })
  .map((texts) => texts.join(''));
const hostName = fc.constantFrom(
  'mail.example.net',
  'unknown',
  'my-helo',
  'a.ehlo',
  'xlhlo',
  'helo',
  'a.for',
  'for',
  'user',
  'version',
);

test.each(Object.entries(FORMS))('a client cannot choose from.ip in the form of %s', (_, form) => {
  holds(greeting, hostName, (helo, host) => {
    const value = `from ${form(helo, host)} by mx.example.com with ESMTP; 4 Jun 2024 10:00:00 +0000`;
    expect([value, parseHeader('Received', value).from?.ip]).toEqual([value, SEEN]);
  });
});

test.each([`a (b [${SEEN}])`, `[${SEEN}]`])('a recipient cannot change from.ip after "from %s"', (host) => {
  const value = `from ${host} by mx.example.com for <"a> (10.9.9.9) by "@example.com>; 4 Jun 2024 10:00:00 +0000`;
  expect(parseHeader('Received', value).from.ip).toBe(SEEN);
});
