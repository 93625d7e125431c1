import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import type { DefectReporter } from '../../diagnostics/defect.js';
import { toAsciiDomain, toUnicodeDomain } from '../../encoding/idna.js';
import { AddressGroupPart } from '../../parts/address-group-part.js';
import { AddressPart } from '../../parts/address-part.js';
import type { HeaderPart } from '../../parts/header-part.js';

const MAY_MISLEAD = /[^ -?A-~]/;
// Also the small and the full-width form.
const AT_SIGN = /[@\ufe6b\uff20]/;
const BETWEEN_WORDS = /[\s<>()[\],;:"]+/;
const ADDRESS_SHAPE = /[^@'`*]@[^@.]+\.(?:[^@.]+\.){0,9}\p{L}{2}/u;
const ASCII_WORD_CHARACTER = /[a-z\d]/;

const normalize = (text: string): string => text.normalize('NFKC').toLowerCase();

/** Whether `word` is `email`, apart from punctuation or text of another script that is glued to it. */
function repeats(word: string, email: string): boolean {
  const index = word.indexOf(email);
  return index >= 0 && !ASCII_WORD_CHARACTER.test(word.slice(0, index) + word.slice(index + email.length));
}

function ownSpellings(mailbox: AddressPart | AddressGroupPart): string[] {
  if (!(mailbox instanceof AddressPart) || mailbox.domain === '') return [];
  const { localPart, domain } = mailbox;
  return [domain, toUnicodeDomain(domain), toAsciiDomain(domain) ?? domain].map((spelling) =>
    normalize(`${localPart}@${spelling}`),
  );
}

function showsOtherAddress(entry: AddressPart | AddressGroupPart): boolean {
  if (!AT_SIGN.test(entry.name) || (entry instanceof AddressPart && entry.name === entry.email)) return false;
  const shown = normalize(entry.name)
    .split(BETWEEN_WORDS)
    .filter((word) => ADDRESS_SHAPE.test(word));
  if (shown.length === 0) return false;
  const own = ownSpellings(entry);
  return shown.some((word) => !own.some((email) => repeats(word, email)));
}

/** Reports what may mislead a reader in the name and comments of a mailbox or group. */
export function reportMisleadingName(entry: HeaderPart, reporter: DefectReporter): void {
  if (!(entry instanceof AddressPart || entry instanceof AddressGroupPart)) {
    reportDeceptiveText(entry.value, entry, reporter);
    return;
  }
  const { name, comments } = entry;
  if (comments.length > 0) reportDeceptiveText([name, ...comments].join(' '), entry, reporter);
  if (name === '' || !MAY_MISLEAD.test(name)) return;
  if (comments.length === 0) reportDeceptiveText(name, entry, reporter);
  if (showsOtherAddress(entry)) reporter.report(ADDRESS_DEFECTS.addressInName, entry);
}
