// Content-Language = Language-Tag *("," [CFWS] Language-Tag)   (RFC 3282)
// Accept-Language  = language-q *("," [CFWS] language-q)
// language-q       = language-range [";" [CFWS] "q=" qvalue] [CFWS]
import * as s from '../syntax/index.js';

/** Content-Language. */
export const contentLanguage = s.grammar('content-language', { tags: s.list(s.word, { separator: ',' }) });

const range = s.record({ tag: s.word, q: s.optional(s.after(';', s.after('q=', s.number)), 1) });

/** Accept-Language. A range without a weight has the `q` 1. */
export const acceptLanguage = s.grammar('accept-language', { ranges: s.list(range, { separator: ',' }) });
