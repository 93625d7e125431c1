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

/** The built-in consumers of the address tree. */
export const ADDRESS_CLASSES = {
  comment: CommentConsumer,
  quotedString: QuotedStringConsumer,
  addressBase: AddressBaseConsumer,
  address: AddressConsumer,
  addressEmail: AddressEmailConsumer,
  addressGroup: AddressGroupConsumer,
};

type AddressTree<Node> = Record<keyof typeof ADDRESS_CLASSES, Node>;

/** Builds one instance of each class, and closes the two loops. */
export function wireAddressTree(
  classes: AddressTree<ConsumerClass>,
  factory: HeaderPartFactory,
): AddressTree<AbstractConsumer> {
  const comment = new classes.comment(factory, []);
  comment.addSubConsumer(comment);
  const quotedString = new classes.quotedString(factory, []);
  const addressEmail = new classes.addressEmail(factory, [comment, quotedString]);
  const addressGroup = new classes.addressGroup(factory, []);
  const address = new classes.address(factory, [addressEmail, quotedString, comment, addressGroup]);
  addressGroup.addSubConsumer(address);
  return {
    comment,
    quotedString,
    addressBase: new classes.addressBase(factory, [address]),
    address,
    addressEmail,
    addressGroup,
  };
}
