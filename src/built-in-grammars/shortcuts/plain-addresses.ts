import { reportMisleadingName } from '../../consumers/address/rules/misleading-names.js';
import { NAMED_PLAIN_ADDRESS, PLAIN_MAILBOX } from '../../consumers/address/rules/plain-mailbox.js';
import { DEFAULT_FALLBACK_CHARSET } from '../../encoding/charsets/decode.js';
import { decodeTaggedWords } from '../../encoding/decode-words.js';
import { EMPTY_LIST } from '../../diagnostics/empty-list.js';
import { type LanguageRun } from '../../encoding/languages.js';
import { skipSpace, skipSpaceBack, trimSpace } from '../../encoding/white-space.js';
import { AddressPart } from '../../parts/address-part.js';
import { matchesAt } from '../../tokens/patterns.js';
import type { AddressHeader } from '../address.js';

const CLOSING_BRACKET = 62;
const CLOSING_PARENTHESIS = 41;
const QUOTE = 34;
const COMMA = 44;

function toMailbox(
  email: string,
  name: string,
  languages: readonly LanguageRun[],
  comments: readonly string[],
  start: number,
  end: number,
): AddressPart {
  const at = email.indexOf('@');
  const fields = {
    name,
    email,
    localPart: email.slice(0, at),
    domain: email.slice(at + 1),
    comments,
    route: EMPTY_LIST,
    languages,
    valid: true,
  };
  return new AddressPart(fields, { start, end });
}

function cutMailbox(value: string, start: number, end: number): AddressPart {
  const last = value.charCodeAt(end - 1);
  let name = '';
  let comments: readonly string[] = EMPTY_LIST;
  let emailStart = start;
  let emailEnd = end;
  if (last === CLOSING_BRACKET) {
    const quoteEnd = value.charCodeAt(start) === QUOTE ? value.indexOf('"', start + 1) : start;
    emailStart = value.indexOf('<', quoteEnd) + 1;
    emailEnd = end - 1;
    name =
      quoteEnd > start
        ? trimSpace(value.slice(start + 1, quoteEnd))
        : value.slice(start, skipSpaceBack(value, emailStart - 1));
  } else if (last === CLOSING_PARENTHESIS) {
    emailEnd = value.indexOf(' ', start);
    name = value.slice(emailEnd + 2, end - 1);
    comments = [name];
  }
  return toMailbox(
    value.slice(emailStart, emailEnd),
    name,
    name === '' ? EMPTY_LIST : [{ lang: null, value: name }],
    comments,
    start,
    end,
  );
}

/** The mailbox with its name decoded; null where that brings any defect to light. */
function decodeAndCheck(written: AddressPart, source: string): AddressPart | null {
  let defects = 0;
  const report = (): number => defects++;
  const { value, languages } = decodeTaggedWords(written.name, DEFAULT_FALLBACK_CHARSET, report);
  const mailbox =
    value === written.name
      ? written
      : toMailbox(written.email, value, languages, EMPTY_LIST, written.start, written.end);
  reportMisleadingName(mailbox, { source, report });
  // An empty word can leave white space at an end, which the consumers would trim.
  return defects === 0 && value !== '' && value.trim() === value ? mailbox : null;
}

function readMailbox(value: string, start: number): AddressPart | null {
  PLAIN_MAILBOX.lastIndex = start;
  if (PLAIN_MAILBOX.test(value)) return cutMailbox(value, start, PLAIN_MAILBOX.lastIndex);
  return matchesAt(NAMED_PLAIN_ADDRESS, value, start)
    ? decodeAndCheck(cutMailbox(value, start, NAMED_PLAIN_ADDRESS.lastIndex), value)
    : null;
}

/** The shortcut for a list of well-formed mailboxes with plain ASCII addresses. */
export function readPlainAddresses(name: string, raw: string): AddressHeader | null {
  const mailboxes: AddressPart[] = [];
  for (let position = 0; ; position++) {
    const mailbox = readMailbox(raw, skipSpace(raw, position));
    if (!mailbox) return null;
    mailboxes.push(mailbox);
    position = skipSpace(raw, mailbox.end);
    if (position === raw.length)
      return { kind: 'address', name, raw, mailboxes, groups: EMPTY_LIST, parts: mailboxes, defects: EMPTY_LIST };
    if (raw.charCodeAt(position) !== COMMA) return null;
  }
}
