import { findBounceSign } from '../../mail/bounces/signs.js';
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
  // The hops of a bounce are its own. "It took 2 s" would read as if the returned message had arrived.
  const traveller = bounce ? 'The report itself' : findBounceSign(headers) ? 'This message itself' : 'It';
  const answers = [bounce, answerJunk(headers), answerSender(headers), answerDelay(headers, traveller)];
  return answers.filter((answer) => answer !== null);
}
