import {
  type AddressPart,
  createHeaderParser,
  GenericConsumer,
  type Header,
  type HeaderPart,
} from 'mime-header-parser';
import { moreGrammars } from 'mime-header-parser/grammars';
import * as s from 'mime-header-parser/syntax';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? never : true) : never;
const hasType =
  <Expected,>() =>
  <Actual,>(_: Actual, same: Same<Actual, Expected>) =>
    same;

const grammar = s.grammar('mine', {
  verdict: s.oneOf(['pass', 'fail']),
  why: s.optional(s.comment),
  to: s.after(';', s.address),
  rules: s.after(';', s.list(s.record({ rule: s.word, points: s.after('=', s.number) }), { separator: ',' })),
  params: s.after('|', s.pairs({ separator: ';', keys: { TTL: s.number } })),
  size: s.optional(s.after('#', s.convert(s.number, BigInt, Number)), 0n),
});
const parser = createHeaderParser({
  grammars: {
    ...moreGrammars,
    'X-Mine': grammar,
    'X-Hand': {
      consumer: ({ get }) => get('generic'),
      result: (header) => header,
      format: (value: { note: string }, { comment }) => comment(value.note),
    },
  },
});
const header = parser.parseHeader('x-mine', 'pass; a@x.test; A=1 | ttl=3');

// A helper that is generic in its piece still compiles.
export const wrap = <Inner extends s.AnyPiece>(piece: Inner) => s.grammar('wrapped', { value: piece });

hasType<'mine'>()(header.kind, true);
hasType<'pass' | 'fail' | null>()(header.verdict, true);
hasType<string | null>()(header.why, true);
hasType<AddressPart | null>()(header.to, true);
hasType<readonly { readonly rule: string | null; readonly points: number | null }[]>()(header.rules, true);
hasType<number | null | undefined>()(header.params.ttl, true);
hasType<string>()(header.params.other, true);
hasType<bigint | null>()(header.size, true);
hasType<number | null>()(parser.parseHeader('X-Spam-Status', '').score, true);
hasType<'high' | 'normal' | 'low' | null>()(parser.parseHeader('Importance', '').priority, true);
header satisfies Header;

const newer = s.grammar(
  'newer',
  {
    when: s.either(s.integer, s.oneOf(['never']), s.date),
    ids: s.after(';', s.list(s.word, { separator: ':', keepEmpty: true, space: false }), { space: false }),
    words: s.after(';', s.list(s.word, { separator: ',' })),
    flags: s.after('|', s.pairs({ separator: ',', flags: true, quote: 'non-token', keys: { key: s.base64 } })),
    link: s.after('|', s.record({ url: s.enclosed('<', '>', s.rest), params: s.parameters })),
  },
  { comments: false },
);
const choice = s.grammar('choice', s.either(s.record({ a: s.integer }), s.record({ b: s.word })));
const newerParser = createHeaderParser({
  grammars: { X: newer, Y: choice, Z: s.grammar('z', s.pairs({ separator: ';' })) },
});
const result = newerParser.parseHeader('X', '1; a::b; c | d, key=QQ== | <e>; f=g');

hasType<number | 'never' | Date | null>()(result.when, true);
hasType<readonly (string | null)[]>()(result.ids, true);
hasType<readonly string[]>()(result.words, true);
hasType<string | true | null | undefined>()(result.flags.key, true);
hasType<string | true>()(result.flags.other, true);
hasType<{ readonly url: string | null; readonly params: Readonly<Record<string, string>> } | null>()(result.link, true);
hasType<string>()(newerParser.parseHeader('Z', '').other, true);

const vendor = s.grammar(
  'vendor',
  {
    size: s.pattern(/\d+/),
    words: s.list(s.word, { separator: ';', trailing: true }),
    own: s.consumer(GenericConsumer, (parts) => {
      hasType<readonly HeaderPart[]>()(parts, true);
      return parts.map(({ value }) => value).join(' ');
    }),
    count: s.consumer(GenericConsumer, (count: number) => count.toFixed()),
  },
  { quotes: false },
);
const vendorParser = createHeaderParser({ grammars: { X: vendor } });
hasType<string | null>()(vendorParser.parseHeader('X', '').size, true);
hasType<readonly string[]>()(vendorParser.parseHeader('X', '').words, true);
export const typedByItsUse: s.Piece<readonly HeaderPart[], null, number> = s.consumer(GenericConsumer, (n) =>
  n.toFixed(),
);

// A result's values are accepted as they are, with their nulls and readonly arrays.
export function readChangeAndWrite() {
  const { verdict, why, to, rules, params, size } = header;
  parser.formatHeader('X-Mine', { verdict, why, to, rules, params, size });
  parser.formatHeader('X-Mine', { ...header, to: 'b@x.test' });
  parser.formatHeader('X-Mine', { verdict, to, rules: [...rules, { rule: 'B', points: 2 }] });
  parser.formatHeader('X-Mine', { verdict, to, params: { ...params, ttl: 4, zone: 5 } });
  const { when, ids, words, flags, link } = result;
  newerParser.formatHeader('X', { when, ids, words, flags, link });
  newerParser.formatHeader('X', { when: 'never', ids: [null], flags: { ...flags, on: true }, link: { url: '' } });
  newerParser.formatHeader('Y', newerParser.parseHeader('Y', ''));
  newerParser.formatHeader('Y', { b: 'b' });
  const { isSpam, score, required, tests } = parser.parseHeader('X-Spam-Status', '');
  parser.formatHeader('X-Spam-Status', { isSpam, score, required, tests });
  parser.formatHeader('Importance', { priority: parser.parseHeader('Importance', '').priority });
}

export function wrongUses() {
  // @ts-expect-error: every result has a name already
  s.grammar('x', { name: s.word });
  // @ts-expect-error: the same in a record
  s.grammar('x', s.record({ a: s.word, raw: s.word }));
  const renamed = s.convert(s.record({ a: s.word }), ({ a }) => ({ kind: a }));
  // @ts-expect-error: the same in what a conversion gives
  s.grammar('x', renamed);
  // @ts-expect-error: the same in one choice
  s.grammar('x', s.either(s.record({ a: s.integer }), s.record({ parts: s.word })));
  // @ts-expect-error: a list has no fields
  s.grammar('x', s.list(s.word, { separator: ',' }));
  // @ts-expect-error: nor has a word
  s.grammar('x', s.word);
  // @ts-expect-error: nor has a date
  s.grammar('x', s.date);
  // @ts-expect-error: an address has a name
  s.grammar('x', s.address);
  // @ts-expect-error: not a regex
  s.pattern('a');
  // @ts-expect-error: its function takes a number
  vendorParser.formatHeader('X', { size: '1', own: [], count: '1' });
  // @ts-expect-error: no choices
  s.either();
  // @ts-expect-error: no such way to quote
  s.pairs({ separator: ';', quote: 'always' });
  // @ts-expect-error: true is only for flags
  parser.formatHeader('X-Mine', { verdict: 'pass', to: 'a@x.test', params: { on: true } });
  // @ts-expect-error: none of the choices
  newerParser.formatHeader('X', { when: 'always', link: null });
  // @ts-expect-error: no such field
  console.log(header.other);
  // @ts-expect-error: no such word
  parser.formatHeader('X-Mine', { verdict: 'maybe', to: 'a@x.test' });
  // @ts-expect-error: a field that is needed is missing
  parser.formatHeader('X-Mine', { verdict: 'pass' });
  // @ts-expect-error: not what its format takes
  parser.formatHeader('X-Hand', { note: 1 });
  // @ts-expect-error: no piece
  s.record({ a: 'word' });
  // @ts-expect-error: no separator
  s.list(s.word, {});
  // @ts-expect-error: a word is no number
  s.convert(s.word, (value: number) => value);
}

parser.formatHeader('X-Mine', header);
parser.formatHeader('X-Hand', { note: 'a' });
parser.formatHeader('Subject', 'a');
console.log(parser.formatHeader('X-Mine', { verdict: 'pass', to: 'a@x.test', params: { ttl: 3, zone: 'eu' } }));
