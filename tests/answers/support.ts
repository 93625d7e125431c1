import { parseHeaders } from '../../src';
import { findAnswers } from '../../src/tools/answers';
import { parseDeliveryStatus } from '../../src/mail';

export const HOP = 'Received: from a.test by mx.test';

/** The answer on one topic for a header with these fields, or undefined. */
export function answerOn(topic, fields, report = null) {
  const answers = findAnswers(parseHeaders(fields.join('\n')), report && parseDeliveryStatus(report));
  return answers.find((answer) => answer.topic === topic);
}

/** An answer's outcome, and then its sentences. */
export const told = (answer) =>
  answer && [answer.outcome, ...[answer.summary, ...answer.details].map(({ text }) => text)];
