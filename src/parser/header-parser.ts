import { assertObject, assertString, checkFlag } from '../diagnostics/errors.js';
import { lazy } from '../diagnostics/lazy.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import { type FormatOptions, resolveFormatOptions } from '../format/options.js';
import type { AddressHeader } from '../built-in-grammars/address.js';
import type { ConsumerServiceConfig } from '../services/consumer-service.js';
import type { Grammars, NoGrammars } from '../services/grammar.js';
import { type ParseOptions, resolveOptions } from '../tokens/options.js';
import { type HeaderBlockInput, readBlockInput } from './block/block-input.js';
import type { BlockSettings, HeaderBlock } from './block/header-block.js';
import type { EditHeaders, EditOptions, FullHeaderEditor, HeaderEditor } from './edit/header-editor.js';
import { MessageEditor } from './edit/message-editor.js';
import { writeField } from './field-writer.js';
import type { HeaderValueInput } from './format-input.js';
import { assertFieldName, GrammarRegistry } from './grammar-registry.js';
import type { HeaderFor, ValueFor } from './header-for.js';
import type { StreamSource } from './stream/byte-source.js';
import { readStreamedMessage, type StreamedMessage, type StreamOptions } from './stream/read-headers.js';
import { type MboxEntry, type MboxMessageEntry, type MboxOptions, readMboxEntries } from './stream/read-mbox.js';

/** What `createHeaderParser` takes. */
export interface HeaderParserConfig<Custom extends Grammars = NoGrammars> extends ConsumerServiceConfig {
  /** Your grammars, by field name. A grammar for a built-in name replaces the built-in grammar. */
  readonly grammars?: (Custom & Grammars) | undefined;
  /** Default options, which each call can override. */
  readonly options?: ParseOptions | undefined;
}

/**
 * The functions that read and write, with one configuration. You can destructure them, since they need no `this`.
 *
 * @typeParam Edit - The type of `editHeaders`. By default it is only what your own implementation must offer. For the editor
 * with all its members, pass `EditHeaders<Custom>`, as `createHeaderParser` does.
 */
export interface HeaderParser<
  Custom extends Grammars = NoGrammars,
  Edit = <Message extends HeaderInput>(message: Message, options?: EditOptions) => HeaderEditor<Message, Custom>,
> {
  /** Reads the value of an address header. */
  readonly parseAddressList: (value: HeaderInput, options?: ParseOptions) => AddressHeader;
  /** Reads the value of one field, with the grammar that its name calls for. */
  readonly parseHeader: <Name extends string>(
    name: Name,
    value: HeaderInput,
    options?: ParseOptions,
  ) => HeaderFor<Name, Custom>;
  /** Reads a header, a whole message, or fields that are already split, and returns a block. */
  readonly parseHeaders: (block: HeaderBlockInput, options?: ParseOptions) => HeaderBlock<Custom>;
  /** Writes one field, with the grammar that its name calls for. */
  readonly formatHeader: <Name extends string>(
    name: Name,
    value: ValueFor<Name, Custom>,
    options?: FormatOptions,
  ) => string;
  /** Makes an editor for the header of a message. */
  readonly editHeaders: Edit;
  /** Reads the header of a message from a stream, and leaves its body unread. */
  readonly readHeaders: (source: StreamSource, options?: StreamOptions) => Promise<StreamedMessage<Custom>>;
  /** Reads the header of each message in an mbox file. */
  readonly readMbox: {
    /** With `messages: true`, each entry also has the bytes of its message. */
    (
      source: StreamSource,
      options: MboxOptions & { readonly messages: true },
    ): AsyncIterableIterator<MboxMessageEntry<Custom>>;
    /** Without `messages`, bodies are skipped. */
    (source: StreamSource, options?: MboxOptions): AsyncIterableIterator<MboxEntry<Custom>>;
  };
}

/** Returns the options. Throws a TypeError if they turn on one of `names`. */
function without<Options extends object>(options: Options, ...names: (keyof ParseOptions)[]): Options {
  assertObject('options', options);
  const given = names.find((name) => Reflect.get(options, name));
  if (given) throw new TypeError(`The option ${given} does not apply here`);
  return options;
}

/** Makes a parser with your grammars, consumers, part factory and default options. Parsers do not affect each other. */
export function createHeaderParser<Custom extends Grammars = NoGrammars>(
  config: HeaderParserConfig<Custom> = {},
): HeaderParser<Custom, EditHeaders<Custom>> {
  assertObject('config', config, ['grammars', 'consumers', 'partFactory', 'options']);
  const { grammars = {}, consumers, partFactory } = config;
  const registry = new GrammarRegistry(grammars, { consumers, partFactory });
  const defaults = resolveOptions(config.options);
  const settle = (options: ParseOptions | undefined, base = defaults): BlockSettings => ({
    registry,
    options: resolveOptions(options, base),
    isCharsetNamed: (options?.fallbackCharset ?? config.options?.fallbackCharset) !== undefined,
  });
  // Editing and streams go by the bytes of a message, which `pasted` would tidy.
  const exact = { ...defaults, pasted: false };
  const lenient = { ...exact, strict: false };
  const format = (name: string, value: unknown, options: FormatOptions | undefined): string => {
    assertFieldName('name', name);
    return writeField(name, value, options, registry.find(name), defaults);
  };
  return {
    parseAddressList: (value, options) =>
      registry.addresses.read('', value, resolveOptions(options, defaults)) as AddressHeader,
    parseHeader<Name extends string>(name: Name, value: HeaderInput, options?: ParseOptions): HeaderFor<Name, Custom> {
      assertString('name', name);
      return registry.find(name).read(name, value, resolveOptions(options, defaults)) as HeaderFor<Name, Custom>;
    },
    parseHeaders: (block, options) => readBlockInput(block, settle(options)) as unknown as HeaderBlock<Custom>,
    formatHeader: format,
    editHeaders<Message extends HeaderInput>(
      message: Message | ArrayBuffer,
      options: EditOptions = {},
    ): FullHeaderEditor<Message, Custom> {
      const { utf8, legacyName, fold, ...reading } = without<EditOptions & FormatOptions>(options, 'pasted', 'strict');
      if (!checkFlag('fold', fold, true))
        throw new TypeError('The option fold does not apply here: a line in a message must not pass 998 bytes');
      const writing = resolveFormatOptions({ utf8, legacyName });
      const write = (name: string, value: unknown): string => format(name, value, writing);
      const editor = new MessageEditor(message, settle(reading, lenient), write, writing.utf8);
      return editor as unknown as FullHeaderEditor<Message, Custom>;
    },
    readHeaders: async (source, options = {}) =>
      (await readStreamedMessage(
        source,
        settle(without(options, 'pasted'), exact),
      )) as unknown as StreamedMessage<Custom>,
    readMbox: (source: StreamSource, options: MboxOptions = {}) =>
      readMboxEntries(source, options, (reading) => settle(without(reading, 'pasted'), exact)) as AsyncIterableIterator<
        MboxMessageEntry<Custom>
      >,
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
 * Reads a header, a whole message, or fields that another library has split, and returns a block. Each field is parsed
 * when you ask for it. The body is not read.
 */
export function parseHeaders(block: HeaderBlockInput, options?: ParseOptions): HeaderBlock {
  return getStockParser().parseHeaders(block, options);
}

/** Writes `Name: value`, folded with CRLF and without a final line end. No input can add a field or a recipient. */
export function formatHeader(name: string, value: HeaderValueInput, options?: FormatOptions): string {
  return getStockParser().formatHeader(name, value, options);
}

/** Makes an editor for the header of a message. The editor changes only the fields that you name. */
export const editHeaders: EditHeaders = (message, options) => getStockParser().editHeaders(message, options);

/** Reads the header of a message from a stream or from bytes. The body is read only when you ask for it. */
export function readHeaders(source: StreamSource, options?: StreamOptions): Promise<StreamedMessage> {
  return getStockParser().readHeaders(source, options);
}

/** Reads each message of an mbox, with its bytes. Memory grows with the largest message, not with the file. */
export function readMbox(
  source: StreamSource,
  options: MboxOptions & { readonly messages: true },
): AsyncIterableIterator<MboxMessageEntry>;
/** Reads the header of each message in an mbox. Bodies are skipped, so memory stays constant. */
export function readMbox(source: StreamSource, options?: MboxOptions): AsyncIterableIterator<MboxEntry>;
export function readMbox(source: StreamSource, options?: MboxOptions): AsyncIterableIterator<MboxEntry> {
  return getStockParser().readMbox(source, options);
}
