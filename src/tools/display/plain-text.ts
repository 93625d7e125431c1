// The answers and the hops as plain text, for `--trace` and for the page's copy button.
import type { AnyHeaderBlock } from '../../mail/index.js';
import { type CitedStatement, citeFields } from '../answers/citations.js';
import type { Answer } from '../answers/index.js';
import { type PlacedHop, readHops } from '../answers/fields.js';
import { showDelay, showHost, showTime, showTls } from '../answers/trace.js';
import { toText } from '../answers/wording.js';

/** A line of any length: its indent or label, and its text. */
export type Line = readonly [lead: string, text: string];

function showStatement({ statement, citations }: CitedStatement, position: number): Line {
  const labels = citations.map(({ label }) => label).join(', ');
  return [position === 0 ? '  ' : '  - ', labels ? `${statement.text} [${labels}]` : statement.text];
}

/** Each answer under its question, with a blank line after it. */
export function showAnswers(answers: readonly Answer[], headers: AnyHeaderBlock): Line[] {
  return answers.flatMap((answer): Line[] => [
    ['', answer.question],
    ...citeFields(answer, headers).map(showStatement),
    ['', ''],
  ]);
}

function showHop({ number, received, delaySeconds }: PlacedHop, numberWidth: number): Line[] {
  const facts = [
    received.date ? showTime(received.date) : 'no time given',
    delaySeconds !== null && `delay ${showDelay(delaySeconds)}`,
    showTls(received),
  ];
  const indent = ' '.repeat(numberWidth + 4);
  const hosts: Line[] = [
    [`${indent}from `, toText(showHost(received.from))],
    [`${indent}by   `, toText(showHost(received.by))],
  ];
  return [
    [`  ${String(number).padStart(numberWidth)}  `, facts.filter(Boolean).join(', ')],
    ...hosts.filter(([, text]) => text !== ''),
  ];
}

/** The hops under a title, oldest first. */
export function showHops(headers: AnyHeaderBlock): Line[] {
  const hops = readHops(headers);
  if (hops.length === 0) return [['', 'No hops']];
  return [['', 'Hops, oldest first'], ...hops.flatMap((hop) => showHop(hop, String(hops.length).length))];
}
