// references     = 1*msg-id   (RFC 5322 sections 3.6.4 and 4.5.4)
// obs-references = *(phrase / msg-id)
// msg-id         = [CFWS] "<" id-left "@" id-right ">" [CFWS]
import { ID_DEFECTS } from '../../diagnostics/catalog/id.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { isInvalid, spanOf } from '../../diagnostics/defect.js';
import { isDomain, isDotAtom } from '../../encoding/syntax.js';
import { HeaderPartFactory } from '../../parts/header-part-factory.js';
import { HeaderPart } from '../../parts/header-part.js';
import { isToken, Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { AbstractConsumer } from '../abstract-consumer.js';
import { AddrSpecConsumer, parseAddrSpec } from '../address/addr-spec-consumer.js';
import { isPlainAddress } from '../address/rules/plain-mailbox.js';
import { CommentConsumer } from '../comment-consumer.js';
import { QuotedStringConsumer } from '../quoted-string-consumer.js';
import { BracketListConsumer, isBracketedItem, itemText, listWords } from './bracket-list-consumer.js';

// The obsolete form is an addr-spec, with its white space, comments and quotes.
const MAY_BE_OBSOLETE = /^<[^@]+@[^]+[^@]$/;
const OBSOLETE_SYNTAX = /[ \t\r\n()"]/;

function readObsoleteId(part: HeaderPart, tokens: TokenIterator, addrSpec?: AddrSpecConsumer): string | null {
  if (!OBSOLETE_SYNTAX.test(part.value) || !MAY_BE_OBSOLETE.test(part.value)) return null;
  const options = { maxDepth: tokens.options.maxDepth, maxLength: Infinity };
  const { address, defects } = parseAddrSpec(part.value.slice(1, -1), options, addrSpec);
  if (!address || defects.some(isInvalid)) return null;
  tokens.report(ID_DEFECTS.obsoleteId, part);
  return address.email;
}

function readId(part: HeaderPart, tokens: TokenIterator, addrSpec?: AddrSpecConsumer): string {
  if (!isBracketedItem(part)) tokens.report(TEXT_DEFECTS.missingBrackets, part);
  // Nearly all ids have the form of a plain address.
  else if (isPlainAddress(part.value.slice(1, -1))) return part.value.slice(1, -1);
  const obsolete = readObsoleteId(part, tokens, addrSpec);
  if (obsolete !== null) return obsolete;
  const id = itemText(part);
  const at = id.indexOf('@');
  const isWellFormed =
    at > 0 && id.length >= part.value.length - 2 && isDotAtom(id.slice(0, at)) && isDomain(id.slice(at + 1));
  if (!isWellFormed) tokens.report(ID_DEFECTS.malformedId, part);
  return id;
}

/**
 * Whether the bare words are ids that lack their brackets, rather than prose such as "ann@example.com's message of
 * Monday".
 */
function areAllIds(words: readonly HeaderPart[]): boolean {
  return words.every(
    (word) => word instanceof Token && (words.length === 1 || isBracketedItem(word) || word.value.includes('@')),
  );
}

const isStock = ({ constructor }: AbstractConsumer): boolean =>
  constructor === CommentConsumer || constructor === QuotedStringConsumer;

/** Reads message ids into parts of kind `id`, without their brackets. */
export class IdListConsumer extends BracketListConsumer {
  /** Reads the inside of an obsolete id with the user's consumers for comments and quotes, if there are any. */
  readonly #addrSpec: AddrSpecConsumer | undefined;

  constructor(partFactory: HeaderPartFactory, subConsumers: readonly AbstractConsumer[] = []) {
    super(partFactory, subConsumers);
    if (!subConsumers.every(isStock)) this.#addrSpec = new AddrSpecConsumer(new HeaderPartFactory(), subConsumers);
  }

  /** Picks the ids out from among any words. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const words = listWords(parts, tokens);
    const takesBareWords = areAllIds(words);
    const ids: HeaderPart[] = [];
    const others: HeaderPart[] = [];
    for (const word of words) {
      if (isBracketedItem(word) || takesBareWords) {
        const id = readId(word, tokens, this.#addrSpec);
        reportDeceptiveText(id, word, tokens);
        if (id !== '') ids.push(new HeaderPart('id', id, word));
      } else others.push(word);
    }
    const comma = parts.find((part) => isToken(part, ','));
    if (others.length > 0) tokens.report(ID_DEFECTS.wordsAmongIds, spanOf(others));
    else if (comma) tokens.report(TEXT_DEFECTS.unexpectedText, comma);
    if (ids.length === 0) tokens.report(ID_DEFECTS.missingId, { start: 0, end: tokens.end });
    return ids;
  }
}
