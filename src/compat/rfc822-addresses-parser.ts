import { ClassicReader, type ImapAddress, toImapAddress } from './classic-reader.js';

/** TYPO3's Rfc822AddressesParser: values as written, and all or nothing. */
export class Rfc822AddressesParser {
  readonly #reader = new ClassicReader();

  /** An argument that is left out or null keeps its default: `localhost`, validation on, no limit. */
  constructor(
    address?: string | null,
    defaultDomain?: string | null,
    validate?: boolean | null,
    limit?: number | null,
  ) {
    this.#reader.configure(address, defaultDomain, validate, limit);
  }

  /**
   * The mailboxes, group members too; throws a HeaderSyntaxError for any error. Arguments replace the instance's
   * values, unless null.
   */
  parseAddressList(
    address?: string | null,
    defaultDomain?: string | null,
    validate?: boolean | null,
    limit?: number | null,
  ): ImapAddress[] {
    const { mailboxes, raw } = this.#reader.configure(address, defaultDomain, validate, limit).read();
    return mailboxes.map((mailbox) => toImapAddress(mailbox, raw, this.#reader.validate));
  }
}
