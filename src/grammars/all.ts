import type { ConsumerService } from '../services/consumer-service.js';
import type { Grammar } from '../services/grammar.js';
import { ADDRESS } from './address.js';
import { AUTHENTICATION_RESULTS } from './authentication-results.js';
import { DATE } from './date.js';
import type { Definition } from './definition.js';
import { GENERIC } from './generic.js';
import { IDS } from './ids.js';
import { KEYWORDS } from './keywords.js';
import { LIST_ID } from './list-id.js';
import { CONTENT_DISPOSITION, CONTENT_TYPE } from './parameters.js';
import { RECEIVED } from './received.js';
import { RETURN_PATH } from './return-path.js';
import { TAGS } from './tags.js';
import { TEXT } from './text.js';
import { URLS } from './urls.js';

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
type ResultOf<Key extends keyof Definitions> = ReturnType<Definitions[Key]['result']>;

/** The result of any built-in grammar; `kind` tells which. */
export type BuiltInHeader = ResultOf<keyof Definitions>;

/** The built-in grammars. */
export type BuiltInGrammars = { readonly [Key in keyof Definitions]: Grammar<ResultOf<Key>> };

/** The result types of the built-in grammars, by field name in lower case. */
export type BuiltInResults = { [Key in keyof Definitions as Definitions[Key]['fields'][number]]: ResultOf<Key> };

/** The part of a definition that users see, and can give for further names. */
export function toGrammar({ root, result, format }: Definition): Grammar {
  return Object.freeze({ consumer: (service: ConsumerService) => service.get(root), result, format });
}

function exposeGrammars(): BuiltInGrammars {
  const entries = Object.entries<Definition>(DEFINITIONS).map(([key, definition]) => [key, toGrammar(definition)]);
  return Object.freeze(Object.fromEntries(entries)) as BuiltInGrammars;
}

/** The built-in grammars, for use under further field names. */
export const builtInGrammars: BuiltInGrammars = /* @__PURE__ */ exposeGrammars();
