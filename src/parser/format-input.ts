import { type GroupInput, type MailboxInput, writeAddresses } from '../format/addresses.js';
import type { DateInput } from '../format/date.js';
import { joinWords } from '../format/fold.js';
import { type FormatOptions, resolveFormatOptions } from '../format/options.js';
import type { ParameterInput } from '../format/parameters.js';
import type { AddressHeader } from '../built-in-grammars/address.js';
import type { BuiltInHeader } from '../built-in-grammars/all.js';

/** What `formatHeader` takes: a parse result, or the plain values that the field holds. */
export type HeaderValueInput =
  | BuiltInHeader
  | AddressInput
  | ParameterInput
  | DateInput
  | { readonly text: string }
  | { readonly ids: readonly string[] }
  | { readonly urls: readonly string[] }
  | { readonly keywords: readonly string[] }
  | { readonly id: string; readonly description?: string | undefined };

/** An address list to write: a result, a mailbox, a group, or an array of mailboxes and groups. */
export type AddressInput = AddressHeader | MailboxInput | GroupInput | readonly (MailboxInput | GroupInput)[];

/** A mailbox or group as mailparser and imapflow declare it. Writing one with neither `address` nor `group` throws. */
export interface LooseAddressInput {
  /** The display name, or the name of the group. */
  readonly name?: string | null | undefined;
  /** The address of a mailbox. */
  readonly address?: string | undefined;
  /** The members of a group. */
  readonly group?: readonly LooseAddressInput[] | undefined;
}

/** Writes the addresses of mailparser or imapflow as an address list on one line. You can mix them with other entries. */
export function formatAddressList(
  addresses: LooseAddressInput | readonly (LooseAddressInput | MailboxInput | GroupInput)[],
  options?: FormatOptions,
): string;
/** Writes mailboxes and groups as an address list on one line. An address that is not well-formed throws a RangeError. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- Parameters<> reads this signature, so it must not grow
export function formatAddressList(addresses: AddressInput, options?: FormatOptions): string;
export function formatAddressList(addresses: unknown, options?: FormatOptions): string {
  return joinWords(writeAddresses(addresses, resolveFormatOptions(options).utf8));
}
