// final-recipient-field = "Final-Recipient" ":" address-type ";" generic-address   (RFC 3464 sections 2.3.1 and 2.3.2)
import * as s from '../syntax/index.js';
import { lowerCaseWord } from './lower-case-word.js';

const MISSING_ADDRESS = {
  code: 'missing-address',
  severity: 'invalid',
  message: 'No address follows the type',
} as const;

// Not s.address, since the type may be x400 or another that is no mailbox. Some servers add brackets, or even a name.
const genericAddress = s.convert(
  s.list(s.word, { separator: ' ' }),
  (words, report) => {
    if (words.length === 0) report(MISSING_ADDRESS);
    return /^<(.*)>$/.exec(words.at(-1) ?? '')?.[1] ?? (words.join(' ') || null);
  },
  (address) => [address],
);

/** Original-Recipient and Final-Recipient. */
export const recipient = s.grammar('recipient', { type: lowerCaseWord, address: s.after(';', genericAddress) });
