// Files that people mistake for a message.
import { detectUtf16 } from '../../encoding/raw-input.js';

// How other files begin, read as Latin-1.
/* eslint-disable no-control-regex */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\xd0\xcf\x11\xe0/, 'an Outlook .msg or other Office file; save it as .eml or as text'],
  [/^!BDN/, 'an Outlook .pst archive; export the message as .eml'],
  [/^\x78\x9f\x3e\x22/, 'a winmail.dat (TNEF) attachment; read the message that it came in'],
  [/^PK\x03\x04/, 'a ZIP archive or an .xlsx or .docx file; unpack it, or save it as text'],
  [/^\x1f\x8b/, 'compressed with gzip; unpack it first'],
  [/^%PDF-/, 'a PDF document; save the message as .eml'],
  [/^\{\\rtf/, 'an RTF document; save it as plain text'],
  [
    /^(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html|\?xml)[\s>]/i,
    'an HTML or XML document; save it as .eml or as plain text',
  ],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image'],
  [/^(?:\xff\xfe\0\0|\0\0\xfe\xff|[^\0]\0\0\0[^\0]\0\0\0|\0\0\0[^\0]\0\0\0)/, 'in UTF-32; save it as UTF-8'],
];
/* eslint-enable no-control-regex */

/** So many bytes at the start of a file are enough to tell its kind. */
export const SIGNATURE_LENGTH = 256;

/** What a file is and what to do with it, as it reads after "the file is". Null if the file may be a message. */
export function describeOtherFile(bytes: Uint8Array): string | null {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_LENGTH));
  const known = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (known) return known[1];
  return !detectUtf16(bytes) && start.split('\0').length > 4 ? 'binary, or UTF-16 without a byte-order mark' : null;
}
