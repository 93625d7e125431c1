import type { BuiltInGrammars } from './built-in-grammars.js';
import type { Grammars, NoGrammars } from './grammar.js';
import type { BuiltInHeader, TextHeader } from './headers.js';

/** The built-in grammar of each field name; any other name is read as text. */
export const GRAMMAR_BY_FIELD = {
  from: 'address',
  sender: 'address',
  to: 'address',
  cc: 'address',
  bcc: 'address',
  'reply-to': 'address',
  'resent-from': 'address',
  'resent-sender': 'address',
  'resent-to': 'address',
  'resent-cc': 'address',
  'resent-bcc': 'address',
  'resent-reply-to': 'address',
  'delivered-to': 'address',
  author: 'address',
  'mail-followup-to': 'address',
  'mail-reply-to': 'address',
  'disposition-notification-to': 'address',
  'return-receipt-to': 'address',
  'errors-to': 'address',
  'apparently-to': 'address',
  'envelope-to': 'address',
  'x-envelope-to': 'address',
  'x-original-to': 'address',
  'x-original-from': 'address',
  'return-path': 'returnPath',
  'x-envelope-from': 'returnPath',
  'mime-version': 'generic',
  'content-transfer-encoding': 'generic',
  precedence: 'generic',
  'content-type': 'contentType',
  'content-disposition': 'contentDisposition',
  date: 'date',
  'resent-date': 'date',
  'message-id': 'ids',
  'resent-message-id': 'ids',
  'in-reply-to': 'ids',
  references: 'ids',
  'content-id': 'ids',
  'list-help': 'urls',
  'list-unsubscribe': 'urls',
  'list-subscribe': 'urls',
  'list-post': 'urls',
  'list-owner': 'urls',
  'list-archive': 'urls',
  'list-id': 'listId',
  keywords: 'keywords',
  received: 'received',
  'x-received': 'received',
  'authentication-results': 'authenticationResults',
  'arc-authentication-results': 'authenticationResults',
  'dkim-signature': 'tags',
  'arc-seal': 'tags',
  'arc-message-signature': 'tags',
} as const;

/** The name of the built-in grammar for a field name in lower case. */
export function findGrammarName(key: string): keyof BuiltInGrammars {
  return Object.hasOwn(GRAMMAR_BY_FIELD, key) ? GRAMMAR_BY_FIELD[key as keyof typeof GRAMMAR_BY_FIELD] : 'text';
}

/** The result types of a parser's own grammars, by field name in lower case. */
export type CustomResults<Custom extends Grammars> = {
  [Name in keyof Custom & string as Lowercase<Name>]: ReturnType<Custom[Name]['result']>;
};

/** The type of the result for a field name. A name that is not known at compile time gives the union of them all. */
export type HeaderFor<Name extends string, Custom extends Grammars = NoGrammars> = string extends Name
  ? BuiltInHeader | ReturnType<Custom[keyof Custom]['result']>
  : Name extends unknown
    ? Lowercase<Name> extends keyof CustomResults<Custom>
      ? CustomResults<Custom>[Lowercase<Name>]
      : Lowercase<Name> extends keyof typeof GRAMMAR_BY_FIELD
        ? ReturnType<BuiltInGrammars[(typeof GRAMMAR_BY_FIELD)[Lowercase<Name>]]['result']>
        : TextHeader
    : never;
