import { assertObject, wrongType } from '../diagnostics/errors.js';
import { isBlank, skipSpace } from '../encoding/white-space.js';
import { HeaderPartFactory } from '../parts/header-part-factory.js';
import type { HeaderPart } from '../parts/header-part.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { AbstractConsumer, FIND_IDLE, READ_STRETCH } from './abstract-consumer.js';
import { DateConsumer } from './date/date-consumer.js';
import { nameOf, type Separator } from './engine/separators.js';
import { createLookahead } from './helpers/lookahead.js';
import { MarkSyntax } from './helpers/mark-syntax.js';
import { ANGLE_BRACKETS, checkMark, DATE_MARKS, Marks } from './helpers/marks.js';

/** Where a delimited consumer starts and ends. */
export interface Delimiters {
  /** The mark at which it starts, and which it steps over. Without one, it starts at any text that it is offered. */
  readonly after?: string | undefined;
  /** The marks before which it ends. Without any, it reads to the end of the value. */
  readonly upTo?: string | readonly string[] | undefined;
}

class DelimitedConsumer extends AbstractConsumer {
  constructor(
    private readonly inner: AbstractConsumer,
    private readonly after: string | undefined,
    private readonly upTo: Marks,
  ) {
    super(new HeaderPartFactory());
  }

  protected override getTokenSeparators(): readonly Separator[] {
    return [this.after ?? [], this.upTo.all].flat().map((mark) => this.upTo.syntax.toPattern(mark));
  }

  protected override isStartToken(token: string, { source, start }: TokenIterator): boolean {
    if (this.after === undefined) return !isBlank(token) && !this.upTo.isAt(source, start);
    return token.length === this.after.length && this.upTo.syntax.has(this.after, source, start);
  }

  protected override keepsStartToken(): boolean {
    return true;
  }

  protected override parseTokensIntoParts(tokens: TokenIterator): readonly HeaderPart[] {
    const { source } = tokens;
    const start = skipSpace(source, this.after === undefined ? tokens.start : tokens.end);
    const end = this.upTo.find(tokens.remember(createLookahead), start, source.length);
    return this.inner[READ_STRETCH]({ start, end }, tokens);
  }
}

/** Throws a TypeError unless the argument is a consumer whose sub-consumers can all start. */
export function assertWorkingConsumer(name: string, consumer: unknown): asserts consumer is AbstractConsumer {
  if (!(consumer instanceof AbstractConsumer)) throw wrongType(name, 'an AbstractConsumer', consumer);
  const [idle] = consumer[FIND_IDLE]();
  if (!idle) return;
  throw new TypeError(
    `${nameOf(idle)} can never start as a sub-consumer; override its isStartToken, or wrap it in delimited()`,
  );
}

/**
 * Turns a consumer that reads whole values, such as the built-in one for dates, into a sub-consumer. That reads only
 * from one mark to the next. A mark in a quoted string, a comment or angle brackets is ordinary text.
 */
export function delimited(consumer: AbstractConsumer, delimiters: Delimiters = {}): AbstractConsumer {
  assertWorkingConsumer('consumer', consumer);
  assertObject('delimiters', delimiters, ['after', 'upTo']);
  const { after, upTo = [] } = delimiters;
  const ends = [upTo].flat().map((mark) => checkMark('upTo', mark, true));
  const starts = after === undefined ? [] : [checkMark('after', after)];
  const own = consumer instanceof DateConsumer ? DATE_MARKS : ANGLE_BRACKETS;
  return new DelimitedConsumer(consumer, starts[0], new Marks(ends, new MarkSyntax([...starts, ...ends])).sparing(own));
}
