// Random grammars of pieces. Each is generated as a piece, a source of values for it, and a name for failures.
import fc from 'fast-check';
import { createHeaderParser } from '../../src';
import * as s from '../../src/syntax';
import { userText } from './arbitraries';

const oneLine = userText.map((text) =>
  text
    .slice(0, 90)
    .toWellFormed()
    .replace(/[\r\n]/g, ' '),
);
const ascii = oneLine.map((text) => text.replace(/[^ -~]/g, '?'));
const LEAVES = {
  word: ascii,
  quoted: ascii,
  text: oneLine,
  number: fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  integer: fc.maxSafeInteger(),
  comment: oneLine,
  id: fc.constantFrom('a@x', 'a=b/c@[1:2]'),
  ip: fc.constantFrom('192.0.2.1', '2001:db8::1'),
  address: fc.record({ name: oneLine, email: fc.constantFrom('a@x', '"a;b"@x', 'a=b/c|d@x') }),
  date: fc.nat(2 ** 31 - 1).map((seconds) => new Date(seconds * 1000)),
};
// These cannot quote a mark, or have one of their own.
const BARE_LEAVES = {
  rest: ascii.map((text) => text.trim() || 'a'),
  base64: fc.base64String({ minLength: 4, maxLength: 200, size: 'max' }),
  pattern: fc.constantFrom('1#', '10:30#', '1; 2#', '1=2#'),
  parameters: fc.dictionary(fc.constantFrom('a', 'title', '1'), oneLine, { minKeys: 1 }),
};
const PIECES = { ...s, pattern: s.pattern(/\d+(?:[;:=] ?\d+)?#/) };
const named = (name) => ({ piece: PIECES[name], values: LEAVES[name] ?? BARE_LEAVES[name], name });
const leaf = fc.constantFrom(...Object.keys(LEAVES)).map(named);
const bareLeaf = fc.constantFrom(...Object.keys(BARE_LEAVES)).map(named);
export const mark = fc.constantFrom(';', ',', '=', ':', '/', '|', '->', 'for');

const show = JSON.stringify;
const record = (a, b) => ({
  piece: s.record({ a: a.piece, b: b.piece }),
  values: fc.record({ a: a.values, b: b.values }),
  name: `record({a: ${a.name}, b: ${b.name}})`,
});
const after = (lead, { piece, values, name }, space = true) => ({
  piece: s.after(lead, piece, { space }),
  values,
  name: `after('${lead}', ${name}, ${show({ space })})`,
});
const enclosed = ({ piece, values, name }) => ({
  piece: s.enclosed('{', '}', piece),
  values,
  name: `enclosed('{', '}', ${name})`,
});
const optional = ({ piece, values, name }) => ({
  piece: s.optional(piece),
  values: fc.option(values),
  name: `optional(${name})`,
});
const either = (a, b) => ({
  piece: s.either(a.piece, b.piece),
  values: fc.oneof(a.values, b.values),
  name: `either(${a.name}, ${b.name})`,
});
const convert = ({ piece, values, name }) => ({
  piece: s.convert(
    piece,
    (inner) => ({ inner }),
    ({ inner }) => inner,
  ),
  values: values.map((inner) => (inner === null ? null : { inner })),
  name: `convert(${name})`,
});
const list = (separator, { piece, values, name }, options = {}) => ({
  piece: s.list(piece, { separator, ...options }),
  values: fc.array(options.keepEmpty ? fc.option(values) : values, { minLength: 1, maxLength: 3 }),
  name: `list(${name}, ${show({ separator, ...options })})`,
});
const pairs = (separator, { piece, values, name }, options = {}) => ({
  piece: s.pairs({ separator, keys: { k: piece }, ...options }),
  values: fc.record({ k: values, other: options.flags ? fc.oneof(ascii, fc.constant(true)) : ascii }),
  name: `pairs({keys: {k: ${name}}, ...${show({ separator, ...options })}})`,
});

const listOptions = fc.record({ space: fc.boolean(), keepEmpty: fc.boolean(), trailing: fc.boolean() });
const quote = fc.constantFrom('needed', 'needed', 'non-token', 'never');
const pairsOptions = fc.record({ space: fc.boolean(), flags: fc.boolean(), quote });

const { anyPiece } = fc.letrec((tie) => ({
  anyPiece: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(leaf, leaf, bareLeaf),
    fc.tuple(tie('anyPiece'), tie('anyPiece')).map((args) => record(...args)),
    fc.tuple(tie('anyPiece'), tie('anyPiece')).map((args) => either(...args)),
    fc.tuple(mark, tie('anyPiece'), fc.boolean()).map((args) => after(...args)),
    tie('anyPiece').map(enclosed),
    tie('anyPiece').map(optional),
    tie('anyPiece').map(convert),
    fc.tuple(fc.oneof(mark, fc.constant(' ')), tie('anyPiece'), listOptions).map((args) => list(...args)),
    fc.tuple(fc.constantFrom(';', ' '), tie('anyPiece'), pairsOptions).map((args) => pairs(...args)),
  ),
}));

/** Adds the options `comments` and `quotes`, and the name for failures. */
const asGrammar = (pieces, quoting = fc.constant(true)) =>
  fc.tuple(pieces, fc.nat(3), quoting).map(([generated, chance, quotes]) => {
    const comments = chance > 0 || generated.name.includes('comment');
    const name = `${generated.name}, ${show({ comments, quotes })}`;
    return { ...generated, comments, quotes, [fc.toStringMethod]: () => name };
  });

export const anyGrammar = asGrammar(anyPiece, fc.constantFrom(true, true, true, false));

/**
 * Leaves out the grammars that take two values for one. An optional piece is absent if all in it is absent, and
 * `address` also takes a string that was meant for another choice.
 */
export const distinctGrammar = anyGrammar.filter(({ name }) => !/optional\(.*optional|either\(.*address/.test(name));

/** Grammars in which marks part all pieces, so that each value can be written. */
export const unambiguous = asGrammar(
  fc
    .tuple(leaf, leaf, leaf, fc.shuffledSubarray([';', ',', '|', '->', '/'], { minLength: 3, maxLength: 3 }))
    .chain(([a, b, c, [x, y, z]]) =>
      fc.constantFrom(
        list(x, record(a, after(y, b))),
        record(enclosed(list(x, a)), optional(after(x, pairs(z, c)))),
        record(a, after(y, list(x, b))),
        record(a, after(y, named('rest'), false)),
        list(',', record(enclosed(convert(a)), named('parameters'))),
        list(x, either(named('integer'), enclosed(a)), { space: false }),
        pairs(';', named('base64'), { flags: true, quote: 'non-token' }),
      ),
    ),
);

export const withValue = (grammars) =>
  grammars.chain((generated) => fc.tuple(fc.constant(generated), generated.values));

export const parserOf = ({ piece, comments, quotes }, config = {}) =>
  createHeaderParser({ ...config, grammars: { X: s.grammar('x', { value: piece }, { comments, quotes }) } });

/** A value as plain data, with a mailbox as its name and address. */
export const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, member) => (member?.email ? [member.name, member.email] : member)));
