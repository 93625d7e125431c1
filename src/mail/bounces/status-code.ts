// status-code = class "." subject "." detail   (RFC 3463 section 2)
import type { BounceReason } from './phrases.js';

// A status follows a reply code, a mark or a label. Elsewhere, as in "Exim 4.9.1", it is the version of a program.
const STATUS =
  /(?<=^\s?|\b[45]\d\d[\s:'"-]{1,4}|[#([<:;'"]\s{0,4}|\b(?:status|code|error)\s)(?<!version:\s{0,4})[45]\.\d{1,3}\.\d{1,3}(?!\.?\w)/gi;
// Cisco's gateways put this before any reply of the next server.
const WRAPPER = /\b[45]\.\d\.0 - (?:unknown address error|other mail system problem)/gi;

/** A server's words without the code and the text that a gateway has put before them. */
export function unwrap(words: string): string {
  return words.replace(WRAPPER, '');
}

/** The first status code in a server's words that says more than its class, or null. */
export function findStatus(words: string): string | null {
  const codes = unwrap(words).trim().match(STATUS);
  return codes?.find((code) => !code.endsWith('.0.0')) ?? null;
}

// RFC 3463, RFC 7372, RFC 7505, and Microsoft's own codes. The first row that fits decides.
const REASONS: readonly (readonly [BounceReason, RegExp])[] = [
  ['no-mailbox', /^.\.1\.[136]$/],
  ['no-domain', /^5\.(?:1\.(?:2|10)|4\.(?:4|310))$/],
  ['disabled', /^5\.2\.1$/],
  ['full', /^.\.2\.2$/],
  ['too-large', /^.\.(?:2\.3|3\.4)$/],
  ['authentication', /^.\.7\.(?:2[0-6]|509|515)$/],
  ['refused', /^.\.(?:1\.[78]$|[67]\.)/],
  ['unreachable', /^.\.[34]\./],
];

/** The reason that a status code gives by itself, or null. */
export function reasonForStatus(status: string | null): BounceReason | null {
  return REASONS.find(([, codes]) => codes.test(status ?? ''))?.[0] ?? null;
}
