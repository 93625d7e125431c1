// address = mailbox / group   (RFC 5322 section 3.4)
// mailbox = name-addr / addr-spec
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { spanning } from '../../diagnostics/defect.js';
import { AddressPart } from '../../parts/address-part.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { QuotedStringPart } from '../../parts/quoted-string-part.js';
import { isToken, Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { chooseDialect } from './choose-dialect.js';
import type { Boundaries } from '../engine/boundaries.js';
import type { Separator } from '../engine/separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { readPhrase } from '../helpers/phrase.js';
import { isComment } from '../helpers/words.js';
import { addBareEntries } from './repairs/bare-entries.js';
import { closeLateWord } from './repairs/late-word-ends.js';
import { splitOffRecipients } from './repairs/missing-commas.js';
import { MAILBOX_SEPARATORS, splitIntoWords } from './rules/address-tokens.js';
import { isEntry, reachesLimit, reportMemberFaults, reportSeparator } from './rules/list-rules.js';
import { createMailbox, nameFromComments } from './rules/mailbox.js';
import type { Member } from './rules/member.js';
import { addNamedEntry } from './rules/named-entries.js';
import { readPlainAddress } from './rules/plain-mailbox.js';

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

/** Reads parts that are exactly `name <address>` or `address (comment)`. Gives null for anything that may need a repair. */
function readMailbox(
  parts: readonly HeaderPart[],
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): HeaderPart | null {
  if (parts.length === 0 || parts.length > 2) return null;
  const first = parts[0] as HeaderPart;
  const last = parts[parts.length - 1] as HeaderPart;
  if (last instanceof AddressPart) {
    if (last.email === '' || !(first === last || isName(first))) return null;
    return first === last
      ? last
      : createMailbox(
          factory,
          spanning(first, last),
          last,
          readPhrase([first], factory, tokens),
          last.comments,
          last.route,
        );
  }
  const address = first === last || isComment(last) ? readPlainAddress(first) : null;
  if (!address) return null;
  return first === last
    ? createMailbox(factory, first, address)
    : createMailbox(factory, spanning(first, last), address, nameFromComments(parts), [last.value]);
}

/** Words with an `@` may be a recipient that lacks its comma. */
function isName(part: HeaderPart): boolean {
  return part instanceof Token ? !part.value.includes('@') : part instanceof QuotedStringPart;
}

/** Reads any other parts between two commas, with their repairs. That is one entry, unless commas are missing. */
function readMember(parts: readonly HeaderPart[], factory: HeaderPartFactory, tokens: TokenIterator): HeaderPart[] {
  const dialect = chooseDialect(tokens);
  const member: Member = { entries: [], factory, tokens, dialect, isNamedByComment: false };
  let start = 0;
  for (const [index, anchor] of parts.entries()) {
    if (!isEntry(anchor)) continue;
    const end = skipTrailing(parts, index + 1, tokens);
    const lead = splitOffRecipients(parts.slice(start, index), anchor, member);
    addNamedEntry(lead, anchor, parts.slice(index + 1, end), member);
    start = end;
  }
  if (start < parts.length) addBareEntries(splitIntoWords(parts.slice(start)), member);
  if (dialect.needsCommas) reportMemberFaults(parts, member.entries, tokens);
  return member.entries;
}

/**
 * Reads one mailbox or group, up to `,` or `;`. Words without an address yield a part of kind `words`.
 * AddressBaseConsumer decides what they mean, because they may belong to the next entry.
 */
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
  protected override isEndToken(token: string, _tokens: TokenIterator, _parts: readonly HeaderPart[]): boolean {
    return token === ',' || token === ';';
  }

  /** Only these tokens can end it. */
  protected override getBoundaries(): Boundaries {
    return { end: ',;' };
  }

  /** The start token belongs to the address. */
  protected override keepsStartToken(): boolean {
    return true;
  }

  /** Makes the mailbox or group from the words, comments and angle address. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const { partFactory } = this;
    const mailbox = readMailbox(parts, partFactory, tokens);
    const entries = mailbox ? [mailbox] : readMember(closeLateWord(parts, tokens), partFactory, tokens);
    if (reachesLimit(entries, tokens)) tokens.resumeAt(tokens.source.length);
    else if (!tokens.done && chooseDialect(tokens).needsCommas) reportSeparator(tokens);
    return entries;
  }
}
