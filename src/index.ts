/**
 * Reads, checks and writes e-mail headers, on a framework of token consumers that you can extend.
 *
 * @packageDocumentation
 */

// Reading
export { decodeWords } from './encoding/decode-words.js';
export { parseAddressList } from './parser/address-list.js';
export { createHeaderParser, parseHeader, parseHeaders } from './parser/header-parser.js';
export type { HeaderParser, HeaderParserConfig } from './parser/header-parser.js';
export type { HeaderInput } from './encoding/raw-input.js';
export type { Logger, ParseOptions, ResolvedOptions } from './tokens/options.js';

// Results
export type { LanguageRun } from './encoding/languages.js';
export type { HeaderBlockInput } from './parser/block/block-input.js';
export type { FieldEntry, FieldList } from './parser/block/field-entries.js';
export type { HeaderBlock } from './parser/block/header-block.js';
export type { RawField } from './parser/block/split-fields.js';
export type { HeaderFor, ValueFor } from './parser/header-for.js';
export type { Header } from './services/grammar.js';
export type { ReceivedTls } from './consumers/received/notes.js';
export type { BuiltInHeader, BuiltInResults } from './built-in-grammars/all.js';
export type { AddressHeader } from './built-in-grammars/address.js';
export type { AuthenticationResultsHeader } from './built-in-grammars/authentication-results.js';
export type { DateHeader } from './built-in-grammars/date.js';
export type { IdHeader } from './built-in-grammars/ids.js';
export type { KeywordsHeader } from './built-in-grammars/keywords.js';
export type { ListIdHeader } from './built-in-grammars/list-id.js';
export type { ParameterHeader } from './built-in-grammars/parameters.js';
export type { ReceivedHeader } from './built-in-grammars/received.js';
export type { TagListHeader } from './built-in-grammars/tags.js';
export type { TextHeader } from './built-in-grammars/text.js';
export type { UrlHeader } from './built-in-grammars/urls.js';

// Defects and errors
export type { Defect, DefectType, Severity, Span } from './diagnostics/defect.js';
export { HeaderLimitError, HeaderSyntaxError } from './diagnostics/errors.js';

// Checking and writing
export { toUnicodeAddress } from './encoding/idna-unicode.js';
export { toAsciiAddress } from './encoding/idna.js';
export type { GroupInput, MailboxInput } from './format/addresses.js';
export type { DateInput } from './format/date.js';
export type { ParameterInput } from './format/parameters.js';
export { formatAddressList } from './parser/format-input.js';
export type { AddressInput, HeaderValueInput, LooseAddressInput } from './parser/format-input.js';
export { formatHeader } from './parser/header-parser.js';
export type { FormatOptions } from './format/options.js';
export { validateAddress } from './validation/validate-address.js';
export type { ValidateOptions, Validation } from './validation/validate-address.js';

// Editing and streams
export type {
  EditHeaders,
  EditOptions,
  FullHeaderEditor,
  FurtherEdits,
  HeaderEditor,
} from './parser/edit/header-editor.js';
export { editHeaders, readHeaders, readMbox } from './parser/header-parser.js';
export type { ByteSource, StreamSource, WebStream } from './parser/stream/byte-source.js';
export type { MessageBody, StreamedMessage, StreamOptions } from './parser/stream/read-headers.js';
export type { MboxEntry, MboxMessageEntry, MboxOptions } from './parser/stream/read-mbox.js';

// The framework
export { AbstractConsumer } from './consumers/abstract-consumer.js';
export type { ParsedValue } from './consumers/abstract-consumer.js';
export { delimited } from './consumers/delimited-consumer.js';
export type { Delimiters } from './consumers/delimited-consumer.js';
export type { Boundaries } from './consumers/engine/boundaries.js';
export type { Separator } from './consumers/engine/separators.js';
export { MIME_PART_PATTERN, MIME_PART_PATTERN_NO_QUOTES } from './encoding/encoded-word-pattern.js';
export type { ConsumerClass } from './consumers/address/address-tree.js';
export { builtInGrammars } from './built-in-grammars/all.js';
export type { BuiltInGrammars } from './built-in-grammars/all.js';
export { ConsumerService } from './services/consumer-service.js';
export type { ConsumerName, ConsumerServiceConfig } from './services/consumer-service.js';
export type { FieldWriter, Grammar, Grammars, NoGrammars } from './services/grammar.js';
export type { TokenIterator } from './tokens/token-iterator.js';

// Consumers
export { AddressBaseConsumer } from './consumers/address/address-base-consumer.js';
export { AddressConsumer } from './consumers/address/address-consumer.js';
export { AddressEmailConsumer } from './consumers/address/address-email-consumer.js';
export { AddressGroupConsumer } from './consumers/address/address-group-consumer.js';
export { AuthenticationResultsConsumer } from './consumers/authentication/authentication-results-consumer.js';
export { CommentConsumer } from './consumers/comment-consumer.js';
export { DateConsumer } from './consumers/date/date-consumer.js';
export { GenericConsumer } from './consumers/generic-consumer.js';
export { IdListConsumer } from './consumers/list/id-list-consumer.js';
export { KeywordsConsumer } from './consumers/list/keywords-consumer.js';
export { ListIdConsumer } from './consumers/list/list-id-consumer.js';
export { UrlListConsumer } from './consumers/list/url-list-consumer.js';
export { ParameterConsumer } from './consumers/parameter/parameter-consumer.js';
export { TagListConsumer } from './consumers/parameter/tag-list-consumer.js';
export { QuotedStringConsumer } from './consumers/quoted-string-consumer.js';
export { ReceivedConsumer } from './consumers/received/received-consumer.js';
export { TextRunConsumer } from './consumers/text-run-consumer.js';
export { UnstructuredConsumer } from './consumers/unstructured-consumer.js';

// Parts
export type { TaggedText } from './encoding/languages.js';
export { AddressGroupPart } from './parts/address-group-part.js';
export type { GroupFields } from './parts/address-group-part.js';
export { AddressPart } from './parts/address-part.js';
export type { MailboxFields } from './parts/address-part.js';
export { AuthenticationResultPart } from './parts/authentication-result-part.js';
export { CommentPart } from './parts/comment-part.js';
export { DatePart } from './parts/date-part.js';
export { HeaderPartFactory } from './parts/header-part-factory.js';
export { HeaderPart } from './parts/header-part.js';
export { LiteralPart } from './parts/literal-part.js';
export { MimeLiteralPartFactory } from './parts/mime-literal-part-factory.js';
export { MimeLiteralPart } from './parts/mime-literal-part.js';
export { ParameterPart } from './parts/parameter-part.js';
export { QuotedStringPart } from './parts/quoted-string-part.js';
export { ReceivedClausePart } from './parts/received-clause-part.js';
export { ReceivedHostPart } from './parts/received-host-part.js';
export type { ReceivedHost } from './parts/received-host-part.js';
export { Token } from './parts/token.js';
