import assert from 'node:assert';
import fc from 'fast-check';
import { parseAddressList } from '../../src';
import { holds } from '../support/arbitraries';
import { pairsOf } from '../support/results';

// Each piece of grammar is generated as `[what is written, what it means]`.
const textOf = (characters, minLength) => fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength: 8 });
const joined = (...pieces) => fc.tuple(...pieces).map((texts) => texts.join(''));
const padded = (piece) =>
  fc.tuple(cfws, piece, cfws).map(([before, [written, meant], after]) => [before + written + after, meant]);
const chain = (piece, writtenGap, meantGap) =>
  fc
    .array(piece, { minLength: 1, maxLength: 3 })
    .map((all) => [all.map(([written]) => written).join(writtenGap), all.map(([, meant]) => meant).join(meantGap)]);

const FREE_TEXT = 'ab é<>@,;:.[]()"\\\'';
const space = fc.constantFrom(' ', '\t', '\r\n ', ' \r\n\t');
const { comment } = fc.letrec((tie) => ({
  comment: fc
    .array(
      fc.oneof(
        { maxDepth: 2 },
        textOf(FREE_TEXT, 0).map((text) => text.replace(/[()\\]/g, '\\$&')),
        space,
        tie('comment'),
      ),
      { maxLength: 3 },
    )
    .map((pieces) => `(${pieces.join('')})`),
}));
const cfws = fc.oneof({ weight: 3, arbitrary: fc.constant('') }, space, comment, joined(space, comment, space));

const atom = textOf("abZ09!#$%&'*+-/=^_`{|}~é", 1).map((text) => [text, text]);
const quoted = joined(fc.constant('q'), textOf(FREE_TEXT, 0), fc.constant('q')).map((text) => [
  `"${text.replace(/["\\]/g, '\\$&')}"`,
  text,
]);
const word = fc.oneof(atom, quoted);
const phrase = chain(padded(word), ' ', ' ');
const literal = textOf('1.:,;<>"()@', 0).map((text) => [`[${text}]`, `[${text}]`]);
const domain = fc.oneof({ weight: 4, arbitrary: chain(padded(atom), '.', '.') }, padded(literal));
const addrSpec = fc
  .tuple(chain(padded(word), '.', '.'), domain)
  // Outlook's single quotes are a repair.
  .filter(([local, host]) => !(local[1].startsWith("'") && host[1].endsWith("'")))
  .map(([local, host]) => [`${local[0]}@${host[0]}`, { localPart: local[1], domain: host[1] }]);
const route = fc.oneof(
  { weight: 5, arbitrary: fc.constant('') },
  chain(
    fc.tuple(cfws, domain).map(([gap, [host]]) => [`${gap}@${host}`]),
    ',',
    '',
  ).map(([hops]) => `${hops}:`),
);
const mailbox = fc.oneof(
  addrSpec,
  fc
    .tuple(phrase, route, addrSpec, cfws)
    .map(([name, hops, [written, meant], after]) => [
      `${name[0]}<${hops}${written}>${after}`,
      { ...meant, name: name[1] },
    ]),
);
const group = fc
  .tuple(phrase, fc.array(mailbox, { maxLength: 2 }), cfws, cfws)
  .map(([name, members, inside, after]) => [
    `${name[0]}:${members.map(([written]) => written).join(',')}${inside};${after}`,
    { name: name[1], members: members.map(([, meant]) => meant) },
  ]);

test('a valid list, with any comments and folding, gives its mailboxes and no invalid defect', () => {
  holds(fc.array(fc.oneof(mailbox, mailbox, group), { minLength: 1, maxLength: 3 }), (entries) => {
    const value = entries.map(([written]) => written).join(',');
    const { mailboxes, groups, defects } = parseAddressList(value);
    const meant = entries.map(([, entry]) => entry);
    const expected = meant.flatMap((entry) => entry.members ?? entry);
    assert.deepEqual(
      defects.filter(({ severity }) => severity === 'invalid'),
      [],
    );
    assert.deepEqual(
      mailboxes.map(({ name, localPart, domain, valid }, index) => ({
        localPart,
        domain,
        valid,
        ...(expected[index]?.name ? { name } : {}),
      })),
      expected.map((entry) => ({ ...entry, valid: true })),
    );
    assert.deepEqual(
      groups.map(({ name, mailboxes }) => [name, mailboxes.length]),
      meant.filter(({ members }) => members).map(({ name, members }) => [name, members.length]),
    );
  });
});

test('a pasted list loses no recipient, whatever parts its entries', () => {
  const entry = fc
    .tuple(fc.constantFrom('', 'Ann Reed', 'Jörn'), fc.nat(99))
    .map(([name, number]) => [name, `u${number}@x.test`]);
  const gap = fc.constantFrom(',', '; ', '\n', '\r\n', '\r', '\t', ' ', '，', ' \n\n ');
  holds(fc.array(fc.tuple(entry, gap), { minLength: 1 }), (rows) => {
    const text = rows.map(([[name, email], after]) => (name ? `${name} <${email}>` : email) + after).join('');
    assert.deepEqual(
      pairsOf(parseAddressList(text, { pasted: true, strict: true })),
      rows.map(([pair]) => pair),
    );
  });
});
