// Autocrypt: addr=ann@example.com; [prefer-encrypt=mutual;] keydata=BASE64   (Autocrypt Level 1, section 2.1)
import * as s from '../syntax/index.js';

const MISSING_ATTRIBUTE = {
  code: 'missing-attribute',
  severity: 'invalid',
  message: 'The field needs both addr and keydata',
} as const;

// The key is folded anywhere.
const base64 = s.convert(
  s.list(s.word, { separator: ' ' }),
  (lines) => lines.join(''),
  (key) => key.match(/[^]{1,68}/g) ?? [],
);

/** Autocrypt. It checks neither the key nor whose address it is. */
export const autocrypt = s.grammar(
  'autocrypt',
  s.convert(
    s.pairs({ separator: ';', keys: { keydata: base64 } }),
    (pairs, report) => {
      if (!pairs.addr || !pairs.keydata) report(MISSING_ATTRIBUTE);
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
  ),
);
