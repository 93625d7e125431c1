// The syntax of an address allows nearly any character. So in a paste, text that touches an address becomes part of it.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';

// A pipe, dash, arrow or emoji anywhere; punctuation in the domain; or another script right after a top-level domain.
const STUCK_TEXT = /[|\u2010-\u2bff\ud83c-\ud83e]|@[^@]*[!#-'*+/=?^`{}~]|\.[a-z]+[\u0370-\uffff][^@.]*$/;

/** Reports each address without angle brackets that is well-formed, but that no real mailbox is likely to have. */
export function reportStuckText(entries: readonly HeaderPart[], tokens: TokenIterator): void {
  for (const entry of entries) {
    if (
      entry instanceof AddressPart &&
      entry.valid &&
      tokens.source[entry.end - 1] !== '>' &&
      STUCK_TEXT.test(entry.email)
    )
      tokens.report(ADDRESS_DEFECTS.specialInAddress, entry);
  }
}
