import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { reportDeceptiveText } from '../../../diagnostics/deceptive-text.js';
import type { DefectReporter } from '../../../diagnostics/defect.js';
import { convertWithUrlParser } from '../../../encoding/idna.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { isEntry } from './list-rules.js';

const MAY_MISLEAD = /[^ -?A-~]/;
// Also the small and the full-width form.
const AT_SIGN = /[@\ufe6b\uff20]/;
const BETWEEN_WORDS = /[\s<>()[\],;:"]+/;
const ADDRESS_SHAPE = /[^@'`*]@[^@.]+\.(?:[^@.]+\.){0,9}[a-z\xc0-\u1fff\u3040-\ud7ff]{2}/;
const ASCII_WORD_CHARACTER = /[a-z\d]/;

const normalize = (text: string): string => text.normalize('NFKC').toLowerCase();

/** Whether `word` is `email`, apart from punctuation or text of another script that is glued to it. */
function repeats(word: string, email: string): boolean {
  const index = word.indexOf(email);
  return index >= 0 && !ASCII_WORD_CHARACTER.test(word.slice(0, index) + word.slice(index + email.length));
}

/** The word with its domain in ASCII, so that the two spellings of an international domain compare equal. */
function withAsciiDomain(word: string): string {
  const domainStart = word.lastIndexOf('@') + 1;
  return (
    word.slice(0, domainStart) +
    (convertWithUrlParser(word.slice(domainStart).replace(/['.]$/, '')) ?? word.slice(domainStart))
  );
}

/** Whether the name holds an address other than `email`. */
export function showsOtherAddress(name: string, email: string): boolean {
  if (name === email || !AT_SIGN.test(name)) return false;
  const own = normalize(email);
  let ownAscii: string | undefined;
  const isOwn = (word: string): boolean =>
    own.includes('@') &&
    (repeats(word, own) ||
      ((word.includes('xn--') || own.includes('xn--')) &&
        repeats(withAsciiDomain(word), (ownAscii ??= withAsciiDomain(own)))));
  return normalize(name)
    .split(BETWEEN_WORDS)
    .some((word) => ADDRESS_SHAPE.test(word) && !isOwn(word));
}

/** Reports what may mislead a reader in the name and comments of a mailbox or group. */
export function reportMisleadingName(entry: HeaderPart, reporter: DefectReporter): void {
  if (!isEntry(entry)) {
    reportDeceptiveText(entry.value, entry, reporter);
    return;
  }
  const { name, comments } = entry;
  if (comments.length === 0 && (name === '' || !MAY_MISLEAD.test(name))) return;
  reportDeceptiveText([name, ...comments].join(' '), entry, reporter);
  if (showsOtherAddress(name, entry instanceof AddressPart ? entry.email : ''))
    reporter.report(ADDRESS_DEFECTS.addressInName, entry);
}
