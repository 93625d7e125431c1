import { getStockAddressTree } from '../consumers/address/address-tree.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import { type AddressHeader, toAddressHeader } from '../built-in-grammars/address.js';
import { readPlainAddresses } from '../built-in-grammars/shortcuts/plain-addresses.js';
import { allowsShortcut } from '../built-in-grammars/shortcuts/shortcut.js';
import { type ParseOptions, resolveOptions } from '../tokens/options.js';

/** Reads the value of an address header, such as From or To, into decoded mailboxes and groups. */
export function parseAddressList(value: HeaderInput, options?: ParseOptions): AddressHeader {
  const resolved = resolveOptions(options);
  const plain = allowsShortcut(value, resolved) && readPlainAddresses('', value);
  return plain || toAddressHeader('', getStockAddressTree().parse(value, resolved));
}
