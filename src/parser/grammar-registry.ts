import { assertObject, assertString, wrongType } from '../diagnostics/errors.js';
import { lazy } from '../diagnostics/lazy.js';
import { isFieldName } from '../encoding/syntax.js';
import { DEFINITIONS, toGrammar } from '../built-in-grammars/all.js';
import type { Definition } from '../built-in-grammars/definition.js';
import { type ConsumerName, ConsumerService, type ConsumerServiceConfig } from '../services/consumer-service.js';
import type { Grammar, Grammars } from '../services/grammar.js';
import { FieldReader } from './field-reader.js';

/** Throws a TypeError or RangeError unless `name` can be the name of a field. */
export function assertFieldName(argument: string, name: unknown): asserts name is string {
  assertString(argument, name);
  if (!isFieldName(name))
    throw new RangeError(`${argument} must be printable ASCII with no space or colon, not ${JSON.stringify(name)}`);
}

function assertGrammar(name: string, grammar: Partial<Grammar> | null | undefined): void {
  assertFieldName('A key of grammars', name);
  if (typeof grammar?.consumer !== 'function' || typeof grammar.result !== 'function') {
    throw wrongType(`grammars["${name}"]`, 'an object with the functions consumer and result', grammar);
  }
}

/** Finds the reader for a field name. It holds the registered names only, so it never grows. */
export class GrammarRegistry {
  /** The reader for address lists, whatever the field. */
  readonly addresses: FieldReader;
  /** The reader for signatures, whatever grammar their names have. */
  readonly tags: FieldReader;
  private readonly text: FieldReader;
  private readonly readers = new Map<string, FieldReader>();

  constructor(grammars: Grammars, config: ConsumerServiceConfig) {
    assertObject('grammars', grammars);
    // Many programs never leave the shortcuts. What the user replaced is built now, so that a mistake in it shows at once.
    const getService = lazy(() => new ConsumerService(config));
    if (config.consumers !== undefined || config.partFactory !== undefined) getService();
    const isReplaced = (name: ConsumerName): boolean => config.consumers?.[name] !== undefined;
    const findReader = (name: string): FieldReader => this.find(name);
    const bind = (definition: Definition): FieldReader => {
      const shortcut = config.partFactory ? undefined : definition.shortcut?.(isReplaced, getService);
      const reader = new FieldReader(toGrammar(definition), getService, findReader, shortcut);
      for (const name of definition.fields) this.register(name, reader);
      return reader;
    };
    const { address, tags, text, ...others } = DEFINITIONS;
    this.addresses = bind(address);
    this.tags = bind(tags);
    this.text = bind(text);
    Object.values<Definition>(others).forEach(bind);

    // Users' grammars get consumers of their own, so that adding to one cannot change how built-in fields are read.
    const getCustomService = lazy(() => new ConsumerService(config));
    for (const [name, grammar] of Object.entries(grammars)) {
      assertGrammar(name, grammar);
      this.register(name.toLowerCase(), new FieldReader(grammar, getCustomService, findReader));
    }
  }

  /** The reader for a field name in any letter case. */
  find(name: string): FieldReader {
    const reader = this.readers.get(name) ?? this.readers.get(name.toLowerCase());
    if (!reader) assertFieldName('name', name);
    return reader ?? this.text;
  }

  private register(key: string, reader: FieldReader): void {
    // Also under the usual spelling, which spares most look-ups the lower-casing.
    this.readers.set(key, reader).set(
      key.replace(/\b(?:id\b|mime|[a-z])/g, (start) => start.toUpperCase()),
      reader,
    );
  }
}
