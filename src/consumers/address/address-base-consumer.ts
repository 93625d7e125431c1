// address-list  = address *("," address)   (RFC 5322 sections 3.4 and 4.4)
// obs-addr-list = *([CFWS] ",") address *("," [address / CFWS])
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { AddressGroupPart } from '../../parts/address-group-part.js';
import { AddressPart } from '../../parts/address-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { AbstractConsumer } from '../abstract-consumer.js';
import { reportMisleadingName } from './misleading-names.js';
import { cleanPastedText } from './pasted-text.js';
import { settleUnaddressedWords, UnaddressedWords } from './unaddressed-words.js';

const isEntry = (part: HeaderPart | undefined): boolean => part instanceof AddressPart || part instanceof AddressGroupPart;
const createTally = (): { seen: number; entries: number } => ({ seen: 0, entries: 0 });

/** Whether the list has as many entries as `limit` asks for. Words that may yet join a name do not count. */
function hasReachedLimit(tokens: TokenIterator): boolean {
  if (tokens.options.limit === Infinity || tokens.depth > 0) return false;
  const tally = tokens.remember(createTally);
  for (; tally.seen < tokens.collected.length; tally.seen++) if (isEntry(tokens.collected[tally.seen])) tally.entries++;
  return tally.entries >= tokens.options.limit;
}

function applyLimit(parts: readonly HeaderPart[], { depth, options }: TokenIterator): readonly HeaderPart[] {
  if (depth > 0 || parts.length <= options.limit) return parts;
  let entries = 0;
  return parts.filter((part) => (isEntry(part) ? entries++ : entries) < options.limit);
}

/** The root of an address header: hands every token to AddressConsumer, and yields the mailboxes and groups. */
export class AddressBaseConsumer extends AbstractConsumer {
  /** Cleans up typed or copied text, under `pasted`. */
  protected override cleanValue(value: string, tokens: TokenIterator): string {
    return tokens.options.pasted ? cleanPastedText(value, tokens) : value;
  }

  /** Steps over the separator after an entry, or to the end once `limit` is reached. */
  protected override advanceToNextToken(tokens: TokenIterator, isStartToken: boolean): void {
    if (!isStartToken && tokens.done) return;
    const { current, start, end, source } = tokens;
    if (hasReachedLimit(tokens)) {
      tokens.resumeAt(source.length);
      return;
    }
    super.advanceToNextToken(tokens, isStartToken);
    if (tokens.options.pasted) return;
    if (current === ';' && tokens.start > start) tokens.report(ADDRESS_DEFECTS.semicolonSeparator, { start, end });
    if (current === ',' && (tokens.done || tokens.current === ';')) tokens.report(ADDRESS_DEFECTS.emptyMember, { start, end });
  }

  /** Settles words without an address, and checks the names. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const isSettled = !parts.some((part) => part instanceof UnaddressedWords);
    const entries = applyLimit(isSettled ? parts : settleUnaddressedWords(parts, this.partFactory, tokens), tokens);
    for (const entry of entries) reportMisleadingName(entry, tokens);
    return entries;
  }
}
