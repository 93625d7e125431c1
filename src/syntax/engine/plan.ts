import type { AbstractConsumer } from '../../consumers/abstract-consumer.js';
import type { ConsumerName, ConsumerService } from '../../services/consumer-service.js';
import type { PieceOutput } from './piece-output.js';
import type { PieceReader } from './piece-reader.js';
import type { Place } from './place.js';

/** What a piece is, before it has a place in a grammar. */
export interface Plan {
  /** What a message calls the text that it starts with, such as `a number`. */
  readonly expected: string;
  /** What a message calls its last field, if it is a record. */
  readonly lastSubject?: string;
  /** The marks that it begins with or separates by. The pieces before it stop there. */
  readonly leads: readonly string[];
  /** Every mark in it. */
  readonly marks: readonly string[];
  /** Whether it reads nothing unless its mark comes first. */
  readonly needsMark?: boolean;
  /** Whether it may be absent without a defect. */
  readonly mayBeAbsent?: boolean;
  /** Whether it is `comment` itself, even if that is optional or converted. */
  readonly isComment?: boolean;
  /** Whether it is `comment`, or holds one. */
  readonly readsComment?: boolean;
  /** Whether it is `rest`, or holds one that has no brackets of its own. */
  readonly readsRest?: boolean;
  /** Gives it a place in a grammar. */
  place(place: Place): Step;
}

/** A piece in its place. Each becomes one consumer. */
export interface Step {
  /** What the logger calls its consumer. */
  readonly name: string;
  /** The steps that it hands over to, by index. */
  readonly children?: readonly Step[];
  /** A built-in sub-consumer, which starts at its own token. */
  readonly subConsumer?: ConsumerName;
  /** The root consumer that reads its text. */
  readonly createRoot?: (service: ConsumerService) => AbstractConsumer | undefined;
  /** Whether it stands next. It does not move the reader. */
  isNext(reader: PieceReader): boolean;
  /** Its value, read from the reader's position on. */
  read(reader: PieceReader, root: AbstractConsumer | undefined): unknown;
  /** Its value where it is missing. */
  missing(): unknown;
  write(value: unknown, output: PieceOutput): void;
}

/** What a plan with pieces in it takes over from them. */
export function inherit(
  plans: readonly Plan[],
  ...ownMarks: string[]
): Pick<Plan, 'marks' | 'readsComment' | 'readsRest'> {
  return {
    marks: [...ownMarks, ...plans.flatMap(({ marks }) => marks)],
    readsComment: plans.some(({ readsComment }) => readsComment),
    readsRest: plans.some(({ readsRest }) => readsRest),
  };
}
