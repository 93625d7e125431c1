import { type AddressPart, createHeaderParser, type Header } from 'mime-header-parser';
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

export function wrongUses() {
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
