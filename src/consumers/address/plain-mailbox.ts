import { AddressPart } from '../../parts/address-part.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { QuotedStringPart } from '../../parts/quoted-string-part.js';
import { Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { readPlainPhrase } from '../phrase.js';
import { isComment } from '../words.js';
import { createMailbox, nameFromComments } from './mailbox.js';
import { readPlainAddress } from './plain-address.js';

/**
 * The mailbox, where the parts have a shape that needs no repair: `a@x`, `<a@x>`, `Name <a@x>` or `a@x (Name)`.
 * Trying these first spares nearly all real mail the search for repairs.
 */
export function readPlainMailbox(
  parts: readonly HeaderPart[],
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): HeaderPart[] | null {
  const first = parts[0];
  if (parts.length === 1) {
    if (first instanceof AddressPart) return first.email === '' ? null : [first];
    const address = readPlainAddress(first);
    return address && [createMailbox(factory, first as Token, address)];
  }
  const second = parts.length === 2 ? parts[1] : undefined;
  if (
    second instanceof AddressPart &&
    second.email !== '' &&
    (first instanceof Token || first instanceof QuotedStringPart)
  ) {
    const name = readPlainPhrase(first, factory, tokens);
    return (
      name && [
        createMailbox(factory, { start: first.start, end: second.end }, second, name, second.comments, second.route),
      ]
    );
  }
  if (!first || !isComment(second)) return null;
  const address = readPlainAddress(first);
  return (
    address && [
      createMailbox(factory, { start: first.start, end: second.end }, address, nameFromComments([second]), [
        second.value,
      ]),
    ]
  );
}
