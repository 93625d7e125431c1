import type { AbstractConsumer } from '../consumers/abstract-consumer.js';
import type { ConsumerService } from './consumer-service.js';
import type { Header } from './headers.js';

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
