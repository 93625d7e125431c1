// No RFC defines this field. Servers write [192.0.2.8], or the address without brackets.
import type { Grammar } from '../index.js';
import type { ComposedHeader, Flat } from '../syntax/index.js';
import * as s from '../syntax/index.js';

/** The value of an X-Originating-IP field. `formatHeader` takes it too. */
export interface OriginatingIpValue {
  /** The IPv4 or IPv6 address, without brackets. */
  readonly ip: string | null;
}

/** The result for X-Originating-IP. */
export type OriginatingIpHeader = ComposedHeader<'originating-ip', Flat<OriginatingIpValue>>;

/** X-Originating-IP, in which a webmail server notes the address of its user. */
export const originatingIp: Required<Grammar<OriginatingIpHeader, OriginatingIpValue | string>> = s.grammar(
  'originating-ip',
  { ip: s.ip },
);
