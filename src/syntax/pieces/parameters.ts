// parameters = *(";" parameter)   (RFC 2045 section 5.1, RFC 2231)
import { READ_STRETCH } from '../../consumers/abstract-consumer.js';
import type { Marks } from '../../consumers/helpers/marks.js';
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { singleRun } from '../../encoding/languages.js';
import { quote } from '../../encoding/syntax.js';
import { lineBreaksToSpaces } from '../../encoding/white-space.js';
import { writeParameters } from '../../format/parameters.js';
import { createDictionary, toDictionary } from '../../parts/dictionary.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { ParameterPart } from '../../parts/parameter-part.js';
import { expecting } from '../engine/messages.js';
import type { PieceOutput } from '../engine/piece-output.js';
import type { PieceReader } from '../engine/piece-reader.js';
import type { Place } from '../engine/place.js';
import type { Step } from '../engine/plan.js';
import { serviceAt } from '../engine/without-quotes.js';
import { assertQuotesReadable } from '../engine/word-text.js';
import { Piece } from '../piece.js';

// What belongs to the parameters even if the grammar uses it as a mark: each ";" with the space around it, and "=".
const OWN_MARKS = /;[ \t\r\n]*|[ \t];|=(?!\?)/y;
const UNQUOTED_VALUE = /(?<=^[^=*]+=)[^";]+(?=;?$)/;
const VALUE_STARTS_WITH_QUOTE = /^[^=]*=\s*"/;

/** With `quotes: false`, the consumer takes a value's first quotation mark for one that was never closed, and drops it. */
function restoreQuote(part: HeaderPart, { source, tokens }: PieceReader): HeaderPart {
  if (!(part instanceof ParameterPart && VALUE_STARTS_WITH_QUOTE.test(source.slice(part.start, part.end)))) return part;
  tokens.report(PARAMETER_DEFECTS.unquotedValue, part);
  const value = `"${part.value}`;
  return new ParameterPart(part.name, { value, languages: singleRun(value) }, part);
}

/** The parameters as the words that Content-Type would have. A value that holds one of `stops` gets quotes too. */
function spellParameters(entries: readonly [string, unknown][], stops: Marks, output: PieceOutput): string[] {
  for (const [name, value] of entries) if (value === null) throw output.refuse(`the value of ${name} is missing`);
  const [, ...words] = writeParameters({ value: 'any', params: Object.fromEntries(entries) }, 1, output.writer);
  const quoteMarks = (value: string): string => (stops.occurIn(value) ? quote(value) : value);
  return words.map((word) => word.replace(UNQUOTED_VALUE, quoteMarks));
}

function placeParameters(place: Place): Step {
  const stops = place.stops.and(';');
  const ends = stops.sparing(OWN_MARKS);
  const malformed = expecting(PARAMETER_DEFECTS.malformedParameter, 'a name and "="', place);
  const isNext = (reader: PieceReader): boolean => reader.hasMark(';', stops);
  return {
    name: 'parameters',
    createRoot: (service) => serviceAt(place, service).get('parameter'),
    isNext,
    read(reader, root): object {
      if (!isNext(reader) || !root) return createDictionary();
      const span = reader.measure(ends);
      reader.skipTo(span.start);
      const read = root[READ_STRETCH](span, reader.tokens);
      const parts = stops.syntax.hasQuotes ? read : read.map((part) => restoreQuote(part, reader));
      for (const part of parts) {
        // The consumer takes a first word without "=" for a media type, which has no place here.
        if (part instanceof ParameterPart) reader.addLeaf(part);
        else reader.tokens.report(malformed, part);
      }
      return toDictionary(parts);
    },
    missing: createDictionary,
    write(value, output): void {
      const entries = output.requireEntries(value, place.isRoot);
      if (entries.length === 0) return;
      output.addMark(';');
      for (const word of spellParameters(entries, stops, output)) {
        assertQuotesReadable(word, place, output);
        output.addUnfoldable(word);
      }
      // Names are read in lower case, and an object puts names that are numbers first.
      const notes = entries.map(([name, given]) => `${name.toLowerCase()}=${lineBreaksToSpaces(String(given))}`);
      for (const note of notes.sort()) output.shape.push(note);
    },
  };
}

/** MIME parameters, each after a `;`, as a dictionary with its keys in lower case. RFC 2231 values are decoded. */
export const parameters: Piece<
  Readonly<Record<string, string>>,
  never,
  Readonly<Record<string, string | number | undefined>> | undefined
> = /* @__PURE__ */ new Piece({
  expected: '";"',
  leads: [';'],
  marks: [';'],
  needsMark: true,
  mayBeAbsent: true,
  place: placeParameters,
});
