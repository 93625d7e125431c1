import type { ParsedValue } from '../consumers/abstract-consumer.js';
import { isEntry } from '../consumers/address/rules/list-rules.js';
import { EMPTY_LIST } from '../diagnostics/empty-list.js';
import { writeAddresses } from '../format/addresses.js';
import { roomAfter } from '../format/fold.js';
import { AddressGroupPart } from '../parts/address-group-part.js';
import { AddressPart } from '../parts/address-part.js';
import type { HeaderPart } from '../parts/header-part.js';
import type { Header } from '../services/grammar.js';
import { checkSingle, withMissingValue } from './checks.js';
import { defineGrammar } from './definition.js';
import { chooseAddressShortcut } from './shortcuts/choose-address-shortcut.js';

/** The result for From, To, Cc and the other address fields. */
export interface AddressHeader extends Header {
  readonly kind: 'address';
  /** Every mailbox in order, including the members of groups. */
  readonly mailboxes: readonly AddressPart[];
  /** The groups in order, each with its members. */
  readonly groups: readonly AddressGroupPart[];
}

// RFC 5322 section 3.6, RFC 6854, RFC 9057 and RFC 9228. Bcc may be empty.
const NEEDS_ADDRESS =
  /^(?:(?:resent-)?(?:from|sender|to|cc|reply-to)|author|delivered-to|disposition-notification-to)$/i;
const TAKES_ONE = /^(?:(?:resent-)?sender|delivered-to)$/i;

const isMailbox = (part: HeaderPart): part is AddressPart => part instanceof AddressPart;

/** The result for the parts of an address list. */
export function toAddressHeader(name: string, { raw, parts, defects }: ParsedValue): AddressHeader {
  // Most lists have no group, and then one array serves twice.
  if (parts.every(isMailbox))
    return { kind: 'address', name, raw, mailboxes: parts, groups: EMPTY_LIST, parts, defects };
  const mailboxes = parts.flatMap((part) =>
    part instanceof AddressGroupPart ? part.mailboxes : isMailbox(part) ? part : EMPTY_LIST,
  );
  const groups = parts.filter((part) => part instanceof AddressGroupPart);
  return { kind: 'address', name, raw, mailboxes, groups, parts, defects };
}

function checkCount(header: AddressHeader): AddressHeader {
  const { name, parts, mailboxes, groups } = header;
  const count = mailboxes.length + groups.length;
  if (count === 0 && NEEDS_ADDRESS.test(name)) return { ...header, defects: withMissingValue(header) };
  if (count > 1 && TAKES_ONE.test(name))
    return { ...header, defects: checkSingle(parts.filter(isEntry), header.defects) };
  return header;
}

/** Lists of mailboxes and groups. */
export const ADDRESS = /* @__PURE__ */ defineGrammar({
  fields: [
    'from',
    'sender',
    'to',
    'cc',
    'bcc',
    'reply-to',
    'resent-from',
    'resent-sender',
    'resent-to',
    'resent-cc',
    'resent-bcc',
    'resent-reply-to',
    'delivered-to',
    'author',
    'mail-followup-to',
    'mail-reply-to',
    'disposition-notification-to',
    'return-receipt-to',
    'errors-to',
    'apparently-to',
    'envelope-to',
    'x-envelope-to',
    'x-original-to',
    'x-original-from',
  ],
  root: 'addressBase',
  result: (header) => checkCount(toAddressHeader(header.name, header)),
  shortcut: /* @__PURE__ */ chooseAddressShortcut(checkCount),
  format: (value, { name, utf8 }) => writeAddresses(value, utf8, roomAfter(name)),
});
