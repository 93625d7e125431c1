import { parseAddrSpec } from '../consumers/address/addr-spec-consumer.js';
import { assertString, HeaderLimitError } from '../diagnostics/errors.js';
import { toAsciiDomain } from '../encoding/idna.js';
import { ASCII_ATEXT, isDotAtom, quote } from '../encoding/syntax.js';
import type { AddressPart } from '../parts/address-part.js';

// Text without such a character has only one spelling apart from its letter case, so it need not be parsed.
const HAS_OTHER_SPELLINGS = /* @__PURE__ */ new RegExp(`[^${ASCII_ATEXT}.@]`);

function readValidAddress(text: string): AddressPart | null {
  try {
    const { address } = parseAddrSpec(text);
    return address?.valid ? address : null;
  } catch (error) {
    if (error instanceof HeaderLimitError) return null;
    throw error;
  }
}

/**
 * A string by which to compare addresses: `"Ann"@Bücher.example` gives `ann@xn--bcher-kva.example`. Dots and `+tags`
 * stay. A text that is not an address is only put into lower case.
 */
export function addressKey(address: string): string {
  assertString('address', address);
  const parsed = HAS_OTHER_SPELLINGS.test(address) ? readValidAddress(address) : null;
  if (!parsed) return address.toLowerCase();
  const localPart = parsed.localPart.toLowerCase().normalize();
  const domain = (toAsciiDomain(parsed.domain) ?? parsed.domain).toLowerCase().normalize();
  return `${isDotAtom(localPart) ? localPart : quote(localPart)}@${domain}`;
}
