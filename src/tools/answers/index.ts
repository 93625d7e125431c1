import type { AnyHeaderBlock } from '../../mail/index.js';
import type { Answer } from './answer.js';
import { answerDelay } from './delay.js';
import { answerJunk } from './junk.js';
import { answerSender } from './sender.js';

export type { Answer } from './answer.js';

/**
 * The answers that a message gives, for the page and for `--trace`. `bounce` is the result of `answerBounce`, which needs
 * the body. A question that the message says nothing about is left out.
 */
export function findAnswers(headers: AnyHeaderBlock, bounce: Answer | null): Answer[] {
  const answers = [bounce, answerJunk(headers), answerSender(headers), answerDelay(headers, bounce !== null)];
  return answers.filter((answer) => answer !== null);
}
