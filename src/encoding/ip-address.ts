const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d?\d)$/;
const HEX_GROUP = /^[\da-f]{1,4}$/i;
const MAX_IPV6_LENGTH = 45;

/** IPv4-address-literal of RFC 5321 section 4.1.3. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** An IPv6 address in which `::` stands for at least `fewestOmitted` groups: one in RFC 4291, two in RFC 5321. */
export function isIpv6(text: string, fewestOmitted = 1): boolean {
  if (text.length > MAX_IPV6_LENGTH || !text.includes(':')) return false;
  const tailStart = text.lastIndexOf(':') + 1;
  const halves = (isIpv4(text.slice(tailStart)) ? `${text.slice(0, tailStart)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  if (halves.length > 2 || !groups.every((group) => HEX_GROUP.test(group))) return false;
  return halves.length === 2 ? groups.length <= 8 - fewestOmitted : groups.length === 8;
}
