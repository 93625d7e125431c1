import type { AbstractConsumer, ParsedValue } from '../consumers/abstract-consumer.js';
import type { ResolvedFormatOptions } from '../format/options.js';
import type { ConsumerService } from './consumer-service.js';

/** What every result has. */
export interface Header extends ParsedValue {
  /** Which fields the result has besides these. */
  readonly kind: string;
  /** The field name as it was spelled; `''` from `parseAddressList`. */
  readonly name: string;
}

/** What the writer of a grammar has at hand. */
export interface FieldWriter extends ResolvedFormatOptions {
  /** The name of the field, as it was spelled. */
  readonly name: string;
  /** Reads a value with this field's grammar. One that is not well-formed throws a RangeError. */
  read(value: string): Header;
}

/** How to read one sort of header. */
export interface Grammar<Result extends Header = Header> {
  /** The root consumer. Called once for each parser, when the grammar is first needed. */
  consumer(service: ConsumerService): AbstractConsumer;
  /** Adds the grammar's own fields to `header`, whose kind is `custom`. Its `parts` may be empty. */
  result(header: Header): Result;
}

/** Grammars by field name, in any letter case. */
export type Grammars = Readonly<Record<string, Grammar>>;

/** The grammars of a parser that has none of its own. */
// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- no keys is the point
export type NoGrammars = Record<never, Grammar>;
