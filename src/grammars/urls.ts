import { writeUrls } from '../format/lists.js';
import { valuesOfKind } from '../parts/find.js';
import type { Header } from '../services/grammar.js';
import { defineGrammar } from './definition.js';

/** List-Unsubscribe and the other fields of RFC 2369. */
export interface UrlHeader extends Header {
  readonly kind: 'urls';
  readonly urls: readonly string[];
}

/** The URLs of a mailing list. */
export const URLS = /* @__PURE__ */ defineGrammar({
  fields: ['list-help', 'list-unsubscribe', 'list-subscribe', 'list-post', 'list-owner', 'list-archive'],
  root: 'urlList',
  result({ name, raw, parts, defects }): UrlHeader {
    return { kind: 'urls', name, raw, urls: valuesOfKind(parts, 'url'), parts, defects };
  },
  format: (value, { utf8 }) => writeUrls(value, utf8),
});
