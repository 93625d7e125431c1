// Apart from ConsumerService, so that a bundle with only parseAddressList leaves the other grammars out.
import { lazy } from '../../diagnostics/lazy.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import { MimeLiteralPartFactory } from '../../parts/mime-literal-part-factory.js';
import type { AbstractConsumer } from '../abstract-consumer.js';
import { CommentConsumer } from '../comment-consumer.js';
import { QuotedStringConsumer } from '../quoted-string-consumer.js';
import { AddressBaseConsumer } from './address-base-consumer.js';
import { AddressConsumer } from './address-consumer.js';
import { AddressEmailConsumer } from './address-email-consumer.js';
import { AddressGroupConsumer } from './address-group-consumer.js';

/** A class that can stand in for a built-in consumer. */
export type ConsumerClass = new (
  partFactory: HeaderPartFactory,
  subConsumers: readonly AbstractConsumer[],
) => AbstractConsumer;

/** Makes the instance for a consumer's name: one of the built-in class, or of the user's replacement. */
export type BuildConsumer<Name> = (
  name: Name,
  builtIn: ConsumerClass,
  subConsumers: readonly AbstractConsumer[],
) => AbstractConsumer;

/** The consumers that read addresses. */
export type AddressConsumerName =
  'comment' | 'quotedString' | 'addressBase' | 'address' | 'addressEmail' | 'addressGroup';

/** Builds one instance of each class, closes the two loops, and returns the root and the two that other trees share. */
export function wireAddressTree(
  build: BuildConsumer<AddressConsumerName>,
): Record<'root' | 'comment' | 'quotedString', AbstractConsumer> {
  const comment = build('comment', CommentConsumer, []);
  comment.addSubConsumer(comment);
  const quotedString = build('quotedString', QuotedStringConsumer, []);
  const email = build('addressEmail', AddressEmailConsumer, [comment, quotedString]);
  const group = build('addressGroup', AddressGroupConsumer, []);
  const address = build('address', AddressConsumer, [email, quotedString, comment, group]);
  group.addSubConsumer(address);
  return { root: build('addressBase', AddressBaseConsumer, [address]), comment, quotedString };
}

/** The root of the address tree in which nothing is replaced. */
export const getStockAddressTree = /* @__PURE__ */ lazy(
  () => wireAddressTree((_, Consumer, subConsumers) => new Consumer(new MimeLiteralPartFactory(), subConsumers)).root,
);
