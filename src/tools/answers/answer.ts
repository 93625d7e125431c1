import type { Span } from '../../diagnostics/defect.js';
import { toText, type Wording } from './wording.js';

/** A field that a statement rests on. */
export interface Source {
  readonly name: string;
  /** The field's index in the block. Null for a field of the delivery report, and for other text of the body. */
  readonly index: number | null;
  /** What the body says there. A field of the header has no such key. */
  readonly excerpt?: string;
}

/** A sentence or two of an answer. */
export interface Statement {
  readonly text: string;
  /** The stretches of `text` that come from the message. */
  readonly quoted: readonly Span[];
  readonly fields: readonly Source[];
}

/** An answer in one word. docs/answers.md says what each means. */
// prettier-ignore
export type Outcome =
  | 'junk' | 'not-junk' | 'unfiltered' | 'disputed'
  | 'passed' | 'failed' | 'unconfirmed'
  | 'timed' | 'clocks-disagree'
  | 'bounced' | 'not-bounced'
  | 'unknown';

/** The answer to one question. */
export interface Answer {
  readonly topic: 'bounce' | 'junk' | 'sender' | 'delay';
  readonly question: string;
  readonly outcome: Outcome;
  /** The answer in short. */
  readonly summary: Statement;
  readonly details: readonly Statement[];
}

/** A statement that rests on some fields. */
export function state(wording: Wording, ...sources: readonly Source[]): Statement {
  const quoted: Span[] = [];
  let start = 0;
  for (const run of wording) {
    const end = start + toText([run]).length;
    if (typeof run !== 'string') quoted.push({ start, end });
    start = end;
  }
  // A source may be a whole parsed field, which does not belong in the JSON.
  const fields = sources.map(({ name, index, excerpt }) => ({ name, index, ...(excerpt && { excerpt }) }));
  return { text: toText(wording), quoted, fields };
}

/** The wording that a statement was made from. */
export function wordingOf({ text, quoted }: Statement): Wording {
  const runs = quoted.flatMap(({ start, end }, index) => [
    text.slice(quoted[index - 1]?.end ?? 0, start),
    { quoted: text.slice(start, end) },
  ]);
  return [...runs, text.slice(quoted.at(-1)?.end ?? 0)];
}
