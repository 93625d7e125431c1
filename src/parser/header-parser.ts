import { assertObject, assertString } from '../diagnostics/errors.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import type { AddressHeader } from '../grammars/address.js';
import type { ConsumerServiceConfig } from '../services/consumer-service.js';
import type { Grammars, NoGrammars } from '../services/grammar.js';
import { type ParseOptions, resolveOptions } from '../tokens/options.js';
import { type HeaderBlock, LazyHeaderBlock } from './block/header-block.js';
import { GrammarRegistry } from './grammar-registry.js';
import type { HeaderFor } from './header-for.js';

/** What `createHeaderParser` takes. */
export interface HeaderParserConfig<Custom extends Grammars = NoGrammars> extends ConsumerServiceConfig {
  /** Your grammars by field name. One for a built-in name takes its place. */
  readonly grammars?: (Custom & Grammars) | undefined;
  /** Default options, which each call can override. */
  readonly options?: ParseOptions | undefined;
}

/** The three parse functions, with one configuration. They need no `this`. */
export interface HeaderParser<Custom extends Grammars = NoGrammars> {
  /** Reads the value of an address header. */
  readonly parseAddressList: (value: HeaderInput, options?: ParseOptions) => AddressHeader;
  /** Reads the value of one field, with the grammar that its name calls for. */
  readonly parseHeader: <Name extends string>(
    name: Name,
    value: HeaderInput,
    options?: ParseOptions,
  ) => HeaderFor<Name, Custom>;
  /** Splits a header block or a whole message into fields. */
  readonly parseHeaders: (block: HeaderInput, options?: ParseOptions) => HeaderBlock<Custom>;
}

/** Makes a parser with your grammars, consumers, part factory and default options. No two parsers affect each other. */
export function createHeaderParser<Custom extends Grammars = NoGrammars>(
  config: HeaderParserConfig<Custom> = {},
): HeaderParser<Custom> {
  assertObject('config', config, ['grammars', 'consumers', 'partFactory', 'options']);
  const { grammars = {}, consumers, partFactory } = config;
  const registry = new GrammarRegistry(grammars, { consumers, partFactory });
  const defaults = resolveOptions(config.options);
  const namesCharset = (options?: ParseOptions): boolean =>
    (options?.fallbackCharset ?? config.options?.fallbackCharset) !== undefined;
  return {
    parseAddressList: (value, options) =>
      registry.addresses.read('', value, resolveOptions(options, defaults)) as AddressHeader,
    parseHeader<Name extends string>(name: Name, value: HeaderInput, options?: ParseOptions): HeaderFor<Name, Custom> {
      assertString('name', name);
      return registry.find(name).read(name, value, resolveOptions(options, defaults)) as HeaderFor<Name, Custom>;
    },
    parseHeaders: (block, options) =>
      new LazyHeaderBlock(
        block,
        registry,
        resolveOptions(options, defaults),
        namesCharset(options),
      ) as unknown as HeaderBlock<Custom>,
  };
}

let stockParser: HeaderParser | undefined;

/** Reads the value of one field. The result's type follows from the name, in any letter case. */
export function parseHeader<Name extends string>(
  name: Name,
  value: HeaderInput,
  options?: ParseOptions,
): HeaderFor<Name> {
  return (stockParser ??= createHeaderParser()).parseHeader(name, value, options);
}

/**
 * Splits a header block or a whole message into fields, each of which is parsed when it is asked for. The body is not
 * read.
 */
export function parseHeaders(block: HeaderInput, options?: ParseOptions): HeaderBlock {
  return (stockParser ??= createHeaderParser()).parseHeaders(block, options);
}
