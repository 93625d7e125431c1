// Reads and writes the text of one word: a quoted string, or text up to white space or a mark. It is never decoded.
import { BLANK, type Marks } from '../../consumers/helpers/marks.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import type { DefectType, Span } from '../../diagnostics/defect.js';
import { isMimeToken, quote } from '../../encoding/syntax.js';
import { unfold } from '../../encoding/white-space.js';
import { QuotedStringPart } from '../../parts/quoted-string-part.js';
import { isEscaped } from '../../tokens/patterns.js';
import type { PieceOutput } from './piece-output.js';
import type { PieceReader } from './piece-reader.js';
import type { Place } from './place.js';

// After the mark "=", a "?" may begin an encoded word.
const NEEDS_QUOTES = /^$|[ \t]|=\?|^\?/;
const NEEDS_CARE = /[^!#-')-~]/;
// As in an address, a quoted string with more glued to it is read as written.
const QUOTED_LOCAL_PART = /^"[^"\\]*"(?=@)/;

/** The marks at which a word ends. */
export function wordStops(stops: Marks): Marks {
  return stops.hasComments ? stops.and(BLANK, '(') : stops.and(BLANK);
}

function isAboutDecoding({ code }: DefectType): boolean {
  const { unknownCharset, undecodableBytes, malformedEncodedWord, encodedLineBreak } = TEXT_DEFECTS;
  return [unknownCharset, undecodableBytes, malformedEncodedWord, encodedLineBreak].some((type) => type.code === code);
}

function readQuoted(reader: PieceReader, start: number): string | undefined {
  const [part, defects] = reader.withholdDefects(() => reader.readEnclosed(start));
  // A word is not decoded, so what looks like an encoded word in it cannot be a faulty one.
  for (const defect of defects) if (!isAboutDecoding(defect)) reader.tokens.report(defect, defect);
  return part instanceof QuotedStringPart ? part.undecoded : part?.value;
}

/** Reads the quoted string that fills `span` if that `isAlone`, or else the text as written. */
export function readUnquoted(reader: PieceReader, span: Span, stops: Marks, isAlone = true): string {
  const { source, tokens } = reader;
  const { start, end } = span;
  const written = source.slice(start, end);
  reader.skipTo(start);
  reader.moveTo(end);
  if (!NEEDS_CARE.test(written)) return written;
  const isQuoted = isAlone && stops.syntax.hasQuotes && reader.lookahead.skipQuotedString(start) === end;
  const unquoted = isQuoted ? readQuoted(reader, start) : undefined;
  if (unquoted === undefined) reportUnclosed(reader, span, stops);
  const text = unquoted ?? unfold(written);
  reportDeceptiveText(text, span, tokens);
  reader.moveTo(end);
  return text;
}

function reportUnclosed({ source, lookahead, tokens }: PieceReader, { start, end }: Span, stops: Marks): void {
  for (let index = start; index < end; index++) {
    const isQuote = source[index] === '"' && stops.syntax.hasQuotes;
    if (!isQuote && !(source[index] === '(' && stops.hasComments)) continue;
    const next = isQuote ? lookahead.skipQuoted(index) : lookahead.skipComment(index);
    const type = isQuote ? TEXT_DEFECTS.unclosedQuote : TEXT_DEFECTS.unclosedComment;
    if (next > index) index = next - 1;
    else if (!isEscaped(source, index)) tokens.report(type, { start: index, end: index + 1 });
  }
}

/** Whether the options `comments`, `quotes` and `quote` ask for quotes around this text. */
export function placeNeedsQuotes(text: string, place: Place): boolean {
  return (
    (!place.hasPlainParentheses && /[()]/.test(text)) ||
    (place.stops.syntax.hasQuotes && /["\\]/.test(text)) ||
    (place.quote === 'non-token' && !isMimeToken(text))
  );
}

/** Whether the options `quotes` and `quote` allow quotes here. */
export function mayQuote(place: Place): boolean {
  return place.stops.syntax.hasQuotes && place.quote !== 'never';
}

/** Throws if an option forbids the quotes that a value needs. */
export function assertMayQuote(place: Place, output: PieceOutput): void {
  if (mayQuote(place)) return;
  throw output.refuse(
    `it needs quotes, and the option ${place.quote === 'never' ? 'quote is "never"' : 'quotes is false'}`,
  );
}

/** Throws if a built-in writer has made a quoted string that the grammar would not read as one. */
export function assertQuotesReadable(written: string, place: Place, output: PieceOutput): void {
  if (!place.stops.syntax.hasQuotes && written.includes('"')) assertMayQuote(place, output);
}

/** Writes a word as a quoted string. */
export function writeQuoted(text: string, place: Place, output: PieceOutput): void {
  output.requirePrintable(text);
  assertMayQuote(place, output);
  output.add(quote(text));
}

/** Writes a word, in quotes if it would not be read back without them. */
export function writeWord(text: string, place: Place, output: PieceOutput): void {
  output.requirePrintable(text);
  const bare = place.stops.syntax.hasQuotes ? text.replace(QUOTED_LOCAL_PART, '') : text;
  const needsQuotes = NEEDS_QUOTES.test(bare) || place.stops.occurIn(bare) || placeNeedsQuotes(bare, place);
  if (needsQuotes) writeQuoted(text, place, output);
  else output.add(text);
}
