// Takes the place of punycode.ts in the browser build, which has no require().
import punycode from 'punycode.js';

/** Decodes the `xn--` labels of a domain, with no further check. */
export function decodePunycode(domain: string): string {
  return punycode.toUnicode(domain);
}
