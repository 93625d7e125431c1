import { invalid } from '../defect.js';

/** The defects of composed grammars. */
export const PIECE_DEFECTS = {
  missingPiece: invalid('missing-piece', 'Something that the grammar needs is missing here'),
  missingMark: invalid('missing-mark', 'A mark that the grammar needs, such as a semicolon or a bracket, is missing'),
  malformedNumber: invalid('malformed-number', 'The text is no number'),
  unknownWord: invalid('unknown-word', 'The word is none of those that the grammar allows here'),
  malformedIp: invalid('malformed-ip', 'The text is no IPv4 or IPv6 address'),
};
