import { reportBareLineBreak } from '../../consumers/helpers/line-breaks.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { assertString } from '../../diagnostics/errors.js';
import { hasLineBreak, skipSpace, skipSpaceBack, trimSpace, unfold } from '../../encoding/white-space.js';
import { HeaderPart } from '../../parts/header-part.js';
import { expecting } from '../engine/messages.js';
import type { PieceReader } from '../engine/piece-reader.js';
import type { Place } from '../engine/place.js';
import type { Step } from '../engine/plan.js';
import { Piece } from '../piece.js';

const EXPECTED = 'text';

const isNext = ({ source, position, limit }: PieceReader): boolean => skipSpace(source, position) < limit;

function placeRest(place: Place): Step {
  const missing = expecting(PIECE_DEFECTS.missingPiece, EXPECTED, place);
  return {
    name: 'rest',
    isNext,
    read(reader): string | null {
      if (!isNext(reader)) return reader.miss(missing, place.stops);
      const { source, position, limit, tokens } = reader;
      const span = { start: skipSpace(source, position), end: skipSpaceBack(source, limit) };
      const text = unfold(source.slice(span.start, span.end));
      reportBareLineBreak(span, tokens);
      reportDeceptiveText(text, span, tokens);
      reader.addLeaf(new HeaderPart('rest', text, span));
      return text;
    },
    missing: () => null,
    write(value, output): void {
      output.require(value);
      assertString(output.label, value);
      if (value === '') throw output.refuse('it is empty');
      if (hasLineBreak(value) || trimSpace(value) !== value)
        throw output.refuse('a line break, or white space at either end, would not be read back');
      output.requirePrintable(value);
      output.add(value);
    },
  };
}

/**
 * All the text up to the end of the value, or up to the closing bracket inside `enclosed`. The text is unfolded and
 * trimmed. Parentheses, quotes, marks and encoded words stay as they are.
 */
export const rest: Piece<string> = /* @__PURE__ */ new Piece({
  expected: EXPECTED,
  leads: [],
  marks: [],
  readsRest: true,
  place: placeRest,
});
