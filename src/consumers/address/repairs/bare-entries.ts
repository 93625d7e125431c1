// mailbox = addr-spec   (RFC 5322 section 3.4), and the repairs for words around such an address.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { TEXT_DEFECTS } from '../../../diagnostics/catalog/text.js';
import { spanning, spanOf } from '../../../diagnostics/defect.js';
import { type TaggedText, TaggedTextBuilder } from '../../../encoding/languages.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPartFactory } from '../../../parts/header-part-factory.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { trimText } from '../../../parts/tagged-text.js';
import { isToken } from '../../../parts/token.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { readPhrase } from '../../text/phrase.js';
import { isApart, isComment, withoutComments } from '../../text/words.js';
import { readAddrSpec } from '../rules/addr-spec.js';
import { commentsAround, commentsIn, createMailbox, nameFromComments } from '../rules/mailbox.js';
import { findBareAddresses, isUnclosedOpener, type PieceRange, skipComments } from './bare-addresses.js';
import { isSingleWord, readLoneWords, UnaddressedWords } from './unaddressed-words.js';

/** The entries of one list member so far, and the means to make more. */
export interface Member {
  readonly entries: HeaderPart[];
  readonly factory: HeaderPartFactory;
  readonly tokens: TokenIterator;
  /** Whether the last entry has no name of its own, so that a comment may stand in for one. */
  isNamedByComment: boolean;
}

/** Whether a tab parts two columns of a pasted row. */
export function isColumnBreak(
  before: HeaderPart | undefined,
  after: HeaderPart | undefined,
  { options, raw }: TokenIterator,
): boolean {
  return options.pasted && !!before && !!after && raw.slice(before.end, after.start).includes('\t');
}

/** Repair: drops a closing bracket that nothing opened, as in `ann@example.com>`. */
function withoutStrayClosers(address: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
  const end =
    address.findLastIndex((piece) => !isToken(piece, '>') && !isToken(piece, ')') && !isToken(piece, ']')) + 1;
  if (end < address.length) tokens.report(TEXT_DEFECTS.unexpectedText, spanOf(address.slice(end)));
  return address.slice(0, end);
}

/**
 * Adds a mailbox for each of the `addresses` among `pieces`, with the words before it as its name. Returns the pieces
 * left over.
 */
export function addBareMailboxes(
  pieces: readonly HeaderPart[],
  addresses: readonly PieceRange[],
  member: Member,
): readonly HeaderPart[] {
  const { entries, factory, tokens } = member;
  let start = 0;
  for (const { from, to } of addresses) {
    const end = skipComments(pieces, to);
    const all = pieces.slice(start, end);
    const lead = pieces.slice(start, from);
    const written = pieces.slice(from, to);
    const isNamed = !lead.every(isComment);
    if (isNamed && !isColumnBreak(lead.at(-1), written[0], tokens))
      tokens.report(TEXT_DEFECTS.missingBrackets, spanOf(written));
    const words = isUnclosedOpener(lead.at(-1)) ? lead.slice(0, -1) : lead;
    const name = isNamed ? readPhrase(words, factory, tokens) : nameFromComments(pieces.slice(to, end));
    entries.push(
      createMailbox(
        factory,
        spanOf(all),
        readAddrSpec(withoutStrayClosers(written, tokens), tokens),
        name,
        commentsIn(all),
      ),
    );
    member.isNamedByComment = !isNamed;
    start = end;
  }
  return pieces.slice(start);
}

/** Repair: words after an address become its name if it has none; else they are only reported. */
function readTrailingName(
  mailbox: AddressPart,
  words: readonly HeaderPart[],
  { factory, tokens, isNamedByComment }: Member,
): TaggedText {
  const span = spanOf(words);
  const own = { value: mailbox.name, languages: mailbox.languages };
  const isColumn = isColumnBreak(mailbox, words[0], tokens);
  if ((mailbox.name === '' || isNamedByComment) && isApart(mailbox, span)) {
    if (!isColumn) tokens.report(ADDRESS_DEFECTS.nameAfterAddress, span);
    return readPhrase(words, factory, tokens);
  }
  if (!isColumn || tokens.source[mailbox.end - 1] === '>') {
    tokens.report(TEXT_DEFECTS.unexpectedText, spanOf(withoutComments(words)));
    return own;
  }
  const name = new TaggedTextBuilder();
  name.append(own);
  name.add(' ');
  name.append(readPhrase(words, factory, tokens));
  return trimText(name);
}

function attachTrailingWords(mailbox: AddressPart, words: readonly HeaderPart[], member: Member): AddressPart {
  const { factory } = member;
  const span = spanOf(words);
  const name = readTrailingName(mailbox, words, member);
  return createMailbox(
    factory,
    spanning(mailbox, span),
    mailbox,
    name,
    commentsAround([], mailbox.comments, words),
    mailbox.route,
  );
}

/** Adds the entries for pieces that no angle address or group follows. */
export function addBareEntries(pieces: readonly HeaderPart[], member: Member): void {
  const { entries, factory, tokens } = member;
  const words = addBareMailboxes(pieces, findBareAddresses(pieces), member);
  const last = entries.at(-1);
  if (words.every(isComment)) for (const comment of words) entries.push(comment);
  else if (last instanceof AddressPart) entries[entries.length - 1] = attachTrailingWords(last, words, member);
  else if (words.every((word) => isToken(word, '>'))) tokens.report(TEXT_DEFECTS.extraBracket, spanOf(words));
  else if (tokens.options.defaultDomain && isSingleWord(words)) entries.push(readLoneWords(words, factory, tokens));
  else entries.push(new UnaddressedWords(words, tokens.source));
}
