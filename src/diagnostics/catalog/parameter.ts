import type { DefectType } from '../defect.js';

/** The defects of parameters, tag lists and authentication results. */
export const PARAMETER_DEFECTS = {
  malformedValue: {
    code: 'malformed-value',
    severity: 'invalid',
    message: 'The value is missing or does not have the form that this header needs',
  },
  missingSemicolon: { code: 'missing-semicolon', severity: 'invalid', message: 'No semicolon comes before this entry' },
  emptyParameter: { code: 'empty-parameter', severity: 'invalid', message: 'Nothing stands between two semicolons' },
  malformedParameter: {
    code: 'malformed-parameter',
    severity: 'invalid',
    message: 'The entry does not have the form name=value',
  },
  unquotedValue: {
    code: 'unquoted-value',
    severity: 'invalid',
    message: 'The value holds special characters and should be quoted',
  },
  unescapedCharacter: {
    code: 'unescaped-character',
    severity: 'invalid',
    message: 'A backslash or quotation mark inside quotes is not escaped; kept as text',
  },
  brokenContinuation: {
    code: 'broken-continuation',
    severity: 'invalid',
    message: 'The sections of the parameter are not numbered 0, 1, 2 and so on',
  },
  malformedExtendedValue: {
    code: 'malformed-extended-value',
    severity: 'invalid',
    message: "The value is not charset'language' and percent-encoded text",
  },
  duplicateTag: { code: 'duplicate-tag', severity: 'invalid', message: 'The tag is given twice; the first counts' },
  missingAuthservId: {
    code: 'missing-authserv-id',
    severity: 'invalid',
    message: 'The name of the checking server is missing',
  },
  irregularProperty: {
    code: 'irregular-property',
    severity: 'invalid',
    message: 'The property has no type before its name, or no value; kept',
  },
  conflictingParameter: {
    code: 'conflicting-parameter',
    severity: 'suspicious',
    message: 'The parameter is given twice with different values',
  },
} satisfies Record<string, DefectType>;
