import type { Defect } from '../../diagnostics/defect.js';
import { type HeaderPart, place, UNPLACED } from '../../parts/header-part.js';
import type { ResolvedOptions } from '../../tokens/options.js';
import type { Tokenizer } from '../../tokens/tokenizer.js';
import { mayBeBoundary } from './boundaries.js';
import { createTurn, Cursor, type Turn } from './cursor.js';
import type { HookOwner, Hooks } from './hooks.js';
import { nameOf } from './separators.js';
import { checkDepth, checkIterable, explainOverflow, logHandOver, noProgressError } from './turns.js';

type Parts = readonly HeaderPart[];

/**
 * Runs one consumer, and holds the default behaviour of its hooks.
 *
 * The loop is here, and not in AbstractConsumer, for speed. A driver looks up its consumer's hooks once. It runs a default
 * hook itself, without calling the consumer. The tree reads addresses about 1.2 times as fast for it.
 */
export class Driver {
  readonly subDrivers: Driver[] = [];
  private readonly skipsStartToken: boolean;

  constructor(
    readonly consumer: HookOwner,
    readonly tokenizer: Tokenizer,
    readonly hooks: Hooks,
  ) {
    this.skipsStartToken = !consumer.keepsStartToken();
  }

  /** Reads a whole value as the root. For the logger, `origin` is where it lies in a larger one. */
  readValue(raw: string, options: ResolvedOptions, defects: Defect[], origin: number): Parts {
    const cursor = new Cursor(raw, options, defects, origin, createTurn<Driver>(this, null, 0));
    cursor.source = this.hooks.cleanValue.call(this.consumer, raw, cursor);
    if (cursor.source.length !== raw.length)
      throw new Error(`${nameOf(this.consumer)}.cleanValue must keep the value's length`);
    try {
      return this.readAll(cursor);
    } catch (error) {
      throw explainOverflow(error, cursor);
    }
  }

  /** Gives a turn to the sub-consumer that this consumer picks, with no start token. It may read nothing. */
  delegate(index: number, cursor: Cursor<Driver>): Parts {
    const { turn } = cursor;
    const driver = this.subDrivers[index] as Driver;
    logHandOver(cursor, this.consumer, 'hands over to', driver.consumer);
    cursor.turn = createTurn(driver, turn, cursor.start);
    const parts = driver.takeTurn(cursor);
    cursor.turn = turn;
    logHandOver(cursor, driver.consumer, 'returns to', this.consumer);
    return parts;
  }

  /** Starts again after each end token. */
  private readAll(cursor: Cursor<Driver>): Parts {
    cursor.next();
    const parts = this.takeTurn(cursor);
    if (cursor.done) return parts;
    const all = [...parts];
    while (cursor.end < cursor.source.length) {
      cursor.next();
      const { start } = cursor;
      cursor.turn = createTurn<Driver>(this, null, start);
      for (const part of this.takeTurn(cursor)) all.push(part);
      if (cursor.end <= start) throw noProgressError(this.consumer, start);
    }
    return all;
  }

  /** The default of `parseTokensIntoParts`. */
  loop(cursor: Cursor<Driver>): Parts {
    const { consumer, hooks } = this;
    const { turn } = cursor;
    const parts: HeaderPart[] = [];
    turn.parts = parts;
    while (!cursor.done && !this.isAtEnd(cursor, turn)) {
      const { start } = cursor;
      if (hooks.getTokenParts) hooks.getTokenParts.call(consumer, cursor, parts);
      else this.handleToken(cursor, parts);
      if (hooks.advanceToNextToken) hooks.advanceToNextToken.call(consumer, cursor, false);
      else this.advance(cursor, false);
      if (cursor.start <= start) throw noProgressError(consumer, start);
    }
    return hooks.processParts.call(consumer, parts, cursor);
  }

  /** The default of `getTokenParts`. */
  handleToken(cursor: Cursor<Driver>, parts: HeaderPart[]): void {
    const { consumer, hooks } = this;
    const handedOver = hooks.getConsumerTokenParts
      ? hooks.getConsumerTokenParts.call(consumer, cursor)
      : this.offerToken(cursor);
    if (handedOver) {
      for (const part of handedOver) parts.push(part);
      return;
    }
    const { current, isLiteral } = cursor;
    const part = hooks.getPartForToken.call(consumer, isLiteral ? current.slice(-1) : current, isLiteral, cursor);
    if (!part) return;
    if (part.start === UNPLACED) place(part, cursor);
    parts.push(part);
  }

  /** The default of `getConsumerTokenParts`. */
  offerToken(cursor: Cursor<Driver>): Parts | null {
    for (const driver of this.subDrivers) {
      if (!mayBeBoundary(cursor.current, driver.hooks.startCharacters)) continue;
      if (driver.hooks.isStartToken.call(driver.consumer, cursor.current, cursor)) return this.handOver(driver, cursor);
    }
    return null;
  }

  /** The default of `advanceToNextToken`. */
  advance(cursor: Cursor<Driver>, isStartToken: boolean): void {
    if (isStartToken) {
      if (this.skipsStartToken) cursor.next();
      // After resumeAt() there is no token to ask about.
    } else if (!cursor.done && (cursor.start === cursor.end || !this.isAtEnd(cursor, cursor.turn))) cursor.next();
  }

  /** Asks `isEndToken` once for each token. */
  private isAtEnd(cursor: Cursor<Driver>, turn: Turn<Driver>): boolean {
    if (!mayBeBoundary(cursor.current, this.hooks.endCharacters)) return false;
    if (turn.askedAt !== cursor.start) {
      turn.askedAt = cursor.start;
      turn.isEnd = this.hooks.isEndToken.call(this.consumer, cursor.current, cursor, turn.parts);
    }
    return turn.isEnd;
  }

  private handOver(driver: Driver, cursor: Cursor<Driver>): Parts {
    const { start, turn } = cursor;
    const { consumer, hooks } = driver;
    logHandOver(cursor, this.consumer, 'hands over to', consumer);
    cursor.turn = createTurn(driver, turn, start);
    if (hooks.advanceToNextToken) hooks.advanceToNextToken.call(consumer, cursor, true);
    else driver.advance(cursor, true);
    checkDepth(cursor);
    const parts = driver.takeTurn(cursor);
    if (cursor.end <= start) throw noProgressError(consumer, start);
    cursor.turn = turn;
    logHandOver(cursor, consumer, 'returns to', this.consumer);
    return parts;
  }

  private takeTurn(cursor: Cursor<Driver>): Parts {
    const { parseTokensIntoParts } = this.hooks;
    const parts = parseTokensIntoParts ? parseTokensIntoParts.call(this.consumer, cursor) : this.loop(cursor);
    checkIterable(this.consumer, parts, parseTokensIntoParts !== null);
    for (const part of parts) if (part.start === UNPLACED) placeOverTurn(part, cursor);
    return parts;
  }
}

/**
 * A part that was made without offsets covers the whole turn, with the end token if that closes this construct alone.
 */
function placeOverTurn(part: HeaderPart, cursor: Cursor<Driver>): void {
  const { parent, depth, start } = cursor.turn;
  const ownsEndToken =
    parent &&
    depth > parent.depth &&
    !parent.driver.hooks.isEndToken.call(parent.driver.consumer, cursor.current, cursor, parent.parts);
  place(part, { start, end: ownsEndToken ? cursor.end : cursor.start });
}
