import type { ConsumerService } from '../services/consumer-service.js';
import type { Grammar } from '../services/grammar.js';
import { ADDRESS, type AddressHeader } from './address.js';
import { AUTHENTICATION_RESULTS, type AuthenticationResultsHeader } from './authentication-results.js';
import { DATE, type DateHeader } from './date.js';
import type { Definition } from './definition.js';
import { GENERIC } from './generic.js';
import { IDS, type IdHeader } from './ids.js';
import { KEYWORDS, type KeywordsHeader } from './keywords.js';
import { LIST_ID, type ListIdHeader } from './list-id.js';
import { CONTENT_DISPOSITION, CONTENT_TYPE, type ParameterHeader } from './parameters.js';
import { RECEIVED, type ReceivedHeader } from './received.js';
import { RETURN_PATH } from './return-path.js';
import { TAGS, type TagListHeader } from './tags.js';
import { TEXT, type TextHeader } from './text.js';
import { URLS, type UrlHeader } from './urls.js';

/** Every built-in grammar, by its key in `builtInGrammars`. */
export const DEFINITIONS = {
  address: ADDRESS,
  returnPath: RETURN_PATH,
  text: TEXT,
  generic: GENERIC,
  contentType: CONTENT_TYPE,
  contentDisposition: CONTENT_DISPOSITION,
  date: DATE,
  ids: IDS,
  urls: URLS,
  listId: LIST_ID,
  keywords: KEYWORDS,
  received: RECEIVED,
  authenticationResults: AUTHENTICATION_RESULTS,
  tags: TAGS,
};

type Definitions = typeof DEFINITIONS;

/** The result of any built-in grammar. Its `kind` tells you which one it is. */
export type BuiltInHeader =
  | AddressHeader
  | TextHeader
  | ParameterHeader
  | DateHeader
  | IdHeader
  | UrlHeader
  | ListIdHeader
  | KeywordsHeader
  | ReceivedHeader
  | AuthenticationResultsHeader
  | TagListHeader;

/** The type of {@link builtInGrammars}. */
export type BuiltInGrammars = {
  /** A list of mailboxes and groups, as in From and To. */
  readonly address: Grammar<AddressHeader>;
  /** One address or `<>`, as in Return-Path. */
  readonly returnPath: Grammar<AddressHeader>;
  /** Free text, as in Subject. */
  readonly text: Grammar<TextHeader>;
  /** Words with comments among them, as in MIME-Version. */
  readonly generic: Grammar<TextHeader>;
  /** A media type with parameters, as in Content-Type. */
  readonly contentType: Grammar<ParameterHeader>;
  /** One word with parameters, as in Content-Disposition. */
  readonly contentDisposition: Grammar<ParameterHeader>;
  /** A date and time, as in Date. */
  readonly date: Grammar<DateHeader>;
  /** Message ids, as in References. */
  readonly ids: Grammar<IdHeader>;
  /** URLs in angle brackets, as in List-Unsubscribe. */
  readonly urls: Grammar<UrlHeader>;
  /** A description and an id, as in List-Id. */
  readonly listId: Grammar<ListIdHeader>;
  /** Phrases with commas between them, as in Keywords. */
  readonly keywords: Grammar<KeywordsHeader>;
  /** One hop of a message, as in Received. */
  readonly received: Grammar<ReceivedHeader>;
  /** A server's checks, as in Authentication-Results. */
  readonly authenticationResults: Grammar<AuthenticationResultsHeader>;
  /** A list of `name=value` tags, as in DKIM-Signature. */
  readonly tags: Grammar<TagListHeader>;
};

/**
 * The result type for each field name that has a built-in grammar. The names are in lower case.
 *
 * @interface
 */
export type BuiltInResults = {
  [Key in keyof Definitions as Definitions[Key]['fields'][number]]: ReturnType<Definitions[Key]['result']>;
};

/** The public form of a definition, which users can register under further field names. */
export function toGrammar({ root, result, format }: Definition): Grammar {
  return Object.freeze({ consumer: (service: ConsumerService) => service.get(root), result, format });
}

function exposeGrammars(): BuiltInGrammars {
  const entries = Object.entries<Definition>(DEFINITIONS).map(([key, definition]) => [key, toGrammar(definition)]);
  return Object.freeze(Object.fromEntries(entries)) as BuiltInGrammars;
}

/** The built-in grammars. Pass one to `createHeaderParser` to read a further field name with it. */
export const builtInGrammars: BuiltInGrammars = /* @__PURE__ */ exposeGrammars();
