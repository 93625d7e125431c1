// A plain mailbox has nothing to unquote, repair or report. Nearly all real ones are plain, and one regex then spares
// the search for repairs. The consumers and the shortcut both go by this definition.
import { ASCII_ATEXT, ATEXT } from '../../../encoding/syntax.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { Token } from '../../../parts/token.js';
import type { AddrSpec } from './addr-spec.js';

// The bound keeps the regex stack small.
const dotAtom = (atext: string): string => String.raw`[${atext}]+(?:\.[${atext}]+){0,99}`;

// Without "=?", which may begin an encoded word, and without the "'" that ends Outlook's <'a@x'>.
const PLAIN_ADDR_SPEC = `${dotAtom(ASCII_ATEXT.replace('?', ''))}@${dotAtom(ASCII_ATEXT.replace(/[?']/g, ''))}`;
const PLAIN_COMMENT = String.raw`\([\w.'-]+(?: [\w.'-]+){0,99}\)`;

function nameAddress(atext: string, qtext: string): string {
  return String.raw`(?:(?:"[${qtext}]*"|[${atext}]+(?: [${atext}]+){0,99})[ \t\r\n]*)?<${PLAIN_ADDR_SPEC}>`;
}

/** `a@x`, `a@x (Name)`, `<a@x>` or `Name <a@x>`. The name has no `=` or `@`, so it needs neither decoding nor a check. */
export const PLAIN_MAILBOX = /* @__PURE__ */ new RegExp(
  `${PLAIN_ADDR_SPEC}(?: ${PLAIN_COMMENT})?|${nameAddress(ASCII_ATEXT.replace('=', ''), ' !#-<>?A-[\\]-~')}`,
  'y',
);

/** `Name <a@x>`, which is plain if its name decodes cleanly and does not mislead. */
export const NAMED_PLAIN_ADDRESS = /* @__PURE__ */ new RegExp(nameAddress(ATEXT, ' !#-[\\]-~\\x80-\\uffff'), 'y');

const PLAIN_ADDRESS = /* @__PURE__ */ new RegExp(`^${PLAIN_ADDR_SPEC}$`);

/** Whether a text is a plain address. */
export function isPlainAddress(text: string): boolean {
  return PLAIN_ADDRESS.test(text);
}

/** The address, if the part is a plain one. */
export function readPlainAddress(part: HeaderPart | undefined): AddrSpec | null {
  if (!(part instanceof Token) || !isPlainAddress(part.value)) return null;
  const email = part.value;
  const at = email.indexOf('@');
  return { email, localPart: email.slice(0, at), domain: email.slice(at + 1), valid: true };
}
