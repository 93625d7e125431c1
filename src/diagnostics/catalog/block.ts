import { invalid, obsolete, suspicious } from '../defect.js';

/** The defects of header blocks. */
export const BLOCK_DEFECTS = {
  notAField: invalid('not-a-field', 'The line is not a header field; skipped'),
  nestingTooDeep: invalid('nesting-too-deep', 'The field nests deeper than maxDepth allows; left unread'),
  spaceBeforeColon: obsolete('space-before-colon', 'There is white space between the field name and its colon'),
  duplicateField: suspicious(
    'duplicate-field',
    'A From, Sender, Subject or Date field is repeated; mail programs differ in which one they show',
  ),
  hiddenField: suspicious(
    'hidden-field',
    'A field follows a lone CR; some parsers read it as a field of its own, but here it is part of the line',
  ),
  missingSender: suspicious('missing-sender', 'From has several mailboxes, and no Sender says who sent the message'),
  oddFieldName: invalid(
    'odd-field-name',
    'The field name contains = or ; so the line may be a fold that lost its indent',
  ),
  lostIndent: invalid(
    'lost-indent',
    'A pasted line has no indent and is not a field; read as part of the field before it',
  ),
  missingBlankLine: invalid(
    'missing-blank-line',
    'The blank line before the first multipart boundary is missing; the header ends at the boundary',
  ),
  skippedText: invalid('skipped-text', 'The pasted text above the header is not part of the header; skipped'),
  doubleSpaced: invalid(
    'double-spaced',
    'The pasted header has a blank line after every line; the blank lines were dropped',
  ),
  blankLineInHeader: invalid('stray-blank-line', 'The pasted header has blank lines between fields; they were dropped'),
  fieldsBelowHeader: invalid(
    'fields-below-header',
    'More fields follow the blank line that ends the pasted header; they were not read',
  ),
  indentedFields: invalid('indented-fields', 'All pasted lines but the first are indented; the indent was removed'),
  noBreakSpaces: invalid('no-break-spaces', 'The pasted header has no-break spaces; read as ordinary spaces'),
  illegalFieldName: invalid('illegal-field-name', 'An entry in the list does not have a legal field name; skipped'),
  lineBreakInEntry: invalid(
    'line-break-in-entry',
    'An entry in the list has a line break that would end its field; read as a fold',
  ),
};
