// path = angle-addr / "<>"   (RFC 5322 section 3.6.7)
import { ADDRESS_DEFECTS } from '../diagnostics/catalog/address.js';
import { emailOf, listEntries, writeAddrSpec } from '../format/addresses.js';
import { type AddressHeader, toAddressHeader } from './address.js';
import { checkSingle, withMissingValue } from './checks.js';
import { defineGrammar } from './definition.js';
import { chooseAddressShortcut } from './shortcuts/choose-address-shortcut.js';

function checkPath(header: AddressHeader): AddressHeader {
  const { mailboxes, groups, defects } = header;
  if (mailboxes.length + groups.length > 0) return { ...header, defects: checkSingle(mailboxes, defects) };
  // The null path of a bounce is well-formed.
  const others = defects.filter(({ code }) => code !== ADDRESS_DEFECTS.emptyAddress.code);
  return { ...header, defects: others.length < defects.length ? others : withMissingValue(header) };
}

/** The address that bounces go to. */
export const RETURN_PATH = /* @__PURE__ */ defineGrammar({
  fields: ['return-path', 'x-envelope-from'],
  root: 'addressBase',
  result: (header) => checkPath(toAddressHeader(header.name, header)),
  shortcut: /* @__PURE__ */ chooseAddressShortcut(checkPath),
  format(value, { utf8 }) {
    const [mailbox, second] = typeof value === 'string' && /^ *(?:<> *)?$/.test(value) ? [] : listEntries(value);
    if (second) throw new RangeError('value must hold at most one address for a return path');
    return [`<${mailbox ? writeAddrSpec(emailOf(mailbox), utf8) : ''}>`];
  },
});
