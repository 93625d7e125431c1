import { showsOtherAddress } from '../consumers/address/rules/misleading-names.js';
import { assertObject, assertString } from '../diagnostics/errors.js';
import { displayNameOf } from '../format/addresses.js';
import { addressKey } from './address-key.js';

/** A mailbox from a result, or in nodemailer's form. */
export type AnyMailbox =
  | { readonly name?: string | null | undefined; readonly email: string }
  | { readonly name?: string | null | undefined; readonly address: string };

/** Outlook writes `"'Ann Reed'"`. The quotes in `'Ann' and 'Bo'` are not of that kind. */
function withoutOutlookQuotes(name: string): string {
  const inner = /^'(.*)'$/s.exec(name)?.[1];
  return inner === undefined || (inner.includes("' ") && inner.includes(" '")) ? name : inner.trim();
}

function repeatsAddress(name: string, email: string): boolean {
  return addressKey(/^[<"](.*)[>"]$/s.exec(name)?.[1] ?? name) === addressKey(email);
}

/**
 * The text to show for a mailbox in a list of messages. It is the name, unless that is missing, repeats the address or
 * shows another address. Then it is the address.
 */
export function displayName(mailbox: AnyMailbox): string {
  assertObject('mailbox', mailbox);
  const email = 'email' in mailbox ? mailbox.email : mailbox.address;
  assertString('email', email);
  const name = withoutOutlookQuotes(displayNameOf(mailbox).trim());
  return name === '' || repeatsAddress(name, email) || showsOtherAddress(name, email) ? email : name;
}
