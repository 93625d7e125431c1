// angle-addr = "<" [obs-route] addr-spec ">"   (RFC 5322 sections 3.4 and 4.4)
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { type Span, spanOf } from '../../diagnostics/defect.js';
import { EMPTY_LIST } from '../../diagnostics/empty-list.js';
import { NO_TEXT } from '../../encoding/languages.js';
import type { AddressPart } from '../../parts/address-part.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { isToken } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { chooseDialect } from './choose-dialect.js';
import type { Boundaries } from '../engine/boundaries.js';
import type { Separator } from '../engine/separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { isComment } from '../helpers/words.js';
import { standsBeforeName, staysInsideBrackets } from './repairs/angle-ends.js';
import { findBareAddresses } from './repairs/bare-addresses.js';
import { withoutSingleQuotes } from './repairs/single-quotes.js';
import { NO_ADDRESS, readAddrSpec } from './rules/addr-spec.js';
import { ADDR_SPEC_SEPARATORS, hasAtSign, splitIntoWords } from './rules/address-tokens.js';
import { commentsIn, createMailbox } from './rules/mailbox.js';
import { readPlainAddress } from './rules/plain-mailbox.js';
import { measureRoute, readRoute } from './rules/route.js';

function readAngleAddress(
  words: readonly HeaderPart[],
  span: Span,
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): AddressPart {
  const routeLength = measureRoute(words);
  const route = routeLength > 0 ? readRoute(words.slice(0, routeLength), tokens) : EMPTY_LIST;
  const written = withoutSingleQuotes(words.slice(routeLength), tokens);
  const isEmpty = written.every(isComment);
  if (isEmpty) tokens.report(ADDRESS_DEFECTS.emptyAddress, span);
  const rules = { defaultDomain: tokens.options.defaultDomain, gapBesideDot: chooseDialect(tokens).gapBesideDot };
  const address = isEmpty ? NO_ADDRESS : readAddrSpec(written, tokens, rules);
  return createMailbox(factory, span, address, NO_TEXT, commentsIn(words), route);
}

/**
 * Repair: where the `>` is missing or a second address follows, the first address ends it. Returns its length in
 * words.
 */
function measureFirstAddress(words: readonly HeaderPart[], isClosed: boolean): number {
  if (measureRoute(words) > 0) return words.length;
  const [first, second] = findBareAddresses(words);
  return first && (second || !isClosed) ? first.to : words.length;
}

function isBracketedGroup(parts: readonly HeaderPart[]): boolean {
  return isToken(parts.at(-2), ':') && isToken(parts.at(-1), ';') && !hasAtSign(parts);
}

/** Repair: some mailers write `<Undisclosed-Recipient:;>`, which is an empty group and not an address. */
function unwrapEmptyGroup(
  parts: readonly HeaderPart[],
  bracket: Span,
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): HeaderPart[] {
  tokens.report(TEXT_DEFECTS.unexpectedText, bracket);
  const fields = { name: '', mailboxes: EMPTY_LIST, comments: EMPTY_LIST, languages: EMPTY_LIST };
  return [...parts.slice(0, -2), factory.newAddressGroupPart(fields, spanOf(parts.slice(-2)))];
}

/** Reads an address in angle brackets into one AddressPart without a name. */
export class AddressEmailConsumer extends TextRunConsumer {
  /** The brackets, and the punctuation of a route. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/</, />/, /,/, /;/, /:/, ...ADDR_SPEC_SEPARATORS];
  }

  /** Starts at `<`. */
  protected override isStartToken(token: string, tokens?: TokenIterator): boolean {
    // A subclass may pass on the token alone.
    return token === '<' && !(tokens && chooseDialect(tokens).isText(tokens));
  }

  /** Ends at `>`; or, where that is missing, at the next `<` or list separator. */
  protected override isEndToken(token: string, tokens: TokenIterator, parts: readonly HeaderPart[]): boolean {
    return token === '>' || token === '<' || ((token === ',' || token === ';') && !staysInsideBrackets(parts, tokens));
  }

  /** Only these tokens can start or end it. */
  protected override getBoundaries(): Boundaries {
    return { start: '<', end: '><,;' };
  }

  /** Makes the mailbox. What turns out to lie outside it goes to the parent as it is. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const { partFactory } = this;
    const start = tokens.consumerStart;
    const isClosed = tokens.current === '>' || tokens.depth === 0;
    if (isClosed && parts.length === 1) {
      const plain = readPlainAddress(parts[0]);
      if (plain) return [createMailbox(partFactory, { start, end: tokens.end }, plain)];
    }

    const bracket = { start, end: start + 1 };
    const isReopened = tokens.current === '<' && tokens.depth > 0;
    // The parent would step over the second "<", unless it gets it back.
    if (isReopened) tokens.resumeAt(tokens.start);
    if (isReopened && parts.length === 0) {
      tokens.report(TEXT_DEFECTS.extraBracket, bracket);
      return EMPTY_LIST;
    }
    if (!isClosed) tokens.report(TEXT_DEFECTS.unclosedBracket, bracket);
    if (!isClosed && !hasAtSign(parts)) {
      // Repair: no address follows the bracket. Before a name it is dropped. Inside a name, as in "Ann <3", it is text.
      const isStray = !parts.every(isComment) && standsBeforeName(tokens.source, start);
      return isStray ? parts : [partFactory.newToken('<', bracket), ...parts];
    }

    if (isBracketedGroup(parts)) return unwrapEmptyGroup(parts, bracket, partFactory, tokens);

    const all = splitIntoWords(parts);
    const words = all.slice(0, measureFirstAddress(all, isClosed));
    const rest = all.slice(words.length);
    const end = isClosed && rest.length === 0 ? tokens.end : spanOf(words).end;
    return [readAngleAddress(words, { start, end }, partFactory, tokens), ...rest];
  }
}
