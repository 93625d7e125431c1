import { invalid, obsolete } from '../defect.js';

/** The defects of message ids and list headers. */
export const ID_DEFECTS = {
  missingId: invalid('missing-id', 'There is no id'),
  malformedId: invalid('malformed-id', 'The id does not have the form that this header needs; kept as written'),
  malformedUrl: invalid('malformed-url', 'The URL has no scheme'),
  encodedStructure: invalid('encoded-structure', 'Encoded words are not allowed here; decoded, then read'),
  wordsAmongIds: obsolete('words-among-ids', 'Words stand among the ids; ignored'),
  obsoleteId: obsolete('obsolete-id', 'The id holds white space, comments or quotes'),
};
