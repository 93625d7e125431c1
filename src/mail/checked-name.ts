// Which domain or address a result in Authentication-Results is about (RFC 8601 section 2.7).
import type { AuthenticationResultPart } from '../index.js';

type Result = Pick<AuthenticationResultPart, 'method' | 'properties'>;

// The properties that name what each method checked, best first. Old servers write smtp.mail or smtp.mfrom.
const KEYS_BY_METHOD = new Map([
  ['dmarc', ['header.from']],
  ['dkim', ['header.d', 'header.i']],
  ['spf', ['smtp.mailfrom', 'smtp.mail', 'smtp.mfrom', 'smtp.helo']],
]);
const ALL_KEYS = [...KEYS_BY_METHOD.values()].flat();

const NULL_SENDER = '<>';

/** Microsoft writes "none" for a message without a signature. */
const unlessNone = (name = ''): string | null => (/^(?:none)?$/i.test(name) ? null : name);
const afterLastAt = (address: string): string | null => unlessNone(address.slice(address.lastIndexOf('@') + 1));

/** The domain or address that a result is about, as the server wrote it. Null if the server names none. */
export function findCheckedName({ method, properties }: Result): string | null {
  const names = (KEYS_BY_METHOD.get(method) ?? ALL_KEYS).flatMap((key) => properties[key] ?? []);
  // SPF checks the HELO name in place of a null sender. But nothing takes the place of a signer.
  return unlessNone(method === 'dkim' ? names[0] : names.find((name) => name !== NULL_SENDER && unlessNone(name)));
}

/** The domain of `findCheckedName`. */
export function findCheckedDomain(result: Result): string | null {
  const name = findCheckedName(result);
  if (name === null) return null;
  if (result.method !== 'dkim') return afterLastAt(name.replace(/^<(.*)>$/, '$1'));
  // header.d is never an address. Cutting it at an "@" would credit a domain that did not sign.
  return 'header.d' in result.properties ? name : afterLastAt(name);
}
