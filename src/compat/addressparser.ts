import { collapseSpace, trimSpace } from '../encoding/white-space.js';
import { parseAddressList } from '../parser/address-list.js';
import { AddressGroupPart } from '../parts/address-group-part.js';
import { AddressPart } from '../parts/address-part.js';

/** A mailbox in nodemailer's shape. */
export interface NodemailerAddress {
  name: string;
  address: string;
}

/** A group in nodemailer's shape. */
export interface NodemailerGroup {
  name: string;
  group: NodemailerAddress[];
}

function toAddress({ name: ownName, email, domain, comments }: AddressPart): NodemailerAddress {
  // nodemailer takes a comment for the name wherever it stands.
  const name = ownName || (comments.map((comment) => trimSpace(collapseSpace(comment))).find(Boolean) ?? '');
  // As in nodemailer, a lone word is a name; callers take any non-empty address for one to send to.
  const isLoneWord = name === '' && domain === '' && !email.includes('@');
  return isLoneWord ? { name: email, address: '' } : { name, address: email };
}

/** Reads an address list into nodemailer's shape, with the groups dissolved. */
export function addressparser(
  text: string | null | undefined,
  options: { readonly flatten: true },
): NodemailerAddress[];
/** Reads an address list into nodemailer's shape. Unlike there, names come decoded. */
export function addressparser(
  text: string | null | undefined,
  options?: { readonly flatten?: boolean | undefined },
): (NodemailerAddress | NodemailerGroup)[];
export function addressparser(
  text: string | null | undefined,
  options?: { readonly flatten?: boolean | undefined },
): (NodemailerAddress | NodemailerGroup)[] {
  const { parts, mailboxes } = parseAddressList(text ?? '');
  if (options?.flatten) return mailboxes.map(toAddress);
  return parts
    .filter((part) => part instanceof AddressPart || part instanceof AddressGroupPart)
    .map((part) =>
      part instanceof AddressPart ? toAddress(part) : { name: part.name, group: part.mailboxes.map(toAddress) },
    );
}
