import type { DefectType } from '../defect.js';

/** The defects of header blocks. */
export const BLOCK_DEFECTS = {
  notAField: { code: 'not-a-field', severity: 'invalid', message: 'The line is no header field; skipped' },
  nestingTooDeep: {
    code: 'nesting-too-deep',
    severity: 'invalid',
    message: 'The field nests deeper than maxDepth allows; left unread',
  },
  spaceBeforeColon: {
    code: 'space-before-colon',
    severity: 'obsolete',
    message: 'White space stands between the field name and its colon',
  },
  duplicateField: {
    code: 'duplicate-field',
    severity: 'suspicious',
    message: 'A second From, Sender, Subject or Date field; programs differ in which they show',
  },
  missingSender: {
    code: 'missing-sender',
    severity: 'suspicious',
    message: 'From has several mailboxes, and no Sender says who sent the message',
  },
} satisfies Record<string, DefectType>;
