import { reportBareLineBreak } from '../../consumers/helpers/line-breaks.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { assertString, wrongType } from '../../diagnostics/errors.js';
import { skipSpace } from '../../encoding/white-space.js';
import { HeaderPart } from '../../parts/header-part.js';
import { expecting } from '../engine/messages.js';
import type { PieceReader } from '../engine/piece-reader.js';
import type { Place } from '../engine/place.js';
import type { Step } from '../engine/plan.js';
import { createUnfoldedValue, type UnfoldedValue } from '../engine/unfolded-value.js';
import { wordStops } from '../engine/word-text.js';
import { Piece } from '../piece.js';

function placePattern(sticky: RegExp, expected: string, place: Place): Step {
  const { stops } = place;
  const wordEnds = wordStops(stops);
  const whole = new RegExp(`^(?:${sticky.source})$`, sticky.flags.replace('y', ''));
  const missing = expecting(PIECE_DEFECTS.missingPiece, expected, place);
  const mismatch = expecting(PIECE_DEFECTS.patternMismatch, expected, place);
  const findMatch = (reader: PieceReader): ReturnType<UnfoldedValue['match']> => {
    const value = reader.tokens.remember(createUnfoldedValue);
    const [start, end] = [reader.peek(stops), reader.limit];
    // Comments are skipped as before any piece, unless the regex matches only with their parentheses.
    const firstComment = skipSpace(reader.source, reader.position);
    return (
      value.match(sticky, { start, end }) ??
      (firstComment < start ? value.match(sticky, { start: firstComment, end }) : null)
    );
  };
  return {
    name: 'pattern',
    isNext: (reader) => findMatch(reader) !== null,
    read(reader): string | null {
      const match = findMatch(reader);
      if (!match)
        return reader.hasText(stops) ? reader.reject(mismatch, reader.measure(wordEnds)) : reader.miss(missing, stops);
      reader.skipTo(match.start);
      reportBareLineBreak(match, reader.tokens);
      reportDeceptiveText(match.text, match, reader.tokens);
      reader.addLeaf(new HeaderPart('pattern', match.text, match));
      return match.text;
    },
    missing: () => null,
    write(value, output): void {
      output.require(value);
      assertString(output.label, value);
      output.requirePrintable(value);
      if (value === '' || !whole.test(value)) throw output.refuse(`it must be ${expected}`);
      output.add(value);
    },
  };
}

/**
 * The text that the regex matches where the piece starts. Marks have no meaning inside the match, and the next piece
 * may follow with no space. The text is unfolded, and it is not decoded.
 */
export function pattern(regex: RegExp): Piece<string | null> {
  // A regex from another realm, such as Jest's, is no instance of this RegExp.
  if (Object.prototype.toString.call(regex) !== '[object RegExp]')
    throw wrongType('s.pattern: regex', 'a RegExp', regex);
  const sticky = new RegExp(regex.source, `${regex.flags.replace(/[gy]/g, '')}y`);
  const expected = `text that matches ${String(regex)}`;
  return new Piece({ expected, leads: [], marks: [], place: (place) => placePattern(sticky, expected, place) });
}
