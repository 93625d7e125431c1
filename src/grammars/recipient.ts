// RFC 3464 sections 2.3.1 and 2.3.2
// final-recipient-field = "Final-Recipient" ":" address-type ";" generic-address
// address-type          = atom
// generic-address       = *text
import type { Grammar } from '../index.js';
import type { ComposedHeader } from '../syntax/index.js';
import * as s from '../syntax/index.js';
import { withCheckedWriter } from './checked-writer.js';
import { findAddress } from './recipient-address.js';
import { escapeAddress, looksEscaped, unescapeAddress } from './utf8-address.js';

/** The result for Original-Recipient and Final-Recipient. */
export type RecipientHeader = ComposedHeader<
  'recipient',
  {
    /** The type of the address in lower case, such as `rfc822`, `utf-8` or `x400`. */
    readonly type: string | null;
    /** The address, without angle brackets. For the type `utf-8`, escapes such as `\x{F6}` are decoded. */
    readonly address: string | null;
  }
>;

/** What `formatHeader` takes for Original-Recipient and Final-Recipient. */
export interface RecipientInput {
  /** The type of the address, such as `rfc822`. Use `utf-8` for an address that is not ASCII. */
  readonly type: string | null;
  /** The address, without angle brackets or escapes. */
  readonly address?: string | null | undefined;
}

const MISSING_ADDRESS = {
  code: 'missing-address',
  severity: 'invalid',
  message: 'No address follows the type',
} as const;

const STARTS_WITH_ATOM = /^[\w!#$%&'*+/=?^`{|}~-]+;/;

// The optional comment keeps "rfc822; (unknown)" from giving an address.
const genericAddress = s.convert(
  s.record({ comment: s.optional(s.comment), text: s.optional(s.rest) }),
  ({ text }, report) => {
    if (text === null) report(MISSING_ADDRESS);
    return text;
  },
  (text) => ({ text }),
);

const isUtf8 = (type: unknown): boolean => typeof type === 'string' && type.toLowerCase() === 'utf-8';

const typedAddress = s.convert(
  s.record({ type: s.word, address: s.after(';', genericAddress) }),
  ({ type: word, address: text }, report) => {
    // Some servers leave the type out. The missing semicolon has been reported.
    if (text === null && word?.includes('@')) return { type: null, address: findAddress(word, null, report) };
    const type = word?.toLowerCase() ?? null;
    const address = text === null ? null : findAddress(text, type, report);
    return { type, address: address !== null && isUtf8(type) ? unescapeAddress(address, report) : address };
  },
  ({ type, address }) => ({
    type,
    address: typeof address === 'string' && isUtf8(type) ? escapeAddress(address) : address,
  }),
);

/** Original-Recipient and Final-Recipient (RFC 3464, RFC 6533), which name a recipient in a delivery report. */
export const recipient: Required<Grammar<RecipientHeader, RecipientInput | string>> = withCheckedWriter(
  s.grammar('recipient', typedAddress),
  ({ given, text, header: { type, address }, writer, refuse }) => {
    if (!STARTS_WITH_ATOM.test(text)) refuse('value.type', 'it must be one word, such as rfc822');
    if (address === null || address !== given.address)
      return refuse('value.address', 'it must be a bare address, with no brackets, name, comment or line break');
    return writer.utf8 && isUtf8(type) && !looksEscaped(address) ? `utf-8; ${address}` : text;
  },
  ({ type, address }, refuse, writer) => {
    if (!writer.utf8 && !isUtf8(type) && /\P{ASCII}/u.test(address ?? ''))
      refuse('value.address', 'it must be ASCII, unless the type is utf-8 or the option utf8 is set');
  },
);
