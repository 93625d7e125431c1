// The value before the parameters: type "/" subtype (RFC 2045 section 5.1), or disposition-type (RFC 2183 section 2)
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { type DefectReporter, type Span, spanOf } from '../../diagnostics/defect.js';
import { skipSpace } from '../../encoding/white-space.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { QuotedStringPart } from '../../parts/quoted-string-part.js';
import { Token } from '../../parts/token.js';
import { StrayEscape } from '../text-run-consumer.js';
import { isApart } from '../helpers/words.js';

/** The main value in lower case, and where it lies. */
export interface MainValue extends Span {
  readonly value: string;
}

// A media type or a registered disposition, up to a character that cannot belong to it. Any other lone word may be
// half of a value, as in `text plain`.
const COMPLETE_VALUE = /^(?:[\w.+-]+\/[\w!#$%&'*+.^`{|}~-]+|attachment|inline|form-data)(?=$|[ ()<>@,;:"[\]?=])/i;
// The type, the slash and the subtype.
const MOST_WORDS = 3;

/** The text of the words, with no space next to a slash. */
function joinWords(words: readonly HeaderPart[]): string {
  let text = '';
  words.forEach((word, index) => {
    const previous = words[index - 1];
    if (previous && isApart(previous, word) && !previous.value.endsWith('/') && !word.value.startsWith('/'))
      text += ' ';
    text += word instanceof QuotedStringPart ? word.undecoded : word.value;
  });
  return text;
}

function goesOn(last: HeaderPart, next: HeaderPart | undefined): boolean {
  if (!next) return false;
  return (
    next.value.startsWith('/') || (!isApart(last, next) && (next instanceof StrayEscape || last instanceof StrayEscape))
  );
}

/** Repair: finds a complete value at the start of the words, so that junk after it can be left out. */
function findCompleteValue(words: readonly HeaderPart[]): MainValue | null {
  for (const [index, last] of words.slice(0, MOST_WORDS).entries()) {
    const text = joinWords(words.slice(0, index + 1));
    const value = COMPLETE_VALUE.exec(text)?.[0];
    if (value === undefined || (value === text && goesOn(last, words[index + 1]))) continue;
    return { value, start: spanOf(words).start, end: Math.max(last.end - (text.length - value.length), last.start) };
  }
  return null;
}

/** Reads the words before the first parameter. */
export function readMainValue(words: readonly HeaderPart[], reporter: DefectReporter): MainValue {
  const span = spanOf(words);
  const text = joinWords(words);
  const { value, start, end } = findCompleteValue(words) ?? { value: text, ...span };
  for (const word of words) {
    if (word.start < end && !(word instanceof Token)) reporter.report(PARAMETER_DEFECTS.malformedValue, word);
  }
  if (end < span.end)
    reporter.report(TEXT_DEFECTS.unexpectedText, { start: skipSpace(reporter.source, end), end: span.end });
  reportDeceptiveText(text, span, reporter);
  return { value: value.toLowerCase(), start, end };
}
