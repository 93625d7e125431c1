import { ASCII_ATEXT } from '../../encoding/syntax.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { Token } from '../../parts/token.js';
import type { AddrSpec } from './addr-spec.js';

// Without "=?", which may begin an encoded word. The bounds keep the regex stack small.
const PLAIN_DOT_ATOM = String.raw`[${ASCII_ATEXT.replace('?', '')}]+(?:\.[${ASCII_ATEXT.replace('?', '')}]+){0,99}`;

/** The regex source of an ASCII address that has nothing to unquote, repair or report. */
export const PLAIN_ADDR_SPEC = `${PLAIN_DOT_ATOM}@${PLAIN_DOT_ATOM}`;

const PLAIN = /* @__PURE__ */ new RegExp(`^${PLAIN_ADDR_SPEC}$`);

/** The address, if the part is a plain one. Nearly all are, and one regex then spares cutting it into pieces. */
export function readPlainAddress(part: HeaderPart | undefined): AddrSpec | null {
  if (!(part instanceof Token) || !PLAIN.test(part.value)) return null;
  const email = part.value;
  const at = email.indexOf('@');
  return { email, localPart: email.slice(0, at), domain: email.slice(at + 1), valid: true };
}
