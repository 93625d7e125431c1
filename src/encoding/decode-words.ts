import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import type { DefectType } from '../diagnostics/defect.js';
import { assertString } from '../diagnostics/errors.js';
import { DEFAULT_FALLBACK_CHARSET } from './charsets/decode.js';
import { findCharset } from './charsets/labels.js';
import { encodedWordEnd } from './encoded-word-pattern.js';
import { type TaggedText, TaggedTextBuilder } from './languages.js';
import { hasLineBreak, lineBreaksToSpaces, skipSpace } from './white-space.js';
import { decodeWordRun, type Payload } from './word-run.js';

/** Decoded text, and whether an encoded word stood at its ends. */
export interface DecodedWords extends TaggedText {
  readonly startsEncoded: boolean;
  readonly endsEncoded: boolean;
}

/** Is told of a defect in some encoded words, which it gets as written. */
export type WordDefectListener = (type: DefectType, words: string) => void;

/** Neighbouring words of one charset and language. */
interface WordRun {
  readonly start: number;
  end: number;
  readonly charset: string | undefined;
  readonly lang: string | null;
  readonly payloads: Payload[];
}

function readWord(text: string, start: number, end: number): WordRun {
  const labelEnd = text.indexOf('?', start + 2);
  const label = text.slice(start + 2, labelEnd);
  const star = label.indexOf('*');
  const isBase64 = (text.charCodeAt(labelEnd + 1) | 32) === 98;
  return {
    start,
    end,
    charset: findCharset(star < 0 ? label : label.slice(0, star)),
    lang: star < 0 ? null : label.slice(star + 1) || null,
    payloads: [{ isBase64, text: text.slice(labelEnd + 3, end - 2) }],
  };
}

function findRuns(text: string): WordRun[] {
  const runs: WordRun[] = [];
  let last: WordRun | undefined;
  for (let start = text.indexOf('=?'); start >= 0;) {
    const end = encodedWordEnd(text, start);
    if (end >= 0) {
      const word = readWord(text, start, end);
      if (last && last.charset === word.charset && last.lang === word.lang && skipSpace(text, last.end) === start) {
        last.end = end;
        last.payloads.push(...word.payloads);
      } else runs.push((last = word));
    }
    start = text.indexOf('=?', end < 0 ? start + 2 : end);
  }
  return runs;
}

/** Decodes the encoded words of a text, with their languages. */
export function decodeTaggedWords(text: string, fallbackCharset: string, onDefect?: WordDefectListener): DecodedWords {
  const runs = findRuns(text);
  const output = new TaggedTextBuilder();
  let position = 0;
  for (const { start, end, charset, lang, payloads } of runs) {
    // White space between two encoded words is dropped (RFC 2047 section 6.2).
    if (position === 0 || skipSpace(text, position) < start) output.add(text.slice(position, start));
    const decoded = decodeWordRun(payloads, charset, fallbackCharset);
    const breaksLine = hasLineBreak(decoded.text);
    if (decoded.defect) onDefect?.(decoded.defect, text.slice(start, end));
    if (breaksLine) onDefect?.(TEXT_DEFECTS.encodedLineBreak, text.slice(start, end));
    output.add(breaksLine ? lineBreaksToSpaces(decoded.text) : decoded.text, lang);
    position = end;
  }
  output.add(text.slice(position));
  const endsEncoded = position > 0 && position === text.length;
  return { value: output.value, languages: output.languages, startsEncoded: runs[0]?.start === 0, endsEncoded };
}

/** Decodes the RFC 2047 encoded words in a text, and leaves the rest as it is. */
export function decodeWords(text: string): string {
  assertString('text', text);
  return decodeTaggedWords(text, DEFAULT_FALLBACK_CHARSET).value;
}
