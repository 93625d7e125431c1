import type { DefectType } from '../defect.js';

/** The defects of message ids and list headers. */
export const ID_DEFECTS = {
  missingId: { code: 'missing-id', severity: 'invalid', message: 'There is no id' },
  malformedId: {
    code: 'malformed-id',
    severity: 'invalid',
    message: 'The id does not have the form that this header needs; kept as written',
  },
  malformedUrl: { code: 'malformed-url', severity: 'invalid', message: 'The URL has no scheme' },
  wordsAmongIds: { code: 'words-among-ids', severity: 'obsolete', message: 'Words stand among the ids; ignored' },
  obsoleteId: { code: 'obsolete-id', severity: 'obsolete', message: 'The id holds white space, comments or quotes' },
} satisfies Record<string, DefectType>;
