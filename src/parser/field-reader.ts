import { AbstractConsumer } from '../consumers/abstract-consumer.js';
import { throwIfInvalid, wrongType } from '../diagnostics/errors.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import { allowsShortcut, type Shortcut } from '../built-in-grammars/shortcuts/shortcut.js';
import type { ConsumerService } from '../services/consumer-service.js';
import type { Grammar, Header } from '../services/grammar.js';
import type { ResolvedOptions } from '../tokens/options.js';

/** One grammar, bound to the consumers of one parser. */
export class FieldReader {
  private root: AbstractConsumer | undefined;

  constructor(
    readonly grammar: Grammar,
    private readonly getService: () => ConsumerService,
    /** Finds the reader that the same parser has for any field name. */
    readonly findReader: (name: string) => FieldReader,
    private readonly shortcut?: Shortcut,
  ) {}

  /** Reads one field. */
  read(name: string, value: HeaderInput, options: ResolvedOptions): Header {
    const plain = this.shortcut && allowsShortcut(value, options) && this.shortcut(name, value, options);
    if (plain) return plain;
    // The grammar's result step may add or excuse a defect, so `strict` waits for it.
    const lenient = options.strict ? { ...options, strict: false } : options;
    const { raw, parts, defects } = this.getRoot(name).parse(value, lenient);
    const header = this.grammar.result({ kind: 'custom', name, raw, parts, defects });
    if (!Array.isArray((header as Partial<Header> | undefined)?.defects)) {
      throw wrongType(
        `The result of the grammar for ${name}`,
        'an object that includes the header it was given',
        header,
      );
    }
    if (options.strict) throwIfInvalid(header.defects);
    return header;
  }

  /** The root consumer, which is built on first use. */
  getRoot(name: string): AbstractConsumer {
    if (this.root) return this.root;
    const root = this.grammar.consumer(this.getService());
    if (!(root instanceof AbstractConsumer))
      throw wrongType(`The consumer of the grammar for ${name}`, 'an AbstractConsumer', root);
    return (this.root = root);
  }
}
