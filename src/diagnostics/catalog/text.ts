import type { DefectType } from '../defect.js';

/** The defects of text in any header. */
export const TEXT_DEFECTS = {
  undeclaredCharset: {
    code: 'undeclared-charset',
    severity: 'invalid',
    message: 'The bytes are not UTF-8; read in the fallback charset',
  },
  unknownCharset: {
    code: 'unknown-charset',
    severity: 'invalid',
    message: 'The charset is unknown; read as UTF-8 or in the fallback charset',
  },
  undecodableBytes: {
    code: 'undecodable-bytes',
    severity: 'invalid',
    message: 'Some bytes mean nothing in their charset; replaced by U+FFFD',
  },
  malformedEncodedWord: {
    code: 'malformed-encoded-word',
    severity: 'invalid',
    message: 'The encoded word breaks the rules of its B or Q encoding',
  },
  bareLineBreak: { code: 'bare-line-break', severity: 'invalid', message: 'A line break has no white space after it' },
  unclosedQuote: { code: 'unclosed-quote', severity: 'invalid', message: 'The quotation mark is never closed' },
  unclosedComment: { code: 'unclosed-comment', severity: 'invalid', message: 'The parenthesis is never closed' },
  unclosedBracket: { code: 'unclosed-bracket', severity: 'invalid', message: 'The angle bracket is never closed' },
  extraBracket: { code: 'extra-bracket', severity: 'invalid', message: 'The angle bracket has no partner; ignored' },
  missingBrackets: { code: 'missing-brackets', severity: 'invalid', message: 'The angle brackets are missing' },
  unexpectedText: { code: 'unexpected-text', severity: 'invalid', message: 'The text has no place here; ignored' },
  forbiddenCharacter: {
    code: 'forbidden-character',
    severity: 'invalid',
    message: 'The character is not allowed here',
  },
  specialInPhrase: {
    code: 'special-in-phrase',
    severity: 'invalid',
    message: 'The text holds a special character and should be quoted',
  },
  encodedStructure: {
    code: 'encoded-structure',
    severity: 'invalid',
    message: 'Encoded words are not allowed here; decoded, then read',
  },
  dotInPhrase: {
    code: 'dot-in-phrase',
    severity: 'obsolete',
    message: 'The text holds a full stop and should be quoted',
  },
  obsoleteCharacter: {
    code: 'obsolete-character',
    severity: 'obsolete',
    message: 'Only obsolete syntax allows this control character or escape',
  },
  encodedLineBreak: {
    code: 'encoded-line-break',
    severity: 'suspicious',
    message: 'The encoded text holds a line break; read as a space',
  },
  controlCharacter: {
    code: 'control-character',
    severity: 'suspicious',
    message: 'The text holds a control character',
  },
  bidiControl: {
    code: 'bidi-control',
    severity: 'suspicious',
    message: 'The text holds a character that changes the reading direction',
  },
  invisibleCharacter: {
    code: 'invisible-character',
    severity: 'suspicious',
    message: 'The text holds an invisible character',
  },
} satisfies Record<string, DefectType>;
