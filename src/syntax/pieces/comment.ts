import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { skipSpace, skipSpaceBack } from '../../encoding/white-space.js';
import { LINE_LENGTH } from '../../format/fold.js';
import type { FieldWriter } from '../../services/grammar.js';
import { expecting } from '../engine/messages.js';
import type { PieceReader } from '../engine/piece-reader.js';
import type { Place } from '../engine/place.js';
import type { Step } from '../engine/plan.js';
import { Piece } from '../piece.js';

const EXPECTED = 'a comment';

/** White space at the ends needs no encoding, because the parentheses keep it. Only a long run needs that, to be folded. */
function spellComment(text: string, { comment }: FieldWriter): string {
  const start = skipSpace(text, 0);
  const end = Math.max(skipSpaceBack(text, text.length), start);
  if (text.length - (end - start) > LINE_LENGTH) return comment(text);
  return `(${text.slice(0, start)}${comment(text.slice(start, end)).slice(1, -1)}${text.slice(end)})`;
}

function placeComment(place: Place): Step {
  const missing = expecting(PIECE_DEFECTS.missingPiece, EXPECTED, place);
  const findStart = (reader: PieceReader): number => skipSpace(reader.source, reader.position);
  const isNext = (reader: PieceReader): boolean => {
    const start = findStart(reader);
    const end = start < reader.limit ? reader.lookahead.skipComment(start) : start;
    return start < end && end <= reader.limit;
  };
  return {
    name: 'comment',
    subConsumer: 'comment',
    isNext,
    read(reader): string | null {
      const part = isNext(reader) ? reader.readEnclosed(findStart(reader)) : undefined;
      if (!part) return reader.miss(missing, place.stops);
      reportDeceptiveText(part.value, part, reader.tokens);
      reader.addLeaf(part);
      return part.value;
    },
    missing: () => null,
    write: (value, output) => output.add(spellComment(output.requireString(value), output.writer)),
  };
}

/** The decoded text of a comment. A grammar skips the comments that this piece does not read. */
export const comment: Piece<string | null> = /* @__PURE__ */ new Piece({
  expected: EXPECTED,
  leads: ['('],
  marks: [],
  isComment: true,
  readsComment: true,
  place: placeComment,
});
