import punycode from 'punycode.js';
import { assertString } from '../diagnostics/errors.js';
import { isAscii, isDomain } from './syntax.js';

// The URL parser would read these as the end of the host, or decode or drop them.
const NOT_IN_HOST = /[^a-z\d._\x80-\uffff-]/i;
const ASCII_LABEL = /^[a-z\d_-]{1,63}$/;
const PUNYCODE_LABEL = /^xn--[a-z\d-]{1,59}$/i;
// No longer text can become a DNS name, and Punycode takes quadratic time.
const MAX_DOMAIN_LENGTH = 1024;
// Keeps the URL parser from reading a numeric last label as an IPv4 address.
const SUFFIX = '.a';

function convertWithUrlParser(domain: string): string | null {
  if (domain.length > MAX_DOMAIN_LENGTH || NOT_IN_HOST.test(domain)) return null;
  try {
    const ascii = new URL(`http://${domain}${SUFFIX}`).hostname.slice(0, -SUFFIX.length);
    return ascii.split('.').every((label) => ASCII_LABEL.test(label)) ? ascii : null;
  } catch {
    return null;
  }
}

/** The ASCII form of a domain (UTS 46), or null where it has none. An ASCII domain keeps its spelling. */
export function toAsciiDomain(domain: string): string | null {
  if (!isAscii(domain)) return convertWithUrlParser(domain);
  return isDomain(domain) ? domain : null;
}

/** The Unicode form of one `xn--` label, or null unless converting it back gives the same label. */
export function decodeLabel(label: string): string | null {
  if (!PUNYCODE_LABEL.test(label)) return null;
  const lowerCase = label.toLowerCase();
  try {
    // Browsers convert only towards ASCII, hence the library.
    const unicode = punycode.toUnicode(lowerCase);
    return !isAscii(unicode) && convertWithUrlParser(unicode) === lowerCase ? unicode : null;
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

/** The address with its domain in ASCII (IDNA). Throws a RangeError where the domain has no such form. */
export function toAsciiAddress(email: string): string {
  assertString('email', email);
  const domainStart = email.lastIndexOf('@', email.endsWith(']') ? email.lastIndexOf('[') : Infinity) + 1;
  const domain = domainStart > 0 ? toAsciiDomain(email.slice(domainStart)) : null;
  if (domain === null)
    throw new RangeError(`email ${JSON.stringify(email)} has no domain that IDNA can convert to ASCII`);
  return email.slice(0, domainStart) + domain;
}

/** The address with its domain in Unicode (IDNA). A domain that cannot be converted stays as it is. */
export function toUnicodeAddress(email: string): string {
  assertString('email', email);
  const domainStart = email.lastIndexOf('@') + 1;
  return domainStart > 0 ? email.slice(0, domainStart) + toUnicodeDomain(email.slice(domainStart)) : email;
}
