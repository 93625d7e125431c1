const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d?\d)$/;
const HEX_GROUP = /[^:]+/g;
const FULL_IPV6 = /^[\da-f]{1,4}(?::[\da-f]{1,4}){7}$/i;
const SHORT_IPV6 = /^(?:(?:[\da-f]{1,4}:)+|:)(?:(?::[\da-f]{1,4})+|:)$/i;
const MAX_IPV6_LENGTH = 45;

/** IPv4-address-literal of RFC 5321 section 4.1.3. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** An IPv6 address in which `::` stands for at least `fewestOmitted` groups: one in RFC 4291, two in RFC 5321. */
export function isIpv6(text: string, fewestOmitted = 1): boolean {
  if (text.length > MAX_IPV6_LENGTH || !text.includes(':')) return false;
  const tailStart = text.lastIndexOf(':') + 1;
  const hex = text.includes('.') && isIpv4(text.slice(tailStart)) ? `${text.slice(0, tailStart)}0:0` : text;
  if (!hex.includes('::')) return FULL_IPV6.test(hex);
  return SHORT_IPV6.test(hex) && (hex.match(HEX_GROUP)?.length ?? 0) <= 8 - fewestOmitted;
}
