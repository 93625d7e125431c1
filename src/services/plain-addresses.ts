import { PLAIN_ADDR_SPEC, splitPlainAddress } from '../consumers/address/addr-spec.js';
import { createMailbox } from '../consumers/address/mailbox.js';
import { singleRun } from '../encoding/languages.js';
import { ASCII_ATEXT } from '../encoding/syntax.js';
import { skipSpace, skipSpaceBack } from '../encoding/white-space.js';
import type { AddressPart } from '../parts/address-part.js';
import { HeaderPartFactory } from '../parts/header-part-factory.js';
import { matchesAt } from '../tokens/patterns.js';

const ATOM = `[${ASCII_ATEXT.replace('?', '')}]+`;
// Printable ASCII but for the quote, the backslash, and the "?" and "@" that may call for decoding or a warning.
const QUOTED = String.raw`"(?! )[ !#->A-[\]-~]+(?<! )"`;
const BARE_ADDRESS = /* @__PURE__ */ new RegExp(PLAIN_ADDR_SPEC, 'y');
const NAME_AND_ADDRESS = /* @__PURE__ */ new RegExp(`(?:(?:${QUOTED}|${ATOM}(?: ${ATOM}){0,99})[ \\t\\r\\n]*)?<${PLAIN_ADDR_SPEC}>`, 'y');

const factory = /* @__PURE__ */ new HeaderPartFactory();

function readMailbox(value: string, start: number): AddressPart | null {
  if (matchesAt(BARE_ADDRESS, value, start)) {
    const end = BARE_ADDRESS.lastIndex;
    return createMailbox(factory, { start, end }, splitPlainAddress(value.slice(start, end)));
  }
  if (!matchesAt(NAME_AND_ADDRESS, value, start)) return null;
  const end = NAME_AND_ADDRESS.lastIndex;
  const quoteEnd = value[start] === '"' ? value.indexOf('"', start + 1) : -1;
  const bracket = value.indexOf('<', Math.max(start, quoteEnd));
  const name = quoteEnd < 0 ? value.slice(start, skipSpaceBack(value, bracket)) : value.slice(start + 1, quoteEnd);
  const address = splitPlainAddress(value.slice(bracket + 1, end - 1));
  return createMailbox(factory, { start, end }, address, { value: name, languages: singleRun(name) });
}

/** The shortcut for a list of plain ASCII mailboxes. */
export function readPlainAddresses(value: string): AddressPart[] | null {
  let mailboxes: AddressPart[] | null = null;
  for (let position = 0; ; position++) {
    const mailbox = readMailbox(value, skipSpace(value, position));
    if (!mailbox) return null;
    // A literal is sized exactly, where push() would reserve 17 slots for what is mostly one mailbox.
    if (mailboxes) mailboxes.push(mailbox);
    else mailboxes = [mailbox];
    position = skipSpace(value, mailbox.end);
    if (position === value.length) return mailboxes;
    if (value[position] !== ',') return null;
  }
}
