import type { BuiltInHeader, BuiltInResults } from '../grammars/all.js';
import type { TextHeader } from '../grammars/text.js';
import type { Grammars, NoGrammars } from '../services/grammar.js';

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
      : Lowercase<Name> extends keyof BuiltInResults
        ? BuiltInResults[Lowercase<Name>]
        : TextHeader
    : never;
