// What the classes of TYPO3 and PEAR share. Both give values as they were written, and both throw for any error.
import { ADDRESS_DEFECTS } from '../diagnostics/catalog/address.js';
import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import { type Defect, isInvalid } from '../diagnostics/defect.js';
import { assertString, checkFlag, HeaderSyntaxError } from '../diagnostics/errors.js';
import { lazy } from '../diagnostics/lazy.js';
import type { AddressHeader } from '../built-in-grammars/address.js';
import { createHeaderParser } from '../parser/header-parser.js';
import type { AddressPart } from '../parts/address-part.js';
import { HeaderPartFactory } from '../parts/header-part-factory.js';
import { assertAscii, toLimit } from './checks.js';
import { findSpelling } from './spelling.js';

/** A mailbox as PHP's `imap_rfc822_parse_adrlist` gives it, with every value as it was written. */
export interface ImapAddress {
  /** The name with its quotes and encoded words; `''` when there is none. */
  personal: string;
  /** The comments in order, without their outer parentheses. */
  comment: string[];
  /** The local part. */
  mailbox: string;
  host: string;
  /** The route, such as `@r1.test,@r2.test`, where there is one. */
  adl?: string;
}

// What is wrong inside an atom, which `validate: false` lets through.
const ATOM_FAULTS = new Set([
  TEXT_DEFECTS.specialInPhrase.code,
  TEXT_DEFECTS.dotInPhrase.code,
  ADDRESS_DEFECTS.specialInAddress.code,
  ADDRESS_DEFECTS.misplacedDot.code,
]);

const getUndecodingParser = /* @__PURE__ */ lazy(() => createHeaderParser({ partFactory: new HeaderPartFactory() }));

function isError(defect: Defect, raw: string, validate: boolean): boolean {
  if (!ATOM_FAULTS.has(defect.code)) return isInvalid(defect);
  // A bracket without a partner is a fault of structure, wherever it stands.
  return (
    validate ||
    /^[<>)\]]$/.test(raw.slice(defect.start, defect.end)) ||
    (raw[defect.start] === '[' && !raw.includes(']', defect.start))
  );
}

/** A mailbox of the header `raw`, as it was written. */
export function toImapAddress(mailbox: AddressPart, raw: string, validate: boolean): ImapAddress {
  const { personal, comments, localPart, unquoted } = findSpelling(mailbox, raw);
  if (validate) assertAscii(unquoted, raw, mailbox);
  const address = { personal, comment: comments, mailbox: localPart, host: mailbox.domain };
  return mailbox.route.length > 0
    ? { ...address, adl: mailbox.route.map((domain) => `@${domain}`).join(',') }
    : address;
}

function assertAsciiGroupNames({ groups, raw }: AddressHeader): void {
  for (const group of groups) {
    const name = { start: group.start, end: group.mailboxes[0]?.start ?? group.end };
    assertAscii(findSpelling({ ...name, route: [], localPart: '' }, raw).unquoted, raw, name);
  }
}

/** Holds the arguments of TYPO3's or PEAR's class. A new argument replaces the old one, unless it is null. */
export class ClassicReader {
  validate = true;
  #address = '';
  #defaultDomain = 'localhost';
  #limit: number | undefined;

  configure(
    address?: string | null,
    defaultDomain?: string | null,
    validate?: boolean | null,
    limit?: number | null,
  ): this {
    assertString('address', address ?? '');
    assertString('defaultDomain', defaultDomain ?? '');
    this.validate = checkFlag('validate', validate ?? undefined, this.validate);
    this.#address = address ?? this.#address;
    this.#defaultDomain = defaultDomain ?? this.#defaultDomain;
    this.#limit = toLimit(limit ?? this.#limit);
    return this;
  }

  /** The list; throws a HeaderSyntaxError for any error. */
  read(): AddressHeader {
    const header = getUndecodingParser().parseAddressList(this.#address, {
      defaultDomain: this.#defaultDomain || undefined,
      limit: this.#limit,
    });
    const error = header.defects.find((defect) => isError(defect, header.raw, this.validate));
    if (error) throw new HeaderSyntaxError(error);
    if (this.validate) assertAsciiGroupNames(header);
    return header;
  }
}
