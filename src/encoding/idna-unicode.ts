// Apart from idna.ts, so that a bundle that only reads headers leaves the Punycode library out.
import { assertString } from '../diagnostics/errors.js';
import { MAX_DOMAIN_LENGTH, toAsciiDomain } from './idna.js';
import { decodePunycode } from './punycode.js';
import { isAscii } from './syntax.js';

const PUNYCODE_LABEL = /^xn--[a-z\d-]{1,59}$/i;

/** The Unicode form of one `xn--` label, or null unless converting it back gives the same label. */
export function decodeLabel(label: string): string | null {
  if (!PUNYCODE_LABEL.test(label)) return null;
  const lowerCase = label.toLowerCase();
  try {
    // Browsers convert only towards ASCII, hence the library.
    const unicode = decodePunycode(lowerCase);
    return !isAscii(unicode) && toAsciiDomain(unicode) === lowerCase ? unicode : null;
  } catch {
    return null;
  }
}

/** The Unicode form of a domain; one that cannot be converted stays as it is. */
export function toUnicodeDomain(domain: string): string {
  if (domain.length > MAX_DOMAIN_LENGTH) return domain;
  const labels = domain.split('.').map((label) => (/^xn--/i.test(label) ? decodeLabel(label) : label));
  return labels.includes(null) ? domain : labels.join('.');
}

/** The address with its domain in Unicode (IDNA). A domain that cannot be converted stays as it is. */
export function toUnicodeAddress(email: string): string {
  assertString('email', email);
  const domainStart = email.lastIndexOf('@') + 1;
  return domainStart > 0 ? email.slice(0, domainStart) + toUnicodeDomain(email.slice(domainStart)) : email;
}
