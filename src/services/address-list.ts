import type { AbstractConsumer, ParsedValue } from '../consumers/abstract-consumer.js';
import { NONE } from '../encoding/languages.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import { AddressGroupPart } from '../parts/address-group-part.js';
import { AddressPart } from '../parts/address-part.js';
import type { HeaderPart } from '../parts/header-part.js';
import { MimeLiteralPartFactory } from '../parts/mime-literal-part-factory.js';
import { type ParseOptions, resolveOptions } from '../tokens/options.js';
import { wireAddressTree } from './address-tree.js';
import type { AddressHeader } from './headers.js';
import { readPlainAddresses } from './shortcuts/plain-addresses.js';
import { allowsShortcut } from './shortcuts/shortcut.js';

const isMailbox = (part: HeaderPart): part is AddressPart => part instanceof AddressPart;

/** The result for the parts of an address list. */
export function toAddressHeader(name: string, { raw, parts, defects }: ParsedValue): AddressHeader {
  // Most lists have no group, and then one array serves twice.
  fastPath: if (parts.every(isMailbox))
    return { kind: 'address', name, raw, mailboxes: parts, groups: NONE, parts, defects };
  const mailboxes = parts.flatMap((part) =>
    part instanceof AddressGroupPart ? part.mailboxes : isMailbox(part) ? part : NONE,
  );
  const groups = parts.filter((part) => part instanceof AddressGroupPart);
  return { kind: 'address', name, raw, mailboxes, groups, parts, defects };
}

let root: AbstractConsumer | undefined;

/** Reads the value of an address header, such as From or To, into decoded mailboxes and groups. */
export function parseAddressList(value: HeaderInput, options?: ParseOptions): AddressHeader {
  const resolved = resolveOptions(options);
  fastPath: {
    const plain = allowsShortcut(value, resolved) && readPlainAddresses('', value);
    if (plain) return plain;
  }
  root ??= wireAddressTree((Consumer, subConsumers) => new Consumer(new MimeLiteralPartFactory(), subConsumers));
  return toAddressHeader('', root.parse(value, resolved));
}
