// extended-initial-value = [charset] "'" [language] "'" extended-other-values   (RFC 2231 section 7)
// extended-other-values  = *(ext-octet / attribute-char)
import { PARAMETER_DEFECTS } from '../diagnostics/catalog/parameter.js';
import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import type { DefectType } from '../diagnostics/defect.js';
import { ByteWriter } from './byte-writer.js';
import { decodeLabelled, decodeUnlabelled } from './charsets/decode.js';
import { findCharset, findTextCharset } from './charsets/labels.js';
import { decodeAsciiStretches } from './syntax.js';
import { hasLineBreak, lineBreaksToSpaces } from './white-space.js';

/** One section of a continued parameter; an extended one is percent-encoded. */
export interface Section {
  readonly value: string;
  readonly isExtended: boolean;
}

/** A decoded RFC 2231 value. */
export interface ExtendedValue {
  readonly value: string;
  readonly language: string | null;
  readonly defects: ReadonlySet<DefectType>;
  /** Whether some of the text was lost or left undecoded. */
  readonly isDamaged: boolean;
}

const PREFIX = /^([^']*)'([^']*)'/;
const SHORT_PREFIX = /^([^']+)'/;
const ESCAPE = /%(?=[\da-f]{2})/gi;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;

/** Percent-encoded text in the Q encoding, which differs only in its escape character and its `_`. */
function percentToQ(text: string): string {
  return text.replaceAll('=', '=3D').replaceAll('_', '=5F').replace(ESCAPE, '=');
}

/** The sections as one percent-encoded text without its prefix, so that a character or an escape may straddle two. */
function joinSections(sections: readonly Section[], prefix: string): string {
  const spell = ({ value, isExtended }: Section): string => {
    // Repair: some mailers repeat the prefix in every section.
    if (isExtended) return value.startsWith(prefix) ? value.slice(prefix.length) : value;
    return value.replaceAll('%', '%25');
  };
  return sections.map(spell).join('');
}

/** Repair: some mailers write one apostrophe after the charset, in place of two. */
function findPrefix(value: string): RegExpExecArray | null {
  const short = SHORT_PREFIX.exec(value);
  return PREFIX.exec(value) ?? (short && findCharset(short[1] ?? '') ? short : null);
}

/** Decodes the sections of a parameter, of which at least one is extended. */
export function decodeExtendedValue(sections: readonly Section[], fallbackCharset: string): ExtendedValue {
  const defects = new Set<DefectType>();
  const [first] = sections;
  const [prefix = '', label = '', language = ''] = (first?.isExtended ? findPrefix(first.value) : null) ?? [];
  const encoded = joinSections(sections, prefix);
  const hasWrongPrefix = PREFIX.test(prefix)
    ? sections.some(({ value, isExtended }, index) => index > 0 && isExtended && value.startsWith(prefix))
    : first?.isExtended;
  if (hasWrongPrefix || BAD_ESCAPE.test(encoded)) defects.add(PARAMETER_DEFECTS.malformedExtendedValue);

  const charset = label ? findTextCharset(label) : undefined;
  const decodeStretch = (stretch: string): string => {
    const { bytes } = new ByteWriter().writeQ(percentToQ(stretch));
    const { text, defect } = label
      ? decodeLabelled(bytes, charset, fallbackCharset)
      : decodeUnlabelled(bytes, fallbackCharset);
    if (defect) defects.add(defect);
    return text;
  };
  const value = decodeAsciiStretches(encoded, decodeStretch);
  const isDamaged =
    value === '' ||
    BAD_ESCAPE.test(encoded) ||
    defects.has(TEXT_DEFECTS.undecodableBytes) ||
    defects.has(TEXT_DEFECTS.unknownCharset);
  if (hasLineBreak(value)) defects.add(TEXT_DEFECTS.encodedLineBreak);
  return { value: lineBreaksToSpaces(value), language: language || null, defects, isDamaged };
}
