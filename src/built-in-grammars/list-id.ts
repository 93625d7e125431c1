import { roomAfter } from '../format/fold.js';
import { splitItems, writeListId } from '../format/lists.js';
import { valueOfKind } from '../parts/find.js';
import type { Header } from '../services/grammar.js';
import { defineGrammar } from './definition.js';

/** The result for List-Id. */
export interface ListIdHeader extends Header {
  readonly kind: 'list-id';
  /** The id without its angle brackets, or null if there is none. */
  readonly id: string | null;
  /** The decoded text before the id, or `''` if there is none. */
  readonly description: string;
}

/** The id of a mailing list. */
export const LIST_ID = /* @__PURE__ */ defineGrammar({
  fields: ['list-id'],
  root: 'listId',
  result({ name, raw, parts, defects }): ListIdHeader {
    return {
      kind: 'list-id',
      name,
      raw,
      id: valueOfKind(parts, 'id'),
      description: valueOfKind(parts, 'literal') ?? '',
      parts,
      defects,
    };
  },
  format(value, writer) {
    const [id, second] = (typeof value === 'string' && splitItems(value)) || [];
    const fields =
      typeof value !== 'string' ? value : id !== undefined && second === undefined ? { id } : writer.read(value);
    return writeListId(fields, writer.utf8, roomAfter(writer.name));
  },
});
