import type { AnyHeaderBlock, DeliveryStatus } from '../../mail/index.js';
import type { Answer } from './answer.js';
import { answerBounce } from './bounce.js';
import { answerDelay } from './delay.js';
import { answerJunk } from './junk.js';
import { answerSender } from './sender.js';

export type { Answer } from './answer.js';

/** The answer about a bounce, if there is one, and then the answers that the header gives. */
export function addHeaderAnswers(headers: AnyHeaderBlock, bounce: Answer | null): Answer[] {
  const answers = [bounce, answerJunk(headers), answerSender(headers), answerDelay(headers, bounce !== null)];
  return answers.filter((answer) => answer !== null);
}

/**
 * The answers that a message gives, for the page and for `--trace`. `report` is the result of `parseDeliveryStatus`, or null.
 * A question that the message says nothing about is left out.
 */
export function findAnswers(headers: AnyHeaderBlock, report: DeliveryStatus | null): Answer[] {
  return addHeaderAnswers(headers, answerBounce(report));
}
