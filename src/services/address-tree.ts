// Apart from ConsumerService, so that a bundle with only parseAddressList leaves the other grammars out.
import type { AbstractConsumer } from '../consumers/abstract-consumer.js';
import { AddressBaseConsumer } from '../consumers/address/address-base-consumer.js';
import { AddressConsumer } from '../consumers/address/address-consumer.js';
import { AddressEmailConsumer } from '../consumers/address/address-email-consumer.js';
import { AddressGroupConsumer } from '../consumers/address/address-group-consumer.js';
import { CommentConsumer } from '../consumers/comment-consumer.js';
import { QuotedStringConsumer } from '../consumers/quoted-string-consumer.js';
import type { HeaderPartFactory } from '../parts/header-part-factory.js';

/** A class that can stand in for a built-in consumer. */
export type ConsumerClass = new (
  partFactory: HeaderPartFactory,
  subConsumers: readonly AbstractConsumer[],
) => AbstractConsumer;

/** Makes the instance that stands for a built-in class. */
export type BuildConsumer = (builtIn: ConsumerClass, subConsumers: readonly AbstractConsumer[]) => AbstractConsumer;

/** Builds one instance of each class, closes the two loops, and returns the root. */
export function wireAddressTree(build: BuildConsumer): AbstractConsumer {
  const comment = build(CommentConsumer, []);
  comment.addSubConsumer(comment);
  const quotedString = build(QuotedStringConsumer, []);
  const email = build(AddressEmailConsumer, [comment, quotedString]);
  const group = build(AddressGroupConsumer, []);
  const address = build(AddressConsumer, [email, quotedString, comment, group]);
  group.addSubConsumer(address);
  return build(AddressBaseConsumer, [address]);
}
