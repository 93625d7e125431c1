// [192.0.2.8], or without the brackets
import * as s from '../syntax/index.js';

/** X-Originating-IP. */
export const originatingIp = s.grammar('originating-ip', { ip: s.ip });
