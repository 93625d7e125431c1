import { assertObject, assertString } from '../diagnostics/errors.js';
import { lazy } from '../diagnostics/lazy.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import type { FormatOptions } from '../format/options.js';
import type { AddressHeader } from '../grammars/address.js';
import type { ConsumerServiceConfig } from '../services/consumer-service.js';
import type { Grammars, NoGrammars } from '../services/grammar.js';
import { type ParseOptions, resolveOptions } from '../tokens/options.js';
import { type HeaderBlock, LazyHeaderBlock } from './block/header-block.js';
import { writeField } from './field-writer.js';
import type { HeaderValueInput } from './format-input.js';
import { assertFieldName, GrammarRegistry } from './grammar-registry.js';
import type { HeaderFor, ValueFor } from './header-for.js';

/** What `createHeaderParser` takes. */
export interface HeaderParserConfig<Custom extends Grammars = NoGrammars> extends ConsumerServiceConfig {
  /** Your grammars by field name. One for a built-in name takes its place. */
  readonly grammars?: (Custom & Grammars) | undefined;
  /** Default options, which each call can override. */
  readonly options?: ParseOptions | undefined;
}

/** The functions that read and write, with one configuration. They need no `this`. */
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
  /** Writes one field, with the grammar that its name calls for. */
  readonly formatHeader: <Name extends string>(
    name: Name,
    value: ValueFor<Name, Custom>,
    options?: FormatOptions,
  ) => string;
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
    formatHeader(name, value, options): string {
      assertFieldName('name', name);
      return writeField(name, value, options, registry.find(name), defaults);
    },
  };
}

const getStockParser = /* @__PURE__ */ lazy(() => createHeaderParser());

/** Reads the value of one field. The result's type follows from the name, in any letter case. */
export function parseHeader<Name extends string>(
  name: Name,
  value: HeaderInput,
  options?: ParseOptions,
): HeaderFor<Name> {
  return getStockParser().parseHeader(name, value, options);
}

/**
 * Splits a header block or a whole message into fields, each of which is parsed when it is asked for. The body is not
 * read.
 */
export function parseHeaders(block: HeaderInput, options?: ParseOptions): HeaderBlock {
  return getStockParser().parseHeaders(block, options);
}

/** Writes `Name: value`, folded with CRLF and without a final line end. No input can add a field or a recipient. */
export function formatHeader(name: string, value: HeaderValueInput, options?: FormatOptions): string {
  return getStockParser().formatHeader(name, value, options);
}
