// address-list  = address *("," address)   (RFC 5322 sections 3.4 and 4.4)
// obs-addr-list = *([CFWS] ",") address *("," [address / CFWS])
import type { HeaderPart } from '../../parts/header-part.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { AbstractConsumer } from '../abstract-consumer.js';
import { chooseDialect } from './choose-dialect.js';
import { settleUnaddressedWords } from './repairs/unaddressed-words.js';
import { applyLimit } from './rules/list-rules.js';
import { reportMisleadingName } from './rules/misleading-names.js';

/** The root consumer of an address list. It hands every token to AddressConsumer, and yields the mailboxes and groups. */
export class AddressBaseConsumer extends AbstractConsumer {
  /** Rewrites what is not list syntax, such as a `mailto:` link. */
  protected override cleanValue(value: string, tokens: TokenIterator): string {
    return chooseDialect(tokens).clean(value, tokens);
  }

  /** Joins words that have no address to the next name, and reports names that may mislead. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const dialect = chooseDialect(tokens);
    const joined = dialect.joinEntries(parts, this.partFactory, tokens);
    const entries = applyLimit(settleUnaddressedWords(joined, dialect, this.partFactory, tokens), tokens);
    for (const entry of entries) reportMisleadingName(entry, tokens);
    return entries;
  }
}
