// Finds the address in the text of a recipient field. Servers add angle brackets, a name or a comment to it.
import { type AddressHeader, type AddressPart, parseAddressList } from '../index.js';
import type { Report } from '../syntax/index.js';

/** A semicolon follows the address, with or without more text. */
export const TEXT_AFTER_ADDRESS = {
  code: 'unexpected-text',
  severity: 'invalid',
  message: 'Expected the end of the field after the address, but a semicolon follows',
} as const;

/** Another address stands before the one in angle brackets. */
export const SECOND_ADDRESS = {
  code: 'unexpected-text',
  severity: 'invalid',
  message: 'Expected one address, but another stands before the one in angle brackets',
} as const;

const ALL_IN_BRACKETS = /^<([^<>]*)>$/;
const COMMAND_OR_PATH = /^[|/]/;
const LAST_WORD_IN_BRACKETS = /(?<!\S)<([^<>]*)>$/;

// No address is longer than a line. Text of that length cannot reach this depth, so reading it never throws.
const MAX_LINE_LENGTH = 998;
const ignore: Report = () => undefined;
const readMailboxes = (text: string): AddressHeader => parseAddressList(text, { maxDepth: MAX_LINE_LENGTH });

/** `ann@example.com;` has a stray semicolon. In `"a;b"@example.com` or a command, the semicolon belongs to the address. */
function cutAtStraySemicolon(text: string, report: Report): string {
  const [head = ''] = text.split(';', 1);
  if (head === text) return text;
  const { mailboxes, defects } = readMailboxes(head);
  if (mailboxes.length !== 1 || defects.length > 0) return text;
  report(TEXT_AFTER_ADDRESS);
  return head.trimEnd();
}

/** The address of one mailbox that has comments or damaged brackets. Any other text stays as it is. */
function readMailbox(text: string, report: Report, reportDetail: Report): string {
  const { mailboxes, defects } = readMailboxes(text);
  const email = mailboxes.length === 1 ? mailboxes[0]?.email : undefined;
  if (!email) return text;
  // The address itself may be faulty, as "root" is. A further defect means that other text is dropped.
  const isRepaired = defects.length > readMailboxes(email).defects.length;
  if (isRepaired && !email.includes('@')) return text;
  for (const defect of defects) (isRepaired ? report : reportDetail)(defect);
  return email;
}

/** `Ann <ann@example.com>` has a name before the brackets. `bo@example.org, <ann@example.com>` has a second address. */
function reportSecondAddress(before: string, address: string, report: Report): void {
  if (!before.includes('@')) return;
  const isOther = ({ email }: AddressPart): boolean =>
    email.includes('@') && email.toLowerCase() !== address.toLowerCase();
  if (before.length > MAX_LINE_LENGTH || readMailboxes(before).mailboxes.some(isOther)) report(SECOND_ADDRESS);
}

/**
 * The address in `text`. Text that is not a mailbox, such as a command or a path, is the address as a whole.
 * `reportDetail` gets the faults of a mailbox that do not put its address in doubt, such as a comma in its name.
 */
export function findAddress(text: string, type: string | null, report: Report, reportDetail: Report = ignore): string {
  // X.400 spells "@" as "(a)", and separates its attributes with semicolons.
  if (type === 'x400') return ALL_IN_BRACKETS.exec(text)?.[1]?.trim() ?? text;
  // A pipe to a program or the path of a file is not a mailbox, whatever it holds.
  if (COMMAND_OR_PATH.test(text)) return text;
  const mayBeMailbox = text.length <= MAX_LINE_LENGTH;
  const isMail = type === null || type === 'rfc822' || type === 'utf-8';
  const mailbox = mayBeMailbox && isMail ? cutAtStraySemicolon(text, report) : text;
  const address = LAST_WORD_IN_BRACKETS.exec(mailbox)?.[1]?.trim();
  if (address === undefined)
    return mayBeMailbox && /[(<]/.test(mailbox) ? readMailbox(mailbox, report, reportDetail) : mailbox;
  const name = mailbox.slice(0, mailbox.lastIndexOf('<'));
  reportSecondAddress(name, address, report);
  if (name === '' || !mayBeMailbox) return address;
  const email = readMailbox(mailbox, reportDetail, reportDetail);
  // Only the address grammar takes off a source route.
  return address.startsWith('@') && email !== mailbox ? email : address;
}
