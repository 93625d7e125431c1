// path = angle-addr / "<>"   (RFC 5322 section 3.6.7)
import { ADDRESS_DEFECTS } from '../diagnostics/catalog/address.js';
import { emailOf, listEntries, writeAddrSpec } from '../format/addresses.js';
import { type AddressHeader, toAddressHeader } from './address.js';
import { defineGrammar } from './definition.js';
import { chooseAddressShortcut } from './shortcuts/choose-address-shortcut.js';

/** The address that bounces go to. */
export const RETURN_PATH = /* @__PURE__ */ defineGrammar({
  fields: ['return-path', 'x-envelope-from'],
  root: 'addressBase',
  result(header): AddressHeader {
    // The null path of a bounce is well-formed.
    const defects = header.defects.filter(
      ({ code }) => header.parts.length > 0 || code !== ADDRESS_DEFECTS.emptyAddress.code,
    );
    return toAddressHeader(header.name, { ...header, defects });
  },
  shortcut: chooseAddressShortcut,
  format(value, { utf8 }) {
    const [mailbox, second] = value === '' || value === '<>' ? [] : listEntries(value);
    if (second) throw new RangeError('value must hold at most one address for a return path');
    return [`<${mailbox ? writeAddrSpec(emailOf(mailbox), utf8) : ''}>`];
  },
});
