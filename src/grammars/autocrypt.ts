// Autocrypt Level 1, section 2.1. It has no comments and no quoting, and keydata comes last.
// Autocrypt: addr=ann@example.com; [prefer-encrypt=mutual;] keydata=BASE64
import { type Grammar, validateAddress } from '../index.js';
import type { ComposedHeader, Flat } from '../syntax/index.js';
import * as s from '../syntax/index.js';
import { withCheckedWriter } from './checked-writer.js';

/** The attributes of an Autocrypt field. `formatHeader` takes them too. */
export interface AutocryptAttributes {
  /** The address that the key is for. */
  address: string | null;
  /** `mutual` if the sender wants encrypted mail. Any other value means no preference. */
  preferEncrypt: string | null;
  /** The OpenPGP key in base64, without white space. */
  keyData: string | null;
}

/** The result for Autocrypt. */
export type AutocryptHeader = ComposedHeader<'autocrypt', Flat<AutocryptAttributes>>;

const MISSING_ATTRIBUTE = {
  code: 'missing-attribute',
  severity: 'invalid',
  message: 'The field needs both addr and keydata',
} as const;

const UNKNOWN_ATTRIBUTE = {
  code: 'unknown-attribute',
  severity: 'invalid',
  message: 'An attribute is unknown and does not start with "_", so the field must not be used',
} as const;

const KNOWN_ATTRIBUTES = ['addr', 'prefer-encrypt', 'keydata'];

const attributes = s.convert(
  s.pairs({ separator: ';', quote: 'never', keys: { keydata: s.optional(s.base64, '') } }),
  (pairs, report): AutocryptAttributes => {
    if (!pairs.addr || pairs.keydata === undefined || pairs.keydata === '') report(MISSING_ATTRIBUTE);
    if (Object.keys(pairs).some((key) => !KNOWN_ATTRIBUTES.includes(key) && !key.startsWith('_')))
      report(UNKNOWN_ATTRIBUTE);
    return {
      address: pairs.addr ?? null,
      preferEncrypt: pairs['prefer-encrypt'] ?? null,
      keyData: pairs.keydata ?? null,
    };
  },
  ({ address, preferEncrypt, keyData }) => ({
    addr: address ?? undefined,
    'prefer-encrypt': preferEncrypt ?? undefined,
    keydata: keyData ?? undefined,
  }),
);

/** Autocrypt, which carries the sender's OpenPGP key. The grammar does not check the key, or compare the address with From. */
export const autocrypt: Required<Grammar<AutocryptHeader, AutocryptAttributes | string | undefined>> =
  withCheckedWriter(
    s.grammar('autocrypt', attributes),
    ({ text, header: { address, preferEncrypt }, refuse }) => {
      // Other readers split the field at every semicolon, also inside quotes.
      if (!address || address.includes(';') || !validateAddress(address).valid)
        refuse('value.address', 'it must be one bare address with no semicolon');
      // The standard has only "mutual", but it tells readers to take any other value as "nopreference".
      if (![null, 'mutual', 'nopreference'].includes(preferEncrypt))
        refuse('value.preferEncrypt', 'it must be "mutual", "nopreference" or null');
      return text;
    },
    (given, refuse) => {
      for (const key of ['address', 'keyData'] as const) if (!given?.[key]) refuse(`value.${key}`, 'it is missing');
    },
  );
