import { AbstractConsumer } from '../consumers/abstract-consumer.js';
import { AddressBaseConsumer } from '../consumers/address/address-base-consumer.js';
import { AddressConsumer } from '../consumers/address/address-consumer.js';
import { AddressEmailConsumer } from '../consumers/address/address-email-consumer.js';
import { AddressGroupConsumer } from '../consumers/address/address-group-consumer.js';
import { AuthenticationResultsConsumer } from '../consumers/authentication/authentication-results-consumer.js';
import { CommentConsumer } from '../consumers/comment-consumer.js';
import { DateConsumer } from '../consumers/date/date-consumer.js';
import { GenericConsumer } from '../consumers/generic-consumer.js';
import { IdListConsumer } from '../consumers/list/id-list-consumer.js';
import { KeywordsConsumer } from '../consumers/list/keywords-consumer.js';
import { ListIdConsumer } from '../consumers/list/list-id-consumer.js';
import { UrlListConsumer } from '../consumers/list/url-list-consumer.js';
import { ParameterConsumer } from '../consumers/parameter/parameter-consumer.js';
import { TagListConsumer } from '../consumers/parameter/tag-list-consumer.js';
import { QuotedStringConsumer } from '../consumers/quoted-string-consumer.js';
import { ReceivedConsumer } from '../consumers/received/received-consumer.js';
import { UnstructuredConsumer } from '../consumers/unstructured-consumer.js';
import { assertObject, wrongType } from '../diagnostics/errors.js';
import { HeaderPartFactory } from '../parts/header-part-factory.js';
import { MimeLiteralPartFactory } from '../parts/mime-literal-part-factory.js';
import { type BuildConsumer, type ConsumerClass, wireAddressTree } from './address-tree.js';

/** The name of a built-in consumer: its class name without `Consumer`, in camel case. */
export type ConsumerName =
  | 'comment'
  | 'quotedString'
  | 'addressBase'
  | 'address'
  | 'addressEmail'
  | 'addressGroup'
  | 'unstructured'
  | 'generic'
  | 'parameter'
  | 'tagList'
  | 'date'
  | 'idList'
  | 'urlList'
  | 'listId'
  | 'keywords'
  | 'received'
  | 'authenticationResults';

/** What a ConsumerService uses in place of the built-in pieces. */
export interface ConsumerServiceConfig {
  /** The class to build for each consumer that you replace. It gets the sub-consumers of the built-in one. */
  readonly consumers?: Readonly<Partial<Record<ConsumerName, ConsumerClass>>> | undefined;
  /** The factory that all consumers use. Default: a MimeLiteralPartFactory. */
  readonly partFactory?: HeaderPartFactory | undefined;
}

const BUILT_IN_CLASSES: Readonly<Record<ConsumerName, ConsumerClass>> = {
  comment: CommentConsumer,
  quotedString: QuotedStringConsumer,
  addressBase: AddressBaseConsumer,
  address: AddressConsumer,
  addressEmail: AddressEmailConsumer,
  addressGroup: AddressGroupConsumer,
  unstructured: UnstructuredConsumer,
  generic: GenericConsumer,
  parameter: ParameterConsumer,
  tagList: TagListConsumer,
  date: DateConsumer,
  idList: IdListConsumer,
  urlList: UrlListConsumer,
  listId: ListIdConsumer,
  keywords: KeywordsConsumer,
  received: ReceivedConsumer,
  authenticationResults: AuthenticationResultsConsumer,
};

const NAMES = /* @__PURE__ */ Object.keys(BUILT_IN_CLASSES) as ConsumerName[];

function checkReplacements(replacements: unknown): Partial<Record<ConsumerName, ConsumerClass>> {
  assertObject('consumers', replacements, NAMES);
  const given = Object.entries(replacements as Record<string, unknown>).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const isClass = typeof value === 'function' && value.prototype instanceof AbstractConsumer;
    if (!isClass) throw wrongType(`consumers.${name}`, 'a class that extends AbstractConsumer', value);
  }
  return Object.fromEntries(given);
}

function wireOtherGrammars(build: BuildConsumer, comment: AbstractConsumer, quotedString: AbstractConsumer): void {
  build(UnstructuredConsumer, []);
  build(GenericConsumer, [comment, quotedString]);
  build(ParameterConsumer, [quotedString, comment]);
  build(TagListConsumer, []);
  build(DateConsumer, [comment]);
  build(IdListConsumer, [comment, quotedString]);
  build(UrlListConsumer, [comment]);
  build(ListIdConsumer, [comment, quotedString]);
  build(KeywordsConsumer, [comment, quotedString]);
  build(ReceivedConsumer, [comment, quotedString]);
  build(AuthenticationResultsConsumer, [comment, quotedString]);
}

/** Builds one instance of each consumer, wires them into trees and shares them. */
export class ConsumerService {
  /** The factory that all its consumers use. */
  readonly partFactory: HeaderPartFactory;
  readonly #consumers = new Map<ConsumerName, AbstractConsumer>();

  constructor(config: ConsumerServiceConfig = {}) {
    assertObject('config', config, ['consumers', 'partFactory']);
    const { consumers = {}, partFactory: factory = new MimeLiteralPartFactory() } = config;
    if (!(factory instanceof HeaderPartFactory)) throw wrongType('partFactory', 'a HeaderPartFactory', factory);
    const replacements = checkReplacements(consumers);
    const build: BuildConsumer = (builtIn, subConsumers) => {
      const name = NAMES.find((candidate) => BUILT_IN_CLASSES[candidate] === builtIn) as ConsumerName;
      const consumer = new (replacements[name] ?? builtIn)(factory, subConsumers);
      this.#consumers.set(name, consumer);
      return consumer;
    };
    this.partFactory = factory;
    wireAddressTree(build);
    wireOtherGrammars(build, this.#getBuilt('comment'), this.#getBuilt('quotedString'));
  }

  /** The shared instance of a consumer. */
  get(name: ConsumerName): AbstractConsumer {
    return this.#getBuilt(name);
  }

  // Apart from `get`, which a subclass may override and the constructor must not call.
  #getBuilt(name: ConsumerName): AbstractConsumer {
    const consumer = this.#consumers.get(name);
    if (consumer) return consumer;
    throw new RangeError(`name must be one of ${NAMES.join(', ')}, not ${JSON.stringify(name)}`);
  }
}
