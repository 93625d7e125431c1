import { BLOCK_DEFECTS } from '../../diagnostics/catalog/block.js';
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { lazy } from '../../diagnostics/lazy.js';
import type { TagListHeader } from '../../built-in-grammars/tags.js';
import type { Header } from '../../services/grammar.js';
import { type BlockSettings, LazyHeaderBlock } from '../block/header-block.js';
import { findOwnCharset } from '../block/own-fields.js';
import { fromView, viewOf } from '../block/units.js';
import { type FieldText, keyOf, type MessageLines } from './message-lines.js';
import { anyNameOf } from './other-readers.js';
import { isSignature } from './signed-fields.js';

/** Parses the text of single lines as the message's own block would, in that block's charset. */
export class LineParser {
  readonly #original: MessageLines;
  readonly #getSettings: () => BlockSettings;
  /** Each signature is parsed once, so that a filter gets the very objects that `brokenSignatures` gives. */
  readonly #signatures = new WeakMap<FieldText, Header>();

  constructor(original: MessageLines, settings: BlockSettings) {
    this.#original = original;
    this.#getSettings = lazy(() => {
      const { content, lineEnd } = original.cut;
      const fallbackCharset = settings.isCharsetNamed ? undefined : findOwnCharset(viewOf(content), lineEnd);
      if (fallbackCharset === undefined) return { ...settings, isCharsetNamed: true };
      return { ...settings, options: { ...settings.options, fallbackCharset }, isCharsetNamed: true };
    });
  }

  /** The field's result. A field that nests too deeply throws, since its empty result would pass any filter. */
  parse(field: FieldText): Header {
    const known = this.#signatures.get(field);
    if (known) return known;
    const [header] = [...this.#toBlock(field)] as [Header];
    if (header.defects.some(({ code }) => code === BLOCK_DEFECTS.nestingTooDeep.code))
      throw new HeaderLimitError('maxDepth', this.#getSettings().options.maxDepth);
    if (isSignature(field)) this.#signatures.set(field, header);
    return header;
  }

  /** The tags of a signature, even if the parser has another grammar for its name. */
  parseSignature(field: FieldText): TagListHeader {
    const { registry, options } = this.#getSettings();
    if (registry.find(keyOf(field) ?? '') === registry.tags) return this.parse(field) as TagListHeader;
    const { name = '', raw = '' } = this.#toBlock(field).fields[0] ?? {};
    return registry.tags.read(name, raw, options) as TagListHeader;
  }

  /** A block that holds only this field. Its name loses any padding, and has "?" for each character that is not legal. */
  #toBlock({ text }: FieldText): LazyHeaderBlock {
    const { message, cut } = this.#original;
    const name = (anyNameOf(text) ?? '').replace(/[^!-~]/g, '?');
    const content = fromView(name + text.slice(text.indexOf(':')), message);
    return new LazyHeaderBlock({ content, lineEnd: cut.lineEnd, bodyOffset: null }, this.#getSettings());
  }
}
