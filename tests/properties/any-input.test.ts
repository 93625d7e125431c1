import assert from 'node:assert';
import fc from 'fast-check';
import {
  decodeWords,
  HeaderLimitError,
  HeaderSyntaxError,
  parseAddressList,
  parseHeader,
  parseHeaders,
  validateAddress,
} from '../../src';
import { addressparser, Rfc822, Rfc822AddressesParser } from '../../src/compat';
import { anyInput, anyText, holds } from '../support/arbitraries';
import { hasInvalid } from '../support/results';

// prettier-ignore
const field = fc.constantFrom('To', 'To', 'To', 'Return-Path', 'Subject', 'MIME-Version', 'Content-Type', 'Date', 'References', 'List-Help', 'List-Id', 'Keywords', 'Received', 'Authentication-Results', 'DKIM-Signature');
const options = fc.record(
  {
    pasted: fc.boolean(),
    defaultDomain: fc.constant('x.test'),
    limit: fc.integer({ min: 1, max: 3 }),
    fallbackCharset: fc.constantFrom('sjis', 'utf-16', 'utf-7'),
  },
  { requiredKeys: [] },
);

function assertInside(spans, outer) {
  for (const span of spans) {
    assert(
      outer.start <= span.start && span.start <= span.end && span.end <= outer.end,
      JSON.stringify({ span, outer }),
    );
    if (span.mailboxes) assertInside(span.mailboxes, span);
  }
}

function outcome(work, ...allowed) {
  try {
    return work();
  } catch (error) {
    if (!allowed.some((type) => error instanceof type)) throw error;
    return error;
  }
}

test('any string or bytes gives a result whose offsets lie inside raw and nest, or a HeaderLimitError', () => {
  holds(field, anyInput, options, (name, input, given) => {
    const header = outcome(() => parseHeader(name, input, given), HeaderLimitError);
    if (header instanceof Error) return;
    assertInside([...header.parts, ...header.defects], { start: 0, end: header.raw.length });
    assert.equal(JSON.parse(JSON.stringify(header)).raw, header.raw);
  });
});

test('mailboxes come in source order and do not overlap', () => {
  holds(anyText, options, (text, given) => {
    const { mailboxes } = parseAddressList(text, given);
    return mailboxes.every(({ start }, index) => index === 0 || mailboxes[index - 1].end <= start);
  });
});

test('language runs add up to the text', () => {
  const joined = ({ languages }) => languages.map(({ value }) => value).join('');
  holds(anyText, (text) => {
    const subject = parseHeader('Subject', text);
    const { mailboxes, groups } = parseAddressList(text);
    return joined(subject) === subject.text && [...mailboxes, ...groups].every((entry) => joined(entry) === entry.name);
  });
});

test('strict mode throws exactly when lenient mode reports an invalid defect, and with the first one', () => {
  holds(field, anyInput, options, (name, input, given) => {
    const lenient = parseHeader(name, input, given);
    const strict = outcome(() => parseHeader(name, input, { ...given, strict: true }), HeaderSyntaxError);
    assert.deepEqual(
      strict.defect,
      lenient.defects.find(({ severity }) => severity === 'invalid'),
    );
  });
});

test('a mailbox marked valid passes validateAddress, and one that is not has a defect', () => {
  holds(anyText, fc.boolean(), (text, pasted) => {
    const header = parseAddressList(text, { pasted });
    return header.mailboxes.every(({ valid, email }) => (valid ? validateAddress(email).valid : hasInvalid(header)));
  });
});

test('what SMTP takes is valid under RFC 5322', () => {
  holds(anyText, (text) => !validateAddress(text, { profile: 'smtp' }).valid || validateAddress(text).valid);
});

test('any block splits into fields that lie inside its raw text and can be read', () => {
  const line = fc.tuple(
    fc.oneof(
      field.map((name) => `${name}: `),
      fc.constant(''),
    ),
    anyText,
    fc.constantFrom('\n', '\r\n', '\r'),
  );
  holds(fc.array(line, { maxLength: 4 }), fc.constantFrom('utf8', 'latin1', 'utf16le'), (lines, encoding) => {
    const block = parseHeaders(Buffer.from(lines.flat().join(''), encoding));
    assertInside([...block.fields, ...block.defects], { start: 0, end: block.raw.length });
    assert.deepEqual(
      [...block].map(({ name }) => name),
      block.fields.map(({ name }) => name),
    );
    return block.fields.every(
      ({ name, raw, start, end }) => block.raw.startsWith(name, start) && block.raw.endsWith(raw, end),
    );
  });
});

test('decodeWords and the adapters throw nothing but their documented errors', () => {
  holds(anyText, (text) => {
    assert.equal(typeof decodeWords(text), 'string');
    assert.equal(addressparser(text, { flatten: true }).length, new Rfc822().parseAddressList(text).mailboxes.length);
    outcome(() => new Rfc822AddressesParser(text, null, false).parseAddressList(), HeaderSyntaxError);
    outcome(() => new Rfc822AddressesParser(text).parseAddressList(), HeaderSyntaxError);
  });
});
