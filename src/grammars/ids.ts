import { writeIds } from '../format/lists.js';
import { valuesOfKind } from '../parts/find.js';
import type { Header } from '../services/grammar.js';
import { defineGrammar } from './definition.js';

/** Message-ID, In-Reply-To, References and Content-ID. */
export interface IdHeader extends Header {
  readonly kind: 'ids';
  /** Without their brackets. */
  readonly ids: readonly string[];
}

/** Message ids. */
export const IDS = /* @__PURE__ */ defineGrammar({
  fields: ['message-id', 'resent-message-id', 'in-reply-to', 'references', 'content-id'],
  root: 'idList',
  result({ name, raw, parts, defects }): IdHeader {
    return { kind: 'ids', name, raw, ids: valuesOfKind(parts, 'id'), parts, defects };
  },
  format: (value, { name, utf8 }) => writeIds(value, /-id$/i.test(name), utf8),
});
