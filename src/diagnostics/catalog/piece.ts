import { invalid, suspicious } from '../defect.js';

/** The defects of composed grammars. A piece replaces the message with one that says what it expected, and where. */
export const PIECE_DEFECTS = {
  missingPiece: invalid('missing-piece', 'A value is missing; the message says what was expected, and in which field'),
  missingMark: invalid('missing-mark', 'A mark, such as a semicolon or a bracket, is missing; the message names it'),
  malformedNumber: invalid('malformed-number', 'The text is not a number, or not an integer where one is expected'),
  unknownWord: invalid('unknown-word', 'The word is not allowed here; the message lists the words that are'),
  malformedIp: invalid('malformed-ip', 'The text is not an IPv4 or IPv6 address'),
  malformedBase64: invalid('malformed-base64', 'The text is not base64'),
  patternMismatch: invalid('pattern-mismatch', 'The text does not match the regex of pattern()'),
  noMatchingChoice: invalid('no-matching-choice', 'No choice of either() can read the text'),
  skippedChoice: suspicious(
    'skipped-choice',
    'A choice of either() has read this text too often without success, so only the others are tried here',
  ),
};
