import { MAX_LINE_OCTETS } from '../format/fold.js';
import { writeAsGiven } from '../format/text.js';
import { toDictionary } from '../parts/dictionary.js';
import { ParameterPart } from '../parts/parameter-part.js';
import type { Header } from '../services/grammar.js';
import { checkInstance, withMissingValue } from './checks.js';
import { defineGrammar } from './definition.js';

/** The result for DKIM-Signature, ARC-Seal and ARC-Message-Signature. */
export interface TagListHeader extends Header {
  readonly kind: 'tags';
  /** The values by tag name. The names keep their letter case. The object has no prototype. */
  readonly tags: Readonly<Record<string, string>>;
}

/** A signature does not sign its own `b=`, so one that no line can hold may be folded anywhere (RFC 6376 section 3.5). */
function cutLongSignature(word: string): string[] {
  return word.length >= MAX_LINE_OCTETS && /^\s*b=[\w+/=]+;?$/.test(word) ? (word.match(/.{1,76}/g) ?? []) : [word];
}

/** The tag list of a signature. */
export const TAGS = /* @__PURE__ */ defineGrammar({
  fields: ['dkim-signature', 'arc-seal', 'arc-message-signature'],
  root: 'tagList',
  result(header): TagListHeader {
    const { name, raw, parts } = header;
    const instance = parts.find((part) => part instanceof ParameterPart && part.name === 'i');
    const defects = parts.length === 0 ? withMissingValue(header) : checkInstance(header, instance);
    return { kind: 'tags', name, raw, tags: toDictionary(parts), parts, defects };
  },
  format(value, writer) {
    const words = writeAsGiven(value, writer);
    return writer.fold ? words.flatMap(cutLongSignature) : words;
  },
});
