import type { AbstractConsumer } from '../../consumers/abstract-consumer.js';
import type { Marks } from '../../consumers/text/marks.js';
import type { ConsumerName, ConsumerService } from '../../services/consumer-service.js';
import type { PieceOutput } from './piece-output.js';
import type { PieceReader } from './piece-reader.js';

/** What a piece is, before it has a place in a grammar. */
export interface Plan {
  /** The marks that it begins with or separates by, at which the pieces before it end. */
  readonly leads: readonly string[];
  /** Every mark in it. */
  readonly marks: readonly string[];
  /** Whether it reads nothing unless its mark comes first. */
  readonly needsMark?: boolean;
  /** Whether it is no defect if it is absent. */
  readonly mayBeAbsent?: boolean;
  /** Whether it or a piece in it is `comment`. */
  readonly readsComment?: boolean;
  /** Gives it a place, in which it ends at `stops`. Only the whole grammar `isRoot`. */
  place(stops: Marks, isRoot?: boolean): Step;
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
  readonly createRoot?: (service: ConsumerService) => AbstractConsumer;
  /** Whether it stands next. It does not move the reader. */
  isNext(reader: PieceReader): boolean;
  /** Its value, read from the reader's position on. */
  read(reader: PieceReader, root: AbstractConsumer | undefined): unknown;
  /** Its value where it is missing. */
  missing(): unknown;
  write(value: unknown, output: PieceOutput): void;
}

/** What a plan with pieces in it takes over from them. */
export function inherit(plans: readonly Plan[], ...ownMarks: string[]): Pick<Plan, 'marks' | 'readsComment'> {
  return {
    marks: [...ownMarks, ...plans.flatMap(({ marks }) => marks)],
    readsComment: plans.some(({ readsComment }) => readsComment),
  };
}
