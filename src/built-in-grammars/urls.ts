import { splitItems, writeUrls } from '../format/lists.js';
import { valuesOfKind } from '../parts/find.js';
import type { Header } from '../services/grammar.js';
import { withMissingValue } from './checks.js';
import { defineGrammar } from './definition.js';

/** The result for List-Unsubscribe and the other fields of RFC 2369. */
export interface UrlHeader extends Header {
  readonly kind: 'urls';
  /** The URLs in order, without their angle brackets. */
  readonly urls: readonly string[];
}

// Only List-Post may say NO, for a list that takes no posts (RFC 2369 section 3.4).
const allowsNo = (name: string): boolean => name.toLowerCase() === 'list-post';

/** The URLs of a mailing list. */
export const URLS = /* @__PURE__ */ defineGrammar({
  fields: ['list-help', 'list-unsubscribe', 'list-subscribe', 'list-post', 'list-owner', 'list-archive'],
  root: 'urlList',
  result(header): UrlHeader {
    const { name, raw, parts } = header;
    const isMissing = parts.length === 0 && !(allowsNo(name) && /\bno\b/i.test(raw));
    return {
      kind: 'urls',
      name,
      raw,
      urls: valuesOfKind(parts, 'url'),
      parts,
      defects: isMissing ? withMissingValue(header) : header.defects,
    };
  },
  format(value, writer) {
    const urls =
      typeof value === 'string' ? (/^no$/i.test(value) ? [] : (splitItems(value) ?? writer.read(value))) : value;
    const words = writeUrls(urls, writer.utf8);
    if (words.length > 0) return words;
    if (allowsNo(writer.name)) return ['NO'];
    throw new RangeError(`value for ${writer.name} must hold at least one URL`);
  },
});
