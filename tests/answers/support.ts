import { parseHeaders } from '../../src';
import { scanMessage } from '../../src/mail/bounces/scanner';
import { findAnswers } from '../../src/tools/answers';
import { answerBounce } from '../../src/tools/answers/bounce';

export const HOP = 'Received: from a.test by mx.test';

/** The answer about a bounce for a whole message, or null. */
export function bounceIn(message) {
  const headers = parseHeaders(message);
  return answerBounce(headers, scanMessage(headers, message));
}

/** The answer on one topic for a message with these lines, or undefined. */
export function answerOn(topic, lines) {
  const message = lines.join('\n');
  return findAnswers(parseHeaders(message), bounceIn(message)).find((answer) => answer.topic === topic);
}

/** An answer's outcome, and then its sentences. */
export const told = (answer) =>
  answer && [answer.outcome, ...[answer.summary, ...answer.details].map(({ text }) => text)];
