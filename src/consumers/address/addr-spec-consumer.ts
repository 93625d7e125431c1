// addr-spec = local-part "@" domain   (RFC 5322 section 3.4.1)
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { spanOf } from '../../diagnostics/defect.js';
import { lazy } from '../../diagnostics/lazy.js';
import { NO_TEXT } from '../../encoding/languages.js';
import { AddressPart } from '../../parts/address-part.js';
import { HeaderPartFactory } from '../../parts/header-part-factory.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { ParseOptions } from '../../tokens/options.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { ParsedValue } from '../abstract-consumer.js';
import { CommentConsumer } from '../comment-consumer.js';
import type { Separator } from '../engine/separators.js';
import { QuotedStringConsumer } from '../quoted-string-consumer.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { isComment } from '../helpers/words.js';
import { readAddrSpec } from './rules/addr-spec.js';
import { ADDR_SPEC_SEPARATORS, splitAddrSpec } from './rules/address-tokens.js';
import { commentsIn, createMailbox } from './rules/mailbox.js';
import { readPlainAddress } from './rules/plain-mailbox.js';

/** Reads a whole value as one address, with no name and no list around it. */
export class AddrSpecConsumer extends TextRunConsumer {
  protected override getTokenSeparators(): readonly Separator[] {
    return ADDR_SPEC_SEPARATORS;
  }

  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    if (parts.every(isComment)) {
      tokens.report(ADDRESS_DEFECTS.missingAddress, { start: 0, end: tokens.end });
      return [];
    }
    const address =
      (parts.length === 1 ? readPlainAddress(parts[0]) : null) ?? readAddrSpec(splitAddrSpec(parts), tokens);
    return [createMailbox(this.partFactory, spanOf(parts), address, NO_TEXT, commentsIn(parts))];
  }
}

function createConsumer(): AddrSpecConsumer {
  // Nothing in an address is decoded.
  const factory = new HeaderPartFactory();
  const comment = new CommentConsumer(factory);
  return new AddrSpecConsumer(factory, [comment.addSubConsumer(comment), new QuotedStringConsumer(factory)]);
}

const getConsumer = /* @__PURE__ */ lazy(createConsumer);

/** Reads text that should be one addr-spec. */
export function parseAddrSpec(
  text: string,
  options?: ParseOptions,
  consumer: AddrSpecConsumer = getConsumer(),
): Pick<ParsedValue, 'defects'> & { address: AddressPart | undefined } {
  const { parts, defects } = consumer.parse(text, options);
  return { address: parts.find((part) => part instanceof AddressPart), defects };
}
