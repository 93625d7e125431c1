import { roomAfter } from '../format/fold.js';
import { writeKeywords } from '../format/lists.js';
import { valuesOfKind } from '../parts/find.js';
import type { Header } from '../services/grammar.js';
import { defineGrammar } from './definition.js';

/** The result for Keywords. */
export interface KeywordsHeader extends Header {
  readonly kind: 'keywords';
  /** The decoded keywords, in order. */
  readonly keywords: readonly string[];
}

/** Phrases with commas between them. */
export const KEYWORDS = /* @__PURE__ */ defineGrammar({
  fields: ['keywords'],
  root: 'keywords',
  result({ name, raw, parts, defects }): KeywordsHeader {
    return { kind: 'keywords', name, raw, keywords: valuesOfKind(parts, 'literal'), parts, defects };
  },
  format: (value, { name, utf8 }) => writeKeywords(value, utf8, roomAfter(name)),
});
