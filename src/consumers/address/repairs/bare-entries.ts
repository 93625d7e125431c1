// mailbox = addr-spec   (RFC 5322 section 3.4), and the repairs for words around such an address.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { TEXT_DEFECTS } from '../../../diagnostics/catalog/text.js';
import { spanning, spanOf } from '../../../diagnostics/defect.js';
import { type TaggedText, TaggedTextBuilder } from '../../../encoding/languages.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { trimText } from '../../../parts/tagged-text.js';
import { isToken } from '../../../parts/token.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { readPhrase } from '../../helpers/phrase.js';
import { isApart, isComment, withoutComments, type WordRange } from '../../helpers/words.js';
import { readAddrSpec } from '../rules/addr-spec.js';
import { commentsAround, commentsIn, createMailbox, nameFromComments } from '../rules/mailbox.js';
import type { Member } from '../rules/member.js';
import { isUnclosedOpener, skipComments } from './bare-addresses.js';
import { isSingleWord, readLoneWords, UnaddressedWords } from './unaddressed-words.js';

/** Repair: drops a closing bracket that nothing opened, as in `ann@example.com>`. */
function withoutStrayClosers(address: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
  const end = address.findLastIndex((word) => !isToken(word, '>') && !isToken(word, ')') && !isToken(word, ']')) + 1;
  if (end < address.length) tokens.report(TEXT_DEFECTS.unexpectedText, spanOf(address.slice(end)));
  return address.slice(0, end);
}

/**
 * Adds a mailbox for each of the `addresses` among `words`, with the words before it as its name. Returns the words
 * left over.
 */
export function addBareMailboxes(
  words: readonly HeaderPart[],
  addresses: readonly WordRange[],
  member: Member,
): readonly HeaderPart[] {
  const { entries, factory, tokens, dialect } = member;
  let start = 0;
  for (const { from, to } of addresses) {
    const end = skipComments(words, to);
    const all = words.slice(start, end);
    const lead = words.slice(start, from);
    const written = words.slice(from, to);
    const isNamed = !lead.every(isComment);
    if (isNamed && !dialect.isColumnBreak(lead.at(-1), written[0], tokens))
      tokens.report(TEXT_DEFECTS.missingBrackets, spanOf(written));
    const phrase = isUnclosedOpener(lead.at(-1)) ? lead.slice(0, -1) : lead;
    const name = isNamed ? readPhrase(phrase, factory, tokens) : nameFromComments(words.slice(to, end));
    entries.push(
      createMailbox(
        factory,
        spanOf(all),
        readAddrSpec(withoutStrayClosers(written, tokens), tokens, { gapBesideDot: dialect.gapBesideDot }),
        name,
        commentsIn(all),
      ),
    );
    member.isNamedByComment = !isNamed;
    start = end;
  }
  return words.slice(start);
}

/** Repair: words after an address become its name if it has none; else they are only reported. */
function readTrailingName(
  mailbox: AddressPart,
  words: readonly HeaderPart[],
  { factory, tokens, dialect, isNamedByComment }: Member,
): TaggedText {
  const span = spanOf(words);
  const own = { value: mailbox.name, languages: mailbox.languages };
  const isColumn = dialect.isColumnBreak(mailbox, words[0], tokens);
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

/** Adds the entries for words that no angle address or group follows. */
export function addBareEntries(words: readonly HeaderPart[], member: Member): void {
  const { entries, factory, tokens, dialect } = member;
  const rest = addBareMailboxes(words, dialect.findAddresses(words, tokens), member);
  const last = entries.at(-1);
  if (rest.every(isComment)) for (const comment of rest) entries.push(comment);
  else if (last instanceof AddressPart) entries[entries.length - 1] = attachTrailingWords(last, rest, member);
  else if (rest.every((word) => isToken(word, '>'))) tokens.report(TEXT_DEFECTS.extraBracket, spanOf(rest));
  else if (tokens.options.defaultDomain && isSingleWord(rest)) entries.push(readLoneWords(rest, factory, tokens));
  else entries.push(new UnaddressedWords(rest, tokens.source));
}
