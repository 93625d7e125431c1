// address-list  = address *("," address)   (RFC 5322 sections 3.4 and 4.4)
// obs-addr-list = *([CFWS] ",") address *("," [address / CFWS])
import type { HeaderPart } from '../../parts/header-part.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { AbstractConsumer } from '../abstract-consumer.js';
import { unwrapLinks } from './repairs/mailto-links.js';
import { joinPastedRows } from './repairs/pasted-rows.js';
import { cleanPastedText } from './repairs/pasted-text.js';
import { settleUnaddressedWords } from './repairs/unaddressed-words.js';
import { applyLimit } from './rules/list-rules.js';
import { reportMisleadingName } from './rules/misleading-names.js';

/** The root of an address header: hands every token to AddressConsumer, and yields the mailboxes and groups. */
export class AddressBaseConsumer extends AbstractConsumer {
  /** Unwraps `mailto:` links, and under `pasted` cleans up typed or copied text. */
  protected override cleanValue(value: string, tokens: TokenIterator): string {
    return tokens.options.pasted ? cleanPastedText(value, tokens) : unwrapLinks(value, tokens);
  }

  /** Settles words without an address, and checks the names. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const rows = tokens.options.pasted ? joinPastedRows(parts, this.partFactory, tokens) : parts;
    const entries = applyLimit(settleUnaddressedWords(rows, this.partFactory, tokens), tokens);
    for (const entry of entries) reportMisleadingName(entry, tokens);
    return entries;
  }
}
