import { ID_DEFECTS } from '../diagnostics/catalog/id.js';
import { createDefect } from '../diagnostics/defect.js';
import { hasEncodedWord } from '../encoding/encoded-word-pattern.js';
import { trimSpace } from '../encoding/white-space.js';
import { splitItems, writeIds } from '../format/lists.js';
import { valuesOfKind } from '../parts/find.js';
import { HeaderPart } from '../parts/header-part.js';
import type { Header } from '../services/grammar.js';
import { checkSingle } from './checks.js';
import { defineGrammar } from './definition.js';

/** The result for Message-ID, In-Reply-To, References and Content-ID. */
export interface IdHeader extends Header {
  readonly kind: 'ids';
  /** The ids in order, without their angle brackets. */
  readonly ids: readonly string[];
}

const TAKES_ONE = /-id$/i;
const isContentId = (name: string): boolean => name.length === 10 && name.toLowerCase() === 'content-id';

/** Mailers make a Content-ID of a file's name, and the `cid:` links in the body repeat it with its spaces and parentheses. */
function keepAsWritten(header: Header): Header {
  const kept = new Set<number>();
  const parts = header.parts.map((part) => {
    const written = header.raw.slice(part.start, part.end);
    const id = trimSpace(written.slice(1, -1)).replace(/[\r\n]+[ \t]*/g, '');
    if (!/^<[^<>]*>$/.test(written) || hasEncodedWord(id) || id === part.value) return part;
    kept.add(part.start);
    return new HeaderPart('id', id, part);
  });
  const defects = header.defects.map((defect) =>
    defect.code === ID_DEFECTS.obsoleteId.code && kept.has(defect.start)
      ? createDefect(ID_DEFECTS.malformedId, defect)
      : defect,
  );
  return { ...header, parts, defects };
}

/** Message ids. */
export const IDS = /* @__PURE__ */ defineGrammar({
  fields: ['message-id', 'resent-message-id', 'in-reply-to', 'references', 'content-id'],
  root: 'idList',
  result(header): IdHeader {
    const { name, raw, parts, defects } = isContentId(header.name) ? keepAsWritten(header) : header;
    const checked = parts.length > 1 && TAKES_ONE.test(name) ? checkSingle(parts, defects) : defects;
    return { kind: 'ids', name, raw, ids: valuesOfKind(parts, 'id'), parts, defects: checked };
  },
  format(value, writer) {
    const { name, utf8 } = writer;
    const ids = typeof value === 'string' ? (splitItems(value, isContentId(name)) ?? writer.read(value)) : value;
    const words = writeIds(ids, utf8, isContentId(name));
    if (words.length > 1 && TAKES_ONE.test(name)) throw new RangeError(`value for ${name} must hold exactly one id`);
    return words;
  },
});
