// A keyword from a list that is open to extension, so that oneOf() does not fit.
import * as s from '../syntax/index.js';

/** A word in lower case. */
export const lowerCaseWord = s.convert(
  s.word,
  (word) => word.toLowerCase(),
  (word) => word,
);
