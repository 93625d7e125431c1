// group      = display-name ":" [group-list] ";" [CFWS]   (RFC 5322 sections 3.4 and 4.4)
// group-list = mailbox-list / CFWS / obs-group-list
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { EMPTY_LIST } from '../../diagnostics/empty-list.js';
import { skipSpaceBack } from '../../encoding/white-space.js';
import { AddressGroupPart } from '../../parts/address-group-part.js';
import { AddressPart } from '../../parts/address-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { chooseDialect } from './choose-dialect.js';
import type { Boundaries } from '../engine/boundaries.js';
import type { Separator } from '../engine/separators.js';
import { AddressBaseConsumer } from './address-base-consumer.js';
import { isNameColon } from './repairs/name-colons.js';
import { commentsIn } from './rules/mailbox.js';

/** Repair: the members of a nested group join the outer one. */
function flattenMembers(entries: readonly HeaderPart[], tokens: TokenIterator): AddressPart[] {
  let mailboxes: AddressPart[] = [];
  for (const entry of entries) {
    if (entry instanceof AddressPart) mailboxes.push(entry);
    if (!(entry instanceof AddressGroupPart)) continue;
    tokens.report(ADDRESS_DEFECTS.nestedGroup, entry);
    // concat() copies in bulk, which matters a hundred groups deep. It stays linear, as each use doubles the list.
    if (entry.mailboxes.length > mailboxes.length) {
      mailboxes = mailboxes.concat(entry.mailboxes);
      continue;
    }
    for (const mailbox of entry.mailboxes) mailboxes.push(mailbox);
  }
  return mailboxes;
}

/** Reads from `:` to `;` into one AddressGroupPart without a name, also when the group is empty. */
export class AddressGroupConsumer extends AddressBaseConsumer {
  /** The colon and the semicolon. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/:/, /;/];
  }

  /** Starts at `:`, unless that belongs to a name. */
  protected override isStartToken(token: string, tokens?: TokenIterator): boolean {
    if (token !== ':') return false;
    // A subclass may pass on the token alone.
    if (!tokens || !(chooseDialect(tokens).isText(tokens) || isNameColon(tokens))) return true;
    tokens.report(ADDRESS_DEFECTS.colonInName);
    return false;
  }

  /** Ends at `;`. */
  protected override isEndToken(token: string, _tokens: TokenIterator, _parts: readonly HeaderPart[]): boolean {
    return token === ';';
  }

  /** Only these tokens can start or end it. */
  protected override getBoundaries(): Boundaries {
    return { start: ':', end: ';' };
  }

  /** Uses up the `;`, so that the parent does not take it for a separator. */
  protected override parseTokensIntoParts(tokens: TokenIterator): readonly HeaderPart[] {
    const parts = super.parseTokensIntoParts(tokens);
    tokens.resumeAt(tokens.end);
    return parts;
  }

  /** Makes the group. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const start = tokens.consumerStart;
    if (tokens.done && tokens.depth > 0) tokens.report(ADDRESS_DEFECTS.unclosedGroup, { start, end: start + 1 });
    const entries = super.processParts(parts, tokens);
    const fields = {
      name: '',
      mailboxes: flattenMembers(entries, tokens),
      comments: commentsIn(entries),
      languages: EMPTY_LIST,
    };
    const end = Math.max(skipSpaceBack(tokens.source, tokens.end), entries.at(-1)?.end ?? start);
    return [this.partFactory.newAddressGroupPart(fields, { start, end })];
  }
}
