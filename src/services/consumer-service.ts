import { AbstractConsumer } from '../consumers/abstract-consumer.js';
import { AuthenticationResultsConsumer } from '../consumers/authentication/authentication-results-consumer.js';
import { DateConsumer } from '../consumers/date/date-consumer.js';
import { GenericConsumer } from '../consumers/generic-consumer.js';
import { IdListConsumer } from '../consumers/list/id-list-consumer.js';
import { KeywordsConsumer } from '../consumers/list/keywords-consumer.js';
import { ListIdConsumer } from '../consumers/list/list-id-consumer.js';
import { UrlListConsumer } from '../consumers/list/url-list-consumer.js';
import { ParameterConsumer } from '../consumers/parameter/parameter-consumer.js';
import { TagListConsumer } from '../consumers/parameter/tag-list-consumer.js';
import { ReceivedConsumer } from '../consumers/received/received-consumer.js';
import { UnstructuredConsumer } from '../consumers/unstructured-consumer.js';
import { assertObject, wrongType } from '../diagnostics/errors.js';
import { HeaderPartFactory } from '../parts/header-part-factory.js';
import { MimeLiteralPartFactory } from '../parts/mime-literal-part-factory.js';
import { ADDRESS_CLASSES, type ConsumerClass, wireAddressTree } from './address-tree.js';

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
  ...ADDRESS_CLASSES,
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

function checkReplacements(replacements: unknown): Partial<Record<ConsumerName, ConsumerClass>> {
  assertObject('consumers', replacements, Object.keys(BUILT_IN_CLASSES));
  const given = Object.entries(replacements as Record<string, unknown>).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const isClass = typeof value === 'function' && value.prototype instanceof AbstractConsumer;
    if (!isClass) throw wrongType(`consumers.${name}`, 'a class that extends AbstractConsumer', value);
  }
  return Object.fromEntries(given);
}

/** Builds one instance of each consumer, wires them into trees and shares them. */
export class ConsumerService {
  /** The factory that all its consumers use. */
  readonly partFactory: HeaderPartFactory;
  readonly #consumers: Readonly<Record<ConsumerName, AbstractConsumer>>;

  constructor(config: ConsumerServiceConfig = {}) {
    assertObject('config', config, ['consumers', 'partFactory']);
    const { consumers = {}, partFactory: factory = new MimeLiteralPartFactory() } = config;
    if (!(factory instanceof HeaderPartFactory)) throw wrongType('partFactory', 'a HeaderPartFactory', factory);
    const classes = { ...BUILT_IN_CLASSES, ...checkReplacements(consumers) };
    const addressTree = wireAddressTree(classes, factory);
    const { comment, quotedString } = addressTree;
    this.partFactory = factory;
    this.#consumers = {
      ...addressTree,
      unstructured: new classes.unstructured(factory, []),
      generic: new classes.generic(factory, [comment, quotedString]),
      parameter: new classes.parameter(factory, [quotedString, comment]),
      tagList: new classes.tagList(factory, []),
      date: new classes.date(factory, [comment]),
      idList: new classes.idList(factory, [comment, quotedString]),
      urlList: new classes.urlList(factory, [comment]),
      listId: new classes.listId(factory, [comment, quotedString]),
      keywords: new classes.keywords(factory, [comment, quotedString]),
      received: new classes.received(factory, [comment, quotedString]),
      authenticationResults: new classes.authenticationResults(factory, [comment, quotedString]),
    };
  }

  /** The shared instance of a consumer. */
  get(name: ConsumerName): AbstractConsumer {
    if (Object.hasOwn(this.#consumers, name)) return this.#consumers[name];
    throw new RangeError(`name must be one of ${Object.keys(this.#consumers).join(', ')}, not ${JSON.stringify(name)}`);
  }
}
