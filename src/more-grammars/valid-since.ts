// rrvs = "Require-Recipient-Valid-Since:" addr-spec ";" date-time   (RFC 7293 section 3.2)
import * as s from '../syntax/index.js';

/** Require-Recipient-Valid-Since. */
export const validSince = s.grammar('valid-since', { recipient: s.address, since: s.after(';', s.date) });
