// Repairs for entries that have words but no address. Only the list can settle them, as they may belong to the next
// entry.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { spanning, spanOf } from '../../../diagnostics/defect.js';
import { type TaggedText, TaggedTextBuilder } from '../../../encoding/languages.js';
import { isDotAtom } from '../../../encoding/syntax.js';
import { hasLineBreak } from '../../../encoding/white-space.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPartFactory } from '../../../parts/header-part-factory.js';
import { HeaderPart } from '../../../parts/header-part.js';
import { Token } from '../../../parts/token.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { readPhrase } from '../../text/phrase.js';
import { withoutComments } from '../../text/words.js';
import { NO_ADDRESS, readAddrSpec } from '../rules/addr-spec.js';
import { isEncodedWord } from '../rules/address-tokens.js';
import { commentsAround, commentsIn, createMailbox, nameFromComments } from '../rules/mailbox.js';
import { skipComments } from './bare-addresses.js';

/** An entry that has words but no address. Its value is the words as written. */
export class UnaddressedWords extends HeaderPart {
  constructor(
    readonly pieces: readonly HeaderPart[],
    source: string,
  ) {
    const span = spanOf(pieces);
    super('words', source.slice(span.start, span.end), span);
  }
}

/** Whether the pieces are one plain word, which can be a local part. */
export function isSingleWord(pieces: readonly HeaderPart[]): boolean {
  const [word, second] = withoutComments(pieces);
  return !second && word instanceof Token && isDotAtom(word.value) && !isEncodedWord(word.value);
}

/** The mailbox for words that stand alone: one word is an address without a domain, and more are a name. */
export function readLoneWords(
  pieces: readonly HeaderPart[],
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): AddressPart {
  const span = spanOf(pieces);
  if (isSingleWord(pieces)) {
    const address = readAddrSpec(pieces, tokens, tokens.options.defaultDomain);
    const trailing = pieces.slice(skipComments(pieces, 0));
    return createMailbox(factory, span, address, nameFromComments(trailing), commentsIn(pieces));
  }
  tokens.report(ADDRESS_DEFECTS.missingAddress, span);
  return createMailbox(factory, span, NO_ADDRESS, readPhrase(pieces, factory, tokens), commentsIn(pieces));
}

/** Whether only a comma lies between two entries. In pasted text, a line break is a hard boundary. */
function isCommaBetween(before: HeaderPart, after: HeaderPart, { raw, source, options }: TokenIterator): boolean {
  if (options.pasted && hasLineBreak(raw.slice(before.end, after.start))) return false;
  return source.slice(before.end, after.start).trim() === ',';
}

function continuesInto(words: UnaddressedWords, mailbox: AddressPart, tokens: TokenIterator): boolean {
  // An angle address alone after the words: a stray comma, or a pasted line that wrapped.
  if (tokens.source[mailbox.start] === '<') return !tokens.source.slice(words.end, mailbox.start).includes(';');
  if (mailbox.name === '' || !isCommaBetween(words, mailbox, tokens)) return false;
  // A name that was taken from a comment does not follow the words.
  return !tokens.source.startsWith(mailbox.email, mailbox.start) || mailbox.name.startsWith(mailbox.email);
}

/** Repair: `Reed, Ann <ann@example.com>` is one mailbox. */
function joinToName(
  leading: readonly UnaddressedWords[],
  mailbox: AddressPart,
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): AddressPart {
  const name = new TaggedTextBuilder();
  const addPiece = (piece: TaggedText): void => {
    if (piece.value && name.value) name.add(', ');
    name.append(piece);
  };
  for (const words of leading) {
    tokens.report(ADDRESS_DEFECTS.commaInName, words);
    addPiece(readPhrase(words.pieces, factory, tokens));
  }
  addPiece({ value: mailbox.name, languages: mailbox.languages });
  const comments = commentsAround(
    leading.flatMap((words) => words.pieces),
    mailbox.comments,
    [],
  );
  return createMailbox(factory, spanning(leading[0] ?? mailbox, mailbox), mailbox, name, comments, mailbox.route);
}

/** Joins words without an address to the name that follows them, and makes mailboxes of the rest. */
export function settleUnaddressedWords(
  parts: readonly HeaderPart[],
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): readonly HeaderPart[] {
  if (!parts.some((part) => part instanceof UnaddressedWords)) return parts;
  const settled: HeaderPart[] = [];
  let waiting: UnaddressedWords[] = [];
  const settleAlone = (): void => {
    for (const words of waiting) settled.push(readLoneWords(words.pieces, factory, tokens));
    waiting = [];
  };
  for (const part of parts) {
    const last = waiting.at(-1);
    if (part instanceof UnaddressedWords) {
      if (last && !isCommaBetween(last, part, tokens)) settleAlone();
      waiting.push(part);
    } else if (last && part instanceof AddressPart && continuesInto(last, part, tokens)) {
      settled.push(joinToName(waiting, part, factory, tokens));
      waiting = [];
    } else {
      settleAlone();
      settled.push(part);
    }
  }
  settleAlone();
  return settled;
}
