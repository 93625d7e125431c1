/**
 * The interfaces of other libraries, on top of this one's consumers.
 *
 * @packageDocumentation
 */
export { addressparser } from './addressparser.js';
export type { NodemailerAddress, NodemailerGroup } from './addressparser.js';
export { Rfc822AddressesParser } from './rfc822-addresses-parser.js';
export type { ImapAddress } from './classic-reader.js';
export { MailRfc822 } from './mail-rfc822.js';
export type { ImapGroup } from './mail-rfc822.js';
export { Rfc822 } from './rfc822.js';
export type { Rfc822Address, Rfc822Group, Rfc822Input, Rfc822List, Rfc822Options } from './rfc822.js';
