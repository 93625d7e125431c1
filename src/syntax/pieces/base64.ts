// base64string = ALPHADIGITPS *([FWS] ALPHADIGITPS) [[FWS] "=" [[FWS] "="]]   (RFC 6376 section 2.4)
import { BLANK } from '../../consumers/helpers/marks.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { removeSpace } from '../../encoding/white-space.js';
import { HeaderPart } from '../../parts/header-part.js';
import { expecting } from '../engine/messages.js';
import type { PieceReader } from '../engine/piece-reader.js';
import type { Place } from '../engine/place.js';
import type { Step } from '../engine/plan.js';
import { readUnquoted, wordStops } from '../engine/word-text.js';
import { Piece } from '../piece.js';

const EXPECTED = 'base64 text';
const BASE64 = /^[A-Za-z\d+/]+={0,2}$/;
// Padding belongs to the text, even where "=" is a mark.
const PADDING = /=(?![A-Za-z\d+/?])/y;

function placeBase64(place: Place): Step {
  const { stops } = place;
  const wordEnds = wordStops(stops).sparing(PADDING);
  const endsAtBlank = stops.all.includes(BLANK);
  const missing = expecting(PIECE_DEFECTS.missingPiece, EXPECTED, place);
  const malformed = expecting(PIECE_DEFECTS.malformedBase64, EXPECTED, place);
  const isNext = (reader: PieceReader): boolean => reader.hasText(stops);
  return {
    name: 'base64',
    subConsumer: 'quotedString',
    isNext,
    read(reader): string | null {
      if (!isNext(reader)) return reader.miss(missing, stops);
      const start = reader.peek(stops);
      let text = '';
      for (let word = reader.measure(wordEnds); word.end > word.start; word = reader.measure(wordEnds)) {
        text += removeSpace(readUnquoted(reader, word, stops));
        if (endsAtBlank) break;
      }
      const span = { start, end: reader.position };
      if (!BASE64.test(text)) return reader.reject(malformed, span);
      reader.addLeaf(new HeaderPart('base64', text, span));
      return text;
    },
    missing: () => null,
    write(value, output): void {
      const text = output.requireString(value);
      if (!BASE64.test(text)) throw output.refuse('it must be base64 text without white space');
      if (endsAtBlank) output.add(text);
      else output.addFoldable(text);
    },
  };
}

/** Base64 text without its white space. It may be folded anywhere, and it is not decoded. */
export const base64: Piece<string | null> = /* @__PURE__ */ new Piece({
  expected: EXPECTED,
  leads: [],
  marks: [],
  place: placeBase64,
});
