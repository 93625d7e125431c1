// The bookkeeping of hand-overs: depth, progress and the logger.
import { HeaderLimitError, wrongType } from '../../diagnostics/errors.js';
import { DEFAULT_MAX_DEPTH } from '../../diagnostics/limits.js';
import type { Cursor, Turn } from './cursor.js';
import { nameOf } from './separators.js';

/** The error for a consumer that would loop for ever. */
export function noProgressError(consumer: object, offset: number): Error {
  return new Error(`${nameOf(consumer)} made no progress at offset ${offset}; it must move the token iterator forward`);
}

/** Throws unless a turn has given something that holds parts. */
export function checkIterable(consumer: object, parts: unknown, hasOwnLoop: boolean): void {
  if (Array.isArray(parts) || Symbol.iterator in Object(parts)) return;
  const hook = hasOwnLoop ? 'processParts or parseTokensIntoParts' : 'processParts';
  throw wrongType(`The result of ${nameOf(consumer)}.${hook}`, 'an array of parts', parts);
}

/** Whether the consumer has a turn open already at the same depth, which means that it recurses. */
function recurses(turn: Turn): boolean {
  for (let open = turn.parent; open?.depth === turn.depth; open = open.parent) {
    if (open.driver !== turn.driver) continue;
    if (open.start === turn.start) throw noProgressError(turn.driver.consumer, turn.start);
    return true;
  }
  return false;
}

/**
 * Counts the new turn towards `maxDepth` if it opens a construct. A turn does so if it has stepped over a start token,
 * such as `(`, or if its consumer is already running.
 */
export function checkDepth(cursor: Cursor): void {
  const { turn } = cursor;
  if (cursor.start > turn.start || recurses(turn)) turn.depth++;
  if (turn.depth > cursor.options.maxDepth) throw new HeaderLimitError('maxDepth', cursor.options.maxDepth);
}

/** Tells the logger of a hand-over. The line holds offsets, and never text from the header. */
export function logHandOver(cursor: Cursor, from: object, verb: string, to: object, offset = cursor.start): void {
  cursor.options.logger?.debug(`${nameOf(from)} ${verb} ${nameOf(to)} at offset ${cursor.origin + offset}`);
}

/** Turns a stack overflow into a HeaderLimitError. It can happen if the user sets `maxDepth` very high. */
export function explainOverflow(error: unknown, cursor: Cursor): unknown {
  const isOverflow = error instanceof Error && /call stack|too much recursion/i.test(error.message);
  return isOverflow && cursor.depth > DEFAULT_MAX_DEPTH ? new HeaderLimitError('maxDepth', cursor.depth) : error;
}
