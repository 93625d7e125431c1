import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import type { DefectType } from '../diagnostics/defect.js';
import { assertString } from '../diagnostics/errors.js';
import { DEFAULT_FALLBACK_CHARSET } from './charsets/decode.js';
import { findTextCharset } from './charsets/labels.js';
import { encodedWordEnd } from './encoded-word-pattern.js';
import { type TaggedText, TaggedTextBuilder } from './languages.js';
import { hasLineBreak, lineBreaksToSpaces, skipSpace } from './white-space.js';
import { decodeWordRun, type Payload } from './word-run.js';

/** Decoded text, and whether an encoded word stood at its ends. */
export interface DecodedWords extends TaggedText {
  readonly startsEncoded: boolean;
  readonly endsEncoded: boolean;
}

/** Receives a defect, and the source text of the encoded words that have it. */
export type WordDefectListener = (type: DefectType, words: string) => void;

/** Neighbouring words of one charset and language. */
interface WordRun {
  readonly start: number;
  end: number;
  /** The charset and the language as the first word spells them, such as `UTF-8*en`. */
  readonly label: string;
  readonly charset: string | undefined;
  readonly lang: string | null;
  readonly payloads: Payload[];
}

function startRun(start: number, end: number, label: string, payload: Payload): WordRun {
  const star = label.indexOf('*');
  const charset = findTextCharset(star < 0 ? label : label.slice(0, star));
  return { start, end, label, charset, lang: star < 0 ? null : label.slice(star + 1) || null, payloads: [payload] };
}

/** Adds the word from `start` to `end` to the last run if it belongs there, or else starts a run with it. */
function addWord(runs: WordRun[], text: string, start: number, end: number): void {
  const labelEnd = text.indexOf('?', start + 2);
  const label = text.slice(start + 2, labelEnd);
  const encoding = text[labelEnd + 1];
  const payload = { isBase64: encoding === 'B' || encoding === 'b', text: text.slice(labelEnd + 3, end - 2) };
  const last = runs.at(-1);
  const neighbour = last && skipSpace(text, last.end) === start ? last : undefined;
  const word = neighbour?.label === label ? neighbour : startRun(start, end, label, payload);
  if (neighbour && neighbour.charset === word.charset && neighbour.lang === word.lang) {
    neighbour.end = end;
    neighbour.payloads.push(payload);
  } else runs.push(word);
}

function findRuns(text: string): WordRun[] {
  const runs: WordRun[] = [];
  for (let start = text.indexOf('=?'); start >= 0;) {
    const end = encodedWordEnd(text, start);
    if (end >= 0) addWord(runs, text, start, end);
    start = text.indexOf('=?', end < 0 ? start + 2 : end);
  }
  return runs;
}

const asItIs = (text: string): string => text;

/** Decodes the encoded words of a text, with their languages. `readPlain` gets the text outside the words. */
export function decodeTaggedWords(
  text: string,
  fallbackCharset: string,
  onDefect?: WordDefectListener,
  readPlain: (plain: string) => string = asItIs,
): DecodedWords {
  const runs = findRuns(text);
  const output = new TaggedTextBuilder();
  let position = 0;
  for (const { start, end, charset, lang, payloads } of runs) {
    // White space between two encoded words is dropped (RFC 2047 section 6.2).
    const plainStart = position === 0 ? 0 : skipSpace(text, position);
    if (plainStart < start) output.add(readPlain(text.slice(position, start)));
    const decoded = decodeWordRun(payloads, charset, fallbackCharset);
    const breaksLine = hasLineBreak(decoded.text);
    if (decoded.defect) onDefect?.(decoded.defect, text.slice(start, end));
    if (breaksLine) onDefect?.(TEXT_DEFECTS.encodedLineBreak, text.slice(start, end));
    output.add(breaksLine ? lineBreaksToSpaces(decoded.text) : decoded.text, lang);
    position = end;
  }
  if (position < text.length) output.add(readPlain(text.slice(position)));
  const endsEncoded = position > 0 && position === text.length;
  return { value: output.value, languages: output.languages, startsEncoded: runs[0]?.start === 0, endsEncoded };
}

/** Decodes the RFC 2047 encoded words in a text, and leaves the rest as it is. */
export function decodeWords(text: string): string {
  assertString('text', text);
  return decodeTaggedWords(text, DEFAULT_FALLBACK_CHARSET).value;
}
