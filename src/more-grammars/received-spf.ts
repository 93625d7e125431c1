// header-field   = "Received-SPF:" [CFWS] result FWS [comment FWS] [key-value-list]   (RFC 7208 section 9.1)
// key-value-list = key-value-pair *(";" [CFWS] key-value-pair) [";"]
import * as s from '../syntax/index.js';

/** Received-SPF. The sender can forge it, like any field. */
export const receivedSpf = s.grammar('received-spf', {
  result: s.oneOf(['pass', 'fail', 'softfail', 'neutral', 'none', 'temperror', 'permerror']),
  explanation: s.optional(s.comment),
  params: s.pairs({ separator: ';' }),
});
