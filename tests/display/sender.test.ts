import fc from 'fast-check';
import { holds } from '../support/arbitraries';
import { answerOn, HOP, told } from './support';

const FROM = 'From: ann@a.test';
const PASS = 'dmarc=pass header.from=a.test';
const sender = (...fields) => told(answerOn('sender', fields));
const results = (text, server = 'mx.test') => `Authentication-Results: ${server}; ${text}`;

test("a DMARC pass for From's domain counts, and names the server", () => {
  expect(sender(results(PASS), HOP, FROM)).toEqual(['passed', 'Yes. According to mx.test, DMARC passed for a.test.']);
  expect(sender(`Authentication-Results: ${PASS}`, HOP, FROM)[1]).toMatch(/a server that gives no name/);
});

test('a failure names the domains that passed', () => {
  const checks = 'spf=pass smtp.mailfrom=x@b.test; dkim=none; dmarc=fail header.from=a.test';
  expect(sender(results(checks), HOP, FROM)).toEqual([
    'failed',
    'Not confirmed. According to mx.test, DMARC failed for a.test.',
    'DKIM found no signature.',
    'SPF passed for b.test, which is not the domain in From.',
  ]);
});

test.each([
  ['dmarc=pass header.from=b.test', 'DMARC passed for b.test, which is not the domain in From.'],
  ['dmarc=pass header.from=test', 'DMARC passed for test, which is not the domain in From but a parent of it.'],
  ['dkim=pass header.i=@m.a.test', 'DKIM passed for m.a.test, which is not the domain in From but a subdomain of it.'],
  ['dkim=pass header.d=ba.test', 'DKIM passed for ba.test, which is not the domain in From.'],
  ['dkim=pass header.d=a.test', 'DKIM passed for a.test, the domain in From.'],
  ['dmarc=pass', 'DMARC passed, but the field does not say for which domain.'],
  ['dmarc=none header.from=a.test', 'DMARC found no policy for a.test, the domain in From.'],
  ['dkim=neutral header.d=b.test', 'DKIM found a signature that did not verify for b.test.'],
  ['spf=neutral smtp.mailfrom=<x@b.test>', 'SPF neither passed nor failed for b.test.'],
  ['spf=fail smtp.mailfrom=<> smtp.helo=b.test', 'SPF failed for b.test.'],
  ['dkim=pass header.d=x@a.test', 'DKIM passed for x@a.test, which is not the domain in From.'],
  ['dmarc=skipped', 'DMARC gave "skipped".'],
])('%s does not confirm From', (check, detail) => {
  expect(sender(results(check), HOP, FROM)).toEqual(['unconfirmed', expect.stringMatching(/^Not confirmed/), detail]);
});

test.each([
  [
    'passed',
    'a field of the same server that stands with it',
    [results('spf=none'), 'Received-SPF: none', results(PASS)],
  ],
  ['passed', 'a job id', [results('spf=none', 'mx.test/1'), results(PASS, 'MX.test/2')]],
  ['unconfirmed', 'a field of another server', [results('spf=none'), results(PASS, 'b.test')]],
  ['unconfirmed', 'a field of the same name below a hop', [results('spf=none'), HOP, results(PASS)]],
  ['unconfirmed', 'two fields with no name', ['Authentication-Results: spf=none', `Authentication-Results: ${PASS}`]],
  ['unconfirmed', 'DMARC results that differ', [results(PASS), results('dmarc=fail header.from=a.test')]],
  ['unconfirmed', 'a second From field', [results(PASS), 'From: bo@a.test']],
])('the outcome is %s with %s', (outcome, _, fields) => {
  expect(sender(...fields, HOP, FROM)[0]).toBe(outcome);
});

test('a field below every Received field may be from the sender', () => {
  expect(sender(HOP, results(PASS), FROM)).toEqual([
    'unconfirmed',
    expect.stringMatching(/below every Received field, so the sender may have written it/),
  ]);
});

test('a suspicious topmost field gives no answer, and no lower field takes its place', () => {
  const suspicious = results(`spf=pass smtp.mailfrom="x; ${PASS}`);
  expect(sender(suspicious, results(PASS), HOP, FROM)).toBeUndefined();
});

test('a suspicious lower field is not read, and neither is a field below it', () => {
  const suspicious = results(`${PASS}; spf=pass smtp.mailfrom="x; dkim=pass`);
  expect(sender(results('spf=none'), suspicious, HOP, FROM)[0]).toBe('unconfirmed');
  expect(sender(results('spf=none'), suspicious, results(PASS), HOP, FROM)[0]).toBe('unconfirmed');
});

test.each([
  ['unconfirmed', 'ann@a.test, bo@b.test'],
  ['unconfirmed', 'ann@a.test, bo@m.a.test'],
  ['passed', 'ann@a.test, bo@A.test'],
])('the outcome is %s for From: %s', (outcome, from) => {
  expect(sender(results(PASS), HOP, `From: ${from}`)[0]).toBe(outcome);
});

describe('a result for a parent domain', () => {
  test.each([
    ['pass', 'passed', 'Yes. According to mx.test, DMARC passed for a.test, a parent of news.a.test.'],
    ['fail', 'failed', 'Not confirmed. According to mx.test, DMARC failed for a.test, a parent of news.a.test.'],
  ])('counts, and names both domains: %s', (result, ...expected) => {
    expect(sender(results(`dmarc=${result} header.from=a.test`), HOP, 'From: ann@news.a.test')).toEqual(expected);
  });

  test.each([
    ['passed', 'A.test.', 'x.y.a.test'],
    ['passed', 'xn--bcher-kva.test', 'news.bücher.test'],
    ['unconfirmed', 'test', 'news.a.test'],
    ['unconfirmed', 'test.', 'news.a.test'],
    ['unconfirmed', '.test', 'a..test'],
    ['unconfirmed', 'a.test', 'news.ba.test'],
    ['unconfirmed', 'a.test', 'a.test.b.test'],
    ['unconfirmed', 'news.a.test', 'a.test'],
    ['unconfirmed', 'x.a.test', 'y.a.test'],
    ['unconfirmed', 'a.test', 'bank.test/.a.test'],
    ['unconfirmed', 'a.test', 'bank.test\uff0f.a.test'],
    ['unconfirmed', 'a.test', `bank.test.${'x.'.repeat(600)}a.test`],
  ])('is %s for %s (%#)', (outcome, checked, from) => {
    expect(sender(results(`dmarc=pass header.from=${checked}`), HOP, `From: ann@${from}`)[0]).toBe(outcome);
  });
});

describe('one field for each check', () => {
  const ICLOUD = [
    results('bimi=pass', 'bimi.icloud.com'),
    'BIMI-Location: v=BIMI1',
    results('arc=none', 'arc.icloud.com'),
    results(PASS, 'dmarc.icloud.com'),
    'X-DMARC-Policy: v=DMARC1; p=none',
    results('dkim=pass header.d=a.test', 'dkim-verifier.icloud.com'),
    results('spf=pass', 'spf.icloud.com'),
  ];

  test("iCloud's fields are read together", () => {
    expect(sender(HOP, ...ICLOUD, HOP, FROM)[1]).toBe('Yes. According to dmarc.icloud.com, DMARC passed for a.test.');
  });

  test('a forged pass after them does not outweigh their failure', () => {
    const failed = ICLOUD.map((field) => field.replace('dmarc=pass', 'dmarc=fail'));
    expect(sender(HOP, ...failed, results(PASS, 'dmarc.icloud.com'), HOP, FROM)[0]).toBe('failed');
  });

  test.each([
    ['passed', 'spf.m.test', 'DMARC.m.test'],
    ['unconfirmed', 'spf.m.test', 'dmarc.n.test'],
    ['unconfirmed', 'spf.m.test', 'dmarc.x.m.test'],
    ['unconfirmed', 'spf.m.test', 'mx.m.test'],
    ['unconfirmed', 'mx.m.test', 'dmarc.m.test'],
    ['unconfirmed', 'm.test', 'dmarc.m.test'],
    ['unconfirmed', 'x-spf.m.test', 'dmarc.m.test'],
    ['unconfirmed', 'spf.test', 'dmarc.test'],
  ])('the outcome is %s for %s above %s', (outcome, upper, lower) => {
    expect(sender(results('spf=none', upper), results(PASS, lower), HOP, FROM)[0]).toBe(outcome);
  });

  test.each([HOP, 'Subject: Hi'])('%s parts them', (between) => {
    expect(sender(ICLOUD[0], between, ICLOUD[3], HOP, FROM)).toBeUndefined();
  });

  test('a sender cannot append the DMARC field that a server does not write', () => {
    expect(sender(HOP, results('spf=none', 'spf.m.test'), results(PASS, 'dmarc.m.test'), HOP, FROM)[0]).toBe(
      'unconfirmed',
    );
    expect(sender(HOP, results('dkim=none', 'dkim.m.test'), results(PASS, 'dmarc.m.test'), HOP, FROM)[0]).toBe(
      'unconfirmed',
    );
    expect(sender(HOP, results('spf=none'), results(PASS), HOP, FROM)[0]).toBe('passed');
  });
});

describe('results below the Received field', () => {
  const by = (host) => `Received: from a.test by ${host}; 4 Jun 2024 10:00:00 +0000`;
  const [GMAIL, SES] = [by('mx.google.com'), by('inbound-smtp.eu-west-1.amazonaws.com')];
  const [gmails, amazons] = [results(PASS, 'mx.google.com'), results(PASS, 'amazonses.com')];

  test.each([
    ['Gmail', ['Received: by 2001:db8::1 with SMTP', 'Return-Path: <>', GMAIL, 'Received-SPF: pass', gmails]],
    ['Amazon SES', [SES, 'X-SES-Spam-Verdict: PASS', amazons]],
  ])('count for %s', (_, fields) => {
    expect(sender(...fields, FROM)[0]).toBe('passed');
  });

  test.each([
    ["Gmail's name under another server", [HOP, gmails]],
    ["Gmail's name under SES", [SES, gmails]],
    ["another name under Gmail's hop", [GMAIL, results(PASS)]],
    ['a forged hop under the true one', [HOP, GMAIL, gmails]],
    ['a host that starts like Gmail', [by('mx.google.com.b.test'), gmails]],
    ['a host that ends like Gmail', [by('x.mx.google.com'), gmails]],
    ['a host that starts like SES', [by('inbound-smtp.x.amazonaws.com.b.test'), amazons]],
    ["a customer's host at Amazon", [by('inbound-smtp.x.s3.amazonaws.com'), amazons]],
    ['a hop that is only from Gmail', ['Received: from mx.google.com by mx.test', gmails]],
    ['Gmail in a HELO name', ['Received: from [192.0.2.1] (helo=x) by mx.google.com () by mx.test', gmails]],
    ["a field among the sender's", [GMAIL, 'Subject: Hi', gmails]],
    ["a second field after Gmail's own", [GMAIL, results('spf=none', 'mx.google.com'), gmails]],
    ["a second field and a hop after SES's own", [SES, results('spf=none', 'amazonses.com'), amazons, HOP]],
    ['no hop', [gmails]],
  ])('do not count for %s', (_, fields) => {
    expect(sender(...fields, FROM)[0]).toBe('unconfirmed');
  });

  test("nothing that a sender writes below a provider's own field makes a pass", () => {
    const own = fc.constantFrom(
      [GMAIL, results('spf=none', 'mx.google.com')],
      [SES, results('spf=none', 'amazonses.com')],
    );
    const forged = fc.constantFrom(GMAIL, SES, HOP, gmails, amazons, results(PASS, 'dmarc.google.com'), 'X-A: 1');
    holds(own, fc.array(forged), (top, rest) => {
      expect(sender(...top, ...rest, FROM)[0]).toBe('unconfirmed');
    });
  });
});

describe('Received-SPF', () => {
  test('alone, it never confirms, and gives its result', () => {
    expect(sender('Received-SPF: pass receiver=mx.test; envelope-from=x@a.test; helo=b.test', HOP, FROM)).toEqual([
      'unconfirmed',
      'Not confirmed. According to mx.test, SPF passed for a.test, but there is no DMARC pass.',
      'SPF passed for a.test, the domain in From.',
    ]);
  });

  test.each([
    ['fail (no) client-ip=192.0.2.1', 'SPF failed.'],
    ['fail helo=b.test', 'SPF failed.'],
    ['fail envelope-from="<>"; helo=b.test', 'SPF failed for b.test.'],
    [
      'pass identity=helo; envelope-from=x@a.test; helo=b.test',
      'SPF passed for b.test, which is not the domain in From.',
    ],
    ['pass envelope-from=x@a.test; envelope-from=x@b.test', undefined],
    ['maybe', undefined],
  ])('%s', (value, detail) => {
    expect(sender(`Received-SPF: ${value}`, HOP, FROM)?.at(-1)).toBe(detail);
  });

  test("it gives way to Authentication-Results, and may be the sender's", () => {
    expect(sender('Received-SPF: pass', results('spf=fail'), HOP, FROM).slice(2)).toEqual(['SPF failed.']);
    expect(sender(HOP, 'Received-SPF: pass', FROM)[1]).toMatch(/sender may have written it/);
    expect(sender('Received: from a.test by mx.google.com', 'Received-SPF: pass', FROM)[1]).not.toMatch(/may have/);
  });
});

test.each([
  [true, 'arc=pass', 'dmarc=fail'],
  [false, 'arc=fail', 'dmarc=fail'],
  [false, 'arc=pass', 'dmarc=pass'],
])('ARC is mentioned: %s, for %s and %s', (isMentioned, arc, dmarc) => {
  const answer = sender(results(arc), results(`${dmarc} header.from=a.test`), HOP, FROM);
  expect([answer[0], /\bARC passed/.test(answer.at(-1))]).toEqual([`${dmarc.slice(6)}ed`, isMentioned]);
});

test('compauth names Microsoft only in a field with no name', () => {
  expect(sender(`Authentication-Results: ${PASS}; compauth=pass`, HOP, FROM)[1]).toMatch(/According to Microsoft,/);
  expect(sender(results(`${PASS}; compauth=pass`), HOP, FROM)[1]).toMatch(/According to mx.test,/);
});

test('both spellings of a domain are one domain', () => {
  expect(sender(results('dmarc=pass header.from=XN--BCHER-KVA.test'), HOP, 'From: a@bücher.test')).toEqual([
    'passed',
    'Yes. According to mx.test, DMARC passed for bücher.test (also spelled xn--bcher-kva.test).',
  ]);
});

test('a Reply-To is mentioned only if it is in another domain', () => {
  expect(sender(results(PASS), HOP, FROM, 'Reply-To: bo@A.test, cy@b.test').slice(2)).toEqual([
    'Replies go to another domain: cy@b.test.',
  ]);
  expect(sender(FROM, 'Reply-To: cy@m.a.test')[0]).toBe('unknown');
  expect(sender(FROM, 'Reply-To: cy@b.test')[0]).toBe('unknown');
  expect(sender(FROM, 'Reply-To: bo@a.test')).toBeUndefined();
});

test("nothing that a sender writes below the server's Received field makes a pass", () => {
  const own = fc.constantFrom(results('spf=none'), results('dmarc=fail header.from=a.test'), 'X-Own: 1');
  const forged = fc.constantFrom(results(PASS), results(PASS, 'b.test'), FROM, 'X-A: 1', 'Received-SPF: pass');
  holds(own, fc.array(forged), fc.array(fc.oneof(forged, fc.constant(HOP))), (top, plain, withHops) => {
    expect(sender(top, HOP, ...plain, FROM)?.[0]).not.toBe('passed');
    // A forged field with a forged hop below it looks genuine, unless the server's own field stands above it.
    expect(sender(results('spf=none'), HOP, ...withHops, FROM)[0]).not.toBe('passed');
  });
});
