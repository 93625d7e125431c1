// RFC 3282
// Content-Language = Language-Tag *("," [CFWS] Language-Tag)
// Accept-Language  = language-q *("," [CFWS] language-q)
// language-q       = (Language-Tag / "*") [";" [CFWS] "q=" qvalue] [CFWS]
// qvalue           = ("0" ["." 0*3DIGIT]) / ("1" ["." 0*3("0")])
// Language-Tag     = 1*8ALPHA *("-" 1*8(ALPHA / DIGIT))
import type { Grammar } from '../index.js';
import type { ComposedHeader } from '../syntax/index.js';
import * as s from '../syntax/index.js';
import { withCheckedWriter } from './checked-writer.js';

/** The result for Content-Language. */
export type ContentLanguageHeader = ComposedHeader<
  'content-language',
  {
    /** The language tags as they were written, such as `en-GB`. */
    readonly tags: readonly string[];
  }
>;

/** What `formatHeader` takes for Content-Language. */
export interface ContentLanguageInput {
  /** One or more language tags. */
  readonly tags?: readonly string[] | undefined;
}

/** The result for Accept-Language. */
export type AcceptLanguageHeader = ComposedHeader<
  'accept-language',
  {
    /** The languages in the order of the field. */
    readonly ranges: readonly {
      /** A language tag, or `*` for any language. */
      readonly tag: string | null;
      /** The weight, from 0 to 1. It is 1 if the field gives none. */
      readonly q: number | null;
    }[];
  }
>;

/** What `formatHeader` takes for Accept-Language. */
export interface AcceptLanguageInput {
  /** One or more languages. */
  readonly ranges?:
    | readonly {
        /** A language tag, or `*` for any language. */
        readonly tag: string | null;
        /** A weight from 0 to 1, with at most three decimals. */
        readonly q?: number | null | undefined;
      }[]
    | undefined;
}

const MALFORMED_WEIGHT = {
  code: 'malformed-number',
  severity: 'invalid',
  message: 'Expected a q value from 0 to 1, with at most three decimals',
} as const;

const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i;

const toThousandths = (q: number): number => Math.round(q * 1000) / 1000;

const weight = s.convert(
  s.number,
  (q, report) => {
    if (q < 0 || q > 1 || q !== toThousandths(q)) report(MALFORMED_WEIGHT);
    return q;
  },
  // A computed weight such as 0.1 + 0.2 is a little off in floating point.
  (q) => (typeof q === 'number' && Math.abs(q - toThousandths(q)) < Number.EPSILON * 8 ? toThousandths(q) : q),
);

// "q" and "=" are two marks, because the obsolete syntax allows white space between them.
const range = s.record({ tag: s.word, q: s.optional(s.after(';', s.after('q', s.after('=', weight))), 1) });

/** Content-Language (RFC 3282), which names the languages of the body. */
export const contentLanguage: Required<Grammar<ContentLanguageHeader, ContentLanguageInput | string>> =
  withCheckedWriter(
    s.grammar('content-language', { tags: s.list(s.word, { separator: ',' }) }),
    ({ text, header: { tags }, refuse }) =>
      tags.length > 0 && tags.every((tag) => LANGUAGE_TAG.test(tag))
        ? text
        : refuse('value.tags', 'it must hold one or more language tags, such as en-GB'),
  );

/** Accept-Language (RFC 3282), which names the languages that the sender wants in a reply. */
export const acceptLanguage: Required<Grammar<AcceptLanguageHeader, AcceptLanguageInput | string>> = withCheckedWriter(
  s.grammar('accept-language', { ranges: s.list(range, { separator: ',' }) }),
  ({ text, header: { ranges }, refuse }) =>
    ranges.length > 0 && ranges.every(({ tag }) => tag === '*' || LANGUAGE_TAG.test(tag ?? ''))
      ? text
      : refuse('value.ranges', 'it must hold one or more language tags, such as en-GB or *'),
);
