import type { BuiltInHeader, BuiltInResults } from '../built-in-grammars/all.js';
import type { TextHeader } from '../built-in-grammars/text.js';
import type { Grammars, NoGrammars } from '../services/grammar.js';
import type { HeaderValueInput } from './format-input.js';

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

/** What a parser's own grammars write, by field name in lower case. */
export type CustomValues<Custom extends Grammars> = {
  [Name in keyof Custom & string as Lowercase<Name>]:
    | ReturnType<Custom[Name]['result']>
    | ('format' extends keyof Custom[Name] ? Parameters<NonNullable<Custom[Name]['format']>>[0] : HeaderValueInput);
};

/** What can be written under a field name. */
export type ValueFor<Name extends string, Custom extends Grammars = NoGrammars> = string extends Name
  ? HeaderValueInput | CustomValues<Custom>[keyof CustomValues<Custom>]
  : Lowercase<Name> extends keyof CustomValues<Custom>
    ? CustomValues<Custom>[Lowercase<Name>]
    : HeaderValueInput;
