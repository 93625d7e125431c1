// The classic classes report text as it was written. The address tree has already found each mailbox.
// This file splits a mailbox's source into its name, comments and local part.
import { ADDR_SPEC_SEPARATORS } from '../consumers/address/rules/address-tokens.js';
import { CommentConsumer } from '../consumers/comment-consumer.js';
import type { Separator } from '../consumers/engine/separators.js';
import { QuotedStringConsumer } from '../consumers/quoted-string-consumer.js';
import { TextRunConsumer } from '../consumers/text-run-consumer.js';
import { isApart, isComment, withoutComments } from '../consumers/helpers/words.js';
import { lazy } from '../diagnostics/lazy.js';
import { unfold } from '../encoding/white-space.js';
import type { AddressGroupPart } from '../parts/address-group-part.js';
import type { AddressPart } from '../parts/address-part.js';
import { HeaderPartFactory } from '../parts/header-part-factory.js';
import type { HeaderPart } from '../parts/header-part.js';
import { isToken } from '../parts/token.js';

/** A mailbox as it was written, with nothing decoded. */
export interface Spelling {
  readonly personal: string;
  readonly comments: string[];
  readonly localPart: string;
  /** The text outside quotes and comments. */
  readonly unquoted: string;
}

class SpellingConsumer extends TextRunConsumer {
  protected override getTokenSeparators(): readonly Separator[] {
    return [/[<:@]/, />/, ...ADDR_SPEC_SEPARATORS];
  }

  protected override processParts(parts: readonly HeaderPart[]): readonly HeaderPart[] {
    return parts;
  }
}

const getConsumer = /* @__PURE__ */ lazy((): SpellingConsumer => {
  const factory = new HeaderPartFactory();
  const comment = new CommentConsumer(factory);
  return new SpellingConsumer(factory, [comment.addSubConsumer(comment), new QuotedStringConsumer(factory)]);
});

/** The source of the words, with one space for what lay between two of them. */
function spell(words: readonly HeaderPart[], source: string, gap: string): string {
  const spellWord = (word: HeaderPart, index: number): string =>
    (isApart(words[index - 1] ?? word, word) ? gap : '') + unfold(source.slice(word.start, word.end));
  return words.map(spellWord).join('');
}

/** How a mailbox of the header `raw` was written. */
export function findSpelling(
  mailbox: Pick<AddressPart, 'start' | 'end' | 'route' | 'localPart'>,
  raw: string,
): Spelling {
  const source = raw.slice(mailbox.start, mailbox.end);
  const { parts } = getConsumer().parse(source);
  const words = withoutComments(parts);
  const bracket = words.findLastIndex((word) => isToken(word, '<'));
  const start =
    Math.max(bracket, mailbox.route.length > 0 ? words.findLastIndex((word) => isToken(word, ':')) : -1) + 1;
  const address = words.slice(start).filter((word) => !isToken(word, '>'));
  const at = address.findLastIndex((word) => isToken(word, '@'));
  const local = at < 0 ? address : address.slice(0, at);
  return {
    personal: spell(words.slice(0, Math.max(bracket, 0)), source, ' '),
    comments: parts.filter(isComment).map(({ start, end }) => unfold(source.slice(start + 1, end - 1))),
    localPart: local.some((word) => word.kind === 'quoted-string') ? spell(local, source, '') : mailbox.localPart,
    unquoted: words.filter((word) => word.kind === 'token').join(''),
  };
}

/** How the name of a group of the header `raw` was written. */
export function spellGroupName({ start, end, mailboxes }: AddressGroupPart, raw: string): string {
  const source = raw.slice(start, mailboxes[0]?.start ?? end);
  const words = withoutComments(getConsumer().parse(source).parts);
  const colon = words.findIndex((word) => isToken(word, ':'));
  return spell(words.slice(0, colon), source, ' ');
}
