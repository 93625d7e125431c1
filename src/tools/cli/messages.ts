import { HeaderLimitError } from '../../diagnostics/errors.js';
import type { BounceScanner } from '../../mail/bounces/scanner.js';
import type { HeaderBlock } from '../../parser/block/header-block.js';
import type { HeaderParser } from '../../parser/header-parser.js';
import type { Grammars } from '../../services/grammar.js';
import { answerBounce, REPORT_TOO_LONG } from '../answers/bounce.js';
import type { Answer } from '../answers/index.js';
import type { Settings } from './arguments.js';

/** A parser with any grammars. */
export type AnyParser = HeaderParser<Grammars>;

/** What the command has read of one message. */
export interface Message {
  readonly headers: HeaderBlock<Grammars>;
  /** Why the message bounced. Only `--trace` and `--html` look for that. */
  readonly bounce: Answer | null;
  /** The file that the message is from. */
  readonly source: string;
  /** The message's place in an mbox file. `number` counts from 1. */
  readonly place?: { readonly number: number; readonly offset: number; readonly length: number };
}

/** Prints a line about the input on standard error. The exit code stays as it is. */
export type Warn = (text: string) => void;

/** What it takes to read one file. */
export interface Reading {
  readonly parser: AnyParser;
  readonly settings: Settings;
  /** What the output calls the file. */
  readonly source: string;
  readonly warn: Warn;
}

/** Whether the output says why a message bounced. Only then is the body searched. */
export function needsBounce({ trace, html }: Settings): boolean {
  return trace || html;
}

/** What the output calls a message: `a.eml`, or `box #2` in an mbox. */
export function labelOfMessage({ source, place }: Message): string {
  return place ? `${source} #${place.number}` : source;
}

/** The answer about a bounce, from a scanner that has seen the whole body. */
export function finishBounce(headers: Message['headers'], scanner: BounceScanner, warn: Warn): Answer | null {
  try {
    return answerBounce(headers, scanner.finish());
  } catch (error) {
    if (!(error instanceof HeaderLimitError)) throw error;
    warn('the delivery report is too long to be read');
    return REPORT_TOO_LONG;
  }
}
