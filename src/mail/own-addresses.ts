import { parseAddressList, toAsciiAddress } from '../index.js';
import { addressKey } from './address-key.js';
import { ask } from './options.js';

/**
 * Your own addresses: one address, an array of addresses, or a function that gets an address in lower case and says
 * whether it is yours. If `me@example.com` is yours, so is `me+shop@example.com`.
 */
export type OwnAddresses = string | readonly string[] | ((address: string) => boolean);

/** The address with its domain in ASCII, if it has such a form. */
function withAsciiDomain(email: string): string {
  // ASCII needs no conversion, and an error for each bad address would make a long list slow.
  if (!/\P{ASCII}/u.test(email)) return email;
  try {
    return toAsciiAddress(email);
  } catch (error) {
    if (error instanceof RangeError) return email;
    throw error;
  }
}

/** The address without the detail after a plus sign (RFC 5233): `me+shop@example.com` gives `me@example.com`. */
export function withoutSubaddress(email: string): string {
  return email.replace(/^([^"+@]+)\+[^@]*/, '$1');
}

function createLookup(self: unknown): (email: string) => boolean {
  const given: unknown[] = [self].flat();
  if (!given.every((text) => typeof text === 'string'))
    throw new TypeError('self must be an address, an array of addresses or a function');
  const mailboxes = given.flatMap((text) => parseAddressList(text).mailboxes);
  const keys = new Set(mailboxes.map(({ email }) => addressKey(email)));
  return (email) => {
    const key = addressKey(email);
    return keys.has(key) || keys.has(withoutSubaddress(key));
  };
}

/** A user's function may know either spelling of an international domain, so it is asked about both. */
function askAboutSpellings(isOwn: (address: string) => boolean, email: string): boolean {
  const spellings = [email, withAsciiDomain(email)].map((spelling) => spelling.toLowerCase());
  const candidates = new Set([...spellings, ...spellings.map(withoutSubaddress)]);
  return [...candidates].some((address) => ask('self', isOwn, address));
}

/** Makes a function that says whether an address from a message is the user's own. */
export function createSelfTest(self: OwnAddresses = []): (email: string) => boolean {
  return typeof self === 'function' ? (email): boolean => askAboutSpellings(self, email) : createLookup(self);
}
