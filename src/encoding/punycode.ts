import type Punycode from 'punycode.js';

let punycode: typeof Punycode | undefined;

/**
 * Decodes the `xn--` labels of a domain, with no further check. Few programs need it, so the library loads on first
 * use.
 */
export function decodePunycode(domain: string): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  punycode ??= require('punycode.js') as typeof Punycode;
  return punycode.toUnicode(domain);
}
