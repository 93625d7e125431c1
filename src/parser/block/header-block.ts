import { BLOCK_DEFECTS } from '../../diagnostics/catalog/block.js';
import { logDefect, sortDefects } from '../../diagnostics/defect-log.js';
import { createDefect, type Defect } from '../../diagnostics/defect.js';
import { HeaderLimitError, throwIfInvalid } from '../../diagnostics/errors.js';
import type { HeaderInput } from '../../encoding/raw-input.js';
import { hasLineBreak } from '../../encoding/white-space.js';
import type { AddressHeader } from '../../built-in-grammars/address.js';
import type { Grammars, Header, NoGrammars } from '../../services/grammar.js';
import type { ResolvedOptions } from '../../tokens/options.js';
import type { GrammarRegistry } from '../grammar-registry.js';
import type { HeaderFor } from '../header-for.js';
import { type CutBlock, cutHeaderBlock } from './block-end.js';
import { type BlockText, decodeBlock } from './decode-block.js';
import { type CutRepairs, findLineDefects } from './line-defects.js';
import { FieldSplitter, type RawField } from './split-fields.js';

/** The fields of a message. Iterating gives each one parsed, in order. */
export interface HeaderBlock<Custom extends Grammars = NoGrammars> extends Iterable<HeaderFor<string, Custom>> {
  /** Tells a block from the result for one field. */
  readonly kind: 'block';
  /** The text of the block, without the blank line. The offsets of `fields` and `defects` point into it. */
  readonly raw: string;
  /** The fields in order, unparsed. */
  readonly fields: readonly RawField[];
  /** What is wrong with the block as a whole. Each parsed field has its own defects. */
  readonly defects: readonly Defect[];
  /**
   * Where the body starts. It counts bytes if you passed bytes, and characters if you passed a string. It is null if
   * the input ended inside the header, and for fields that were already split.
   */
  readonly bodyOffset: number | null;
  /**
   * True if the block was made from the `Headers` of fetch, which joins all fields of one name with commas. It is
   * false on every other block from this library. It is not enumerable.
   */
  readonly joinsRepeatedFields?: boolean;
  /** Parses the first field of that name, in any letter case. Returns undefined if there is none. */
  get<Name extends string>(name: Name): HeaderFor<Name, Custom> | undefined;
  /** Parses every field of that name, in any letter case, and returns the results in order. */
  getAll<Name extends string>(name: Name): HeaderFor<Name, Custom>[];
}

/** How one call of one parser reads blocks. */
export interface BlockSettings {
  readonly registry: GrammarRegistry;
  readonly options: ResolvedOptions;
  /** Whether the caller gave `fallbackCharset`. If not, the block's own charset goes before the default. */
  readonly isCharsetNamed: boolean;
}

const SINGLE_FIELDS = ['from', 'sender', 'subject', 'date'];

// A Proxy, such as Vue's reactive(), cannot reach private members. So `fields` is read through a hidden property.
const LIST_FIELDS = Symbol('listFields');

/** The HeaderBlock. It splits and parses each field once, when that field is first asked for. */
export class LazyHeaderBlock implements Iterable<Header> {
  readonly kind = 'block';
  readonly raw: string;
  declare readonly fields: readonly RawField[];
  readonly bodyOffset: number | null;
  declare readonly defects: readonly Defect[];
  declare readonly [LIST_FIELDS]: () => readonly RawField[];
  readonly #splitter: FieldSplitter;
  readonly #guessed: BlockText['guessed'];
  readonly #repairs: CutRepairs;
  readonly #registry: GrammarRegistry;
  readonly #options: ResolvedOptions;
  /** The result of each field that has been parsed, by the number of its line. */
  readonly #parsed: (Header | undefined)[];
  readonly #joinsRepeatedFields: boolean;
  #fields: readonly RawField[] | undefined;
  #defects: readonly Defect[] | undefined;

  // These two are properties of each block, since structuredClone() and spreading skip a getter of the class.
  static readonly #fieldsOnDemand: PropertyDescriptor = {
    enumerable: true,
    get(this: LazyHeaderBlock): readonly RawField[] {
      return this[LIST_FIELDS]();
    },
  };

  static readonly #defectsOnDemand: PropertyDescriptor = {
    enumerable: true,
    get(this: LazyHeaderBlock): readonly Defect[] {
      return (this.#defects ??= this.#findDefects());
    },
  };

  constructor(cut: CutBlock, { registry, options, isCharsetNamed }: BlockSettings, joinsRepeatedFields = false) {
    const text = decodeBlock(cut, isCharsetNamed ? options.fallbackCharset : undefined);
    this.#splitter = new FieldSplitter(text);
    this.#guessed = text.guessed;
    // Not the whole cut, which would keep the caller's buffer in memory.
    this.#repairs = { ending: cut.ending, repairs: cut.repairs, startsWithSkippedText: cut.startsWithSkippedText };
    this.#registry = registry;
    this.#options = options;
    this.#parsed = new Array<Header | undefined>(text.lineStarts.length);
    this.#joinsRepeatedFields = joinsRepeatedFields;
    this.raw = text.raw;
    Object.defineProperty(this, LIST_FIELDS, { value: () => (this.#fields ??= this.#splitter.listFields()) });
    Object.defineProperty(this, 'fields', LazyHeaderBlock.#fieldsOnDemand);
    this.bodyOffset = cut.bodyOffset;
    Object.defineProperty(this, 'defects', LazyHeaderBlock.#defectsOnDemand);
    if (options.strict) throwIfInvalid(findLineDefects(this.#splitter, cut));
  }

  get joinsRepeatedFields(): boolean {
    return this.#joinsRepeatedFields;
  }

  get(name: string): Header | undefined {
    const line = this.#splitter.findFirst(name);
    return line < 0 ? undefined : this.#parse(line, name);
  }

  getAll(name: string): Header[] {
    return this.#splitter.findAll(name).map((line) => this.#parse(line));
  }

  *[Symbol.iterator](): Iterator<Header> {
    for (let line = 0; line < this.#splitter.lineCount; line++)
      if (this.#splitter.fieldAt(line)) yield this.#parse(line);
  }

  toJSON(): object {
    return { kind: this.kind, raw: this.raw, fields: [...this], defects: this.defects };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { kind: this.kind, fields: this.fields, defects: this.defects };
  }

  #parse(line: number, askedName?: string): Header {
    const header = (this.#parsed[line] ??= this.#read(line, askedName));
    if (this.#options.strict) throwIfInvalid(header.defects);
    return header;
  }

  /** Reads leniently, so that asking for the block's defects never throws. */
  #read(line: number, askedName?: string): Header {
    const { name, raw } = this.#splitter.fieldAt(line) as RawField;
    // The caller's spelling is usually a constant, which a Map finds without hashing it again.
    const reader = this.#registry.find(askedName ?? name);
    const guessed = this.#guessed;
    const bytes = guessed?.bytes.get(line);
    let options = this.#options.strict ? { ...this.#options, strict: false } : this.#options;
    if (guessed && bytes) options = { ...options, fallbackCharset: guessed.charset };
    try {
      const header = reader.read(name, bytes ?? raw, options);
      if (!options.pasted || header.kind !== 'address' || !hasLineBreak(raw)) return header;
      // In a pasted list a line break separates two entries, but in a block it is a fold.
      const unfolded = raw.replace(/[\r\n]+\t?/g, (fold) => ' '.repeat(fold.length));
      return { ...reader.read(name, unfolded, options), raw };
    } catch (error) {
      if (!(error instanceof HeaderLimitError)) throw error;
      const defects = [createDefect(BLOCK_DEFECTS.nestingTooDeep, { start: 0, end: raw.length })];
      return { ...reader.grammar.result({ kind: 'custom', name, raw, parts: [], defects }), defects };
    }
  }

  #findDefects(): Defect[] {
    const splitter = this.#splitter;
    const log = findLineDefects(splitter, this.#repairs);
    for (const name of SINGLE_FIELDS) {
      for (const repeated of splitter.findAll(name).slice(1))
        logDefect(log, BLOCK_DEFECTS.duplicateField, splitter.spanOf(repeated));
    }
    const from = splitter.findFirst('from');
    if (from >= 0 && splitter.findFirst('sender') < 0) {
      const { mailboxes = [] } = (this.#parsed[from] ??= this.#read(from)) as Partial<AddressHeader>;
      if (mailboxes.length > 1) logDefect(log, BLOCK_DEFECTS.missingSender, splitter.spanOf(from));
    }
    return sortDefects(log);
  }
}

/** The block at the start of a message. */
export function readBlock(message: HeaderInput, settings: BlockSettings): LazyHeaderBlock {
  return new LazyHeaderBlock(cutHeaderBlock(message, settings.options.maxLength, settings.options.pasted), settings);
}
