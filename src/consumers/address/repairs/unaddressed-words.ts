// Repairs for entries that have words but no address. They run on the whole list, because such words may belong to the
// next entry.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { spanning, spanOf } from '../../../diagnostics/defect.js';
import { type TaggedText, TaggedTextBuilder } from '../../../encoding/languages.js';
import { isDotAtom } from '../../../encoding/syntax.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPartFactory } from '../../../parts/header-part-factory.js';
import { HeaderPart } from '../../../parts/header-part.js';
import { Token } from '../../../parts/token.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { readPhrase } from '../../helpers/phrase.js';
import { withoutComments } from '../../helpers/words.js';
import { NO_ADDRESS, readAddrSpec } from '../rules/addr-spec.js';
import { isEncodedWord } from '../rules/address-tokens.js';
import type { Dialect } from '../rules/dialect.js';
import { commentsAround, commentsIn, createMailbox, nameFromComments } from '../rules/mailbox.js';
import { skipComments } from './bare-addresses.js';

/** An entry that has words but no address. Its value is the words as written. */
export class UnaddressedWords extends HeaderPart {
  constructor(
    readonly words: readonly HeaderPart[],
    source: string,
  ) {
    const span = spanOf(words);
    super('words', source.slice(span.start, span.end), span);
  }
}

/** Whether the words are one plain word, which can be a local part. */
export function isSingleWord(words: readonly HeaderPart[]): boolean {
  const [word, second] = withoutComments(words);
  return !second && word instanceof Token && isDotAtom(word.value) && !isEncodedWord(word.value);
}

/** The mailbox for words that stand alone: one word is an address without a domain, and more are a name. */
export function readLoneWords(
  words: readonly HeaderPart[],
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): AddressPart {
  const span = spanOf(words);
  if (isSingleWord(words)) {
    const address = readAddrSpec(words, tokens, tokens.options);
    const trailing = words.slice(skipComments(words, 0));
    return createMailbox(factory, span, address, nameFromComments(trailing), commentsIn(words));
  }
  tokens.report(ADDRESS_DEFECTS.missingAddress, span);
  return createMailbox(factory, span, NO_ADDRESS, readPhrase(words, factory, tokens), commentsIn(words));
}

/** Whether two entries are in one row, with only a comma between them. */
function isCommaBetween(before: HeaderPart, after: HeaderPart, dialect: Dialect, tokens: TokenIterator): boolean {
  return !dialect.isRowBreak(before, after, tokens) && tokens.source.slice(before.end, after.start).trim() === ',';
}

function continuesInto(
  entry: UnaddressedWords,
  mailbox: AddressPart,
  dialect: Dialect,
  tokens: TokenIterator,
): boolean {
  // An angle address alone after the words: a stray comma, or a line that wrapped. A new item has a mark such as a bullet.
  if (tokens.source[mailbox.start] === '<')
    return dialect.isRowBreak(entry, mailbox, tokens)
      ? /^[\s,>]*$/.test(tokens.raw.slice(entry.end, mailbox.start))
      : !tokens.source.slice(entry.end, mailbox.start).includes(';');
  if (mailbox.name === '' || !isCommaBetween(entry, mailbox, dialect, tokens)) return false;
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
  const addToName = (text: TaggedText): void => {
    if (text.value && name.value) name.add(', ');
    name.append(text);
  };
  for (const entry of leading) {
    tokens.report(ADDRESS_DEFECTS.commaInName, entry);
    addToName(readPhrase(entry.words, factory, tokens));
  }
  addToName({ value: mailbox.name, languages: mailbox.languages });
  const comments = commentsAround(
    leading.flatMap((entry) => entry.words),
    mailbox.comments,
    [],
  );
  return createMailbox(factory, spanning(leading[0] ?? mailbox, mailbox), mailbox, name, comments, mailbox.route);
}

/** Joins words without an address to the name that follows them, and makes mailboxes of the rest. */
export function settleUnaddressedWords(
  parts: readonly HeaderPart[],
  dialect: Dialect,
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): readonly HeaderPart[] {
  if (!parts.some((part) => part instanceof UnaddressedWords)) return parts;
  const settled: HeaderPart[] = [];
  let waiting: UnaddressedWords[] = [];
  const settleAlone = (): void => {
    for (const entry of waiting) settled.push(readLoneWords(entry.words, factory, tokens));
    waiting = [];
  };
  for (const part of parts) {
    const last = waiting.at(-1);
    if (part instanceof UnaddressedWords) {
      if (last && !isCommaBetween(last, part, dialect, tokens)) settleAlone();
      waiting.push(part);
    } else if (last && part instanceof AddressPart && continuesInto(last, part, dialect, tokens)) {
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
