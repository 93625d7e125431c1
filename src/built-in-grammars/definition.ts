import type { ConsumerName } from '../services/consumer-service.js';
import type { FieldWriter, Header } from '../services/grammar.js';
import type { ChooseShortcut } from './shortcuts/shortcut.js';

/** All that makes a built-in grammar. */
export interface Definition<Result extends Header = Header, Field extends string = string> {
  /** The names that the default parser reads with it, in lower case. */
  readonly fields: readonly Field[];
  readonly root: ConsumerName;
  /** Makes the result. An object literal is several times as fast here as spreading `header`. */
  readonly result: (header: Header) => Result;
  /** The shortcut that a parser with these consumers may take. */
  readonly shortcut?: ChooseShortcut;
  /** The words of the field's value. */
  readonly format: (value: unknown, writer: FieldWriter) => readonly string[];
}

/** Keeps the types of the result and the field names, from which `HeaderFor` is made. */
export function defineGrammar<Result extends Header, const Field extends string>(
  definition: Definition<Result, Field>,
): Definition<Result, Field> {
  return definition;
}
