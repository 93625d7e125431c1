// address = mailbox / group   (RFC 5322 section 3.4)
// mailbox = name-addr / addr-spec
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { spanOf } from '../../diagnostics/defect.js';
import { NONE } from '../../encoding/languages.js';
import { AddressGroupPart } from '../../parts/address-group-part.js';
import { AddressPart } from '../../parts/address-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { isToken } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { Separator } from '../separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { isComment } from '../words.js';
import { readPlainAddress } from './addr-spec.js';
import { MAILBOX_SEPARATORS, splitIntoPieces } from './address-tokens.js';
import { addBareEntries, type Member } from './bare-entries.js';
import { createMailbox } from './mailbox.js';
import { addNamedEntry } from './named-entries.js';

/** The index after the comments that follow an angle address. Repair: a surplus `>` among them is dropped. */
function skipTrailing(parts: readonly HeaderPart[], from: number, tokens: TokenIterator): number {
  let index = from;
  for (; index < parts.length; index++) {
    const part = parts[index];
    if (part && isToken(part, '>')) tokens.report(TEXT_DEFECTS.extraBracket, part);
    else if (!isComment(part)) break;
  }
  return index;
}

/** Reads the parts between two commas. That is one entry, unless commas are missing. */
function readMember(parts: readonly HeaderPart[], member: Member): void {
  let start = 0;
  for (let index = 0; index < parts.length; index++) {
    const anchor = parts[index];
    if (!(anchor instanceof AddressPart || anchor instanceof AddressGroupPart)) continue;
    const end = skipTrailing(parts, index + 1, member.tokens);
    addNamedEntry(parts.slice(start, index), anchor, end > index + 1 ? parts.slice(index + 1, end) : NONE, member);
    start = end;
  }
  if (start < parts.length) addBareEntries(splitIntoPieces(parts.slice(start)), member);
}

function reportListFaults(parts: readonly HeaderPart[], { entries, tokens }: Member): void {
  const { source, consumerStart: start } = tokens;
  if (parts.every(isComment)) {
    const end = tokens.current === ',' ? tokens.end : tokens.start;
    if (tokens.current === ',' || source[start - 1] === ',') tokens.report(ADDRESS_DEFECTS.emptyMember, { start, end });
  } else if (entries.length > 1) for (const entry of entries.slice(1)) tokens.report(ADDRESS_DEFECTS.missingComma, entry);
}

/** Reads one mailbox or group, up to `,` or `;`. Words without an address yield a part of kind `words`, for the list to settle. */
export class AddressConsumer extends TextRunConsumer {
  /** The list separators, and the constructs in which they mean nothing. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/,/, /;/, ...MAILBOX_SEPARATORS];
  }

  /** Starts at any token. */
  protected override isStartToken(_token: string, _tokens: TokenIterator): boolean {
    return true;
  }

  /** Ends at `,` or `;`. */
  protected override isEndToken(token: string, _tokens: TokenIterator): boolean {
    return token === ',' || token === ';';
  }

  /** Stays on the start token, which belongs to the address. */
  protected override advanceToNextToken(tokens: TokenIterator, isStartToken: boolean): void {
    if (!isStartToken) super.advanceToNextToken(tokens, false);
  }

  /** Makes the mailbox or group from the words, comments and angle address. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const plain = readPlainAddress(parts);
    if (plain) return [createMailbox(this.partFactory, spanOf(parts), plain)];
    const member: Member = { entries: [], factory: this.partFactory, tokens };
    readMember(parts, member);
    if (!tokens.options.pasted) reportListFaults(parts, member);
    return member.entries;
  }
}
