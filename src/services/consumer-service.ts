import { AbstractConsumer } from '../consumers/abstract-consumer.js';
import { type BuildConsumer, type ConsumerClass, wireAddressTree } from '../consumers/address/address-tree.js';
import { AuthenticationResultsConsumer } from '../consumers/authentication/authentication-results-consumer.js';
import { DateConsumer } from '../consumers/date/date-consumer.js';
import { GenericConsumer } from '../consumers/generic-consumer.js';
import { IdListConsumer } from '../consumers/list/id-list-consumer.js';
import { KeywordsConsumer } from '../consumers/list/keywords-consumer.js';
import { ListIdConsumer } from '../consumers/list/list-id-consumer.js';
import { UrlListConsumer } from '../consumers/list/url-list-consumer.js';
import { ParameterConsumer } from '../consumers/parameter/parameter-consumer.js';
import { TagListConsumer } from '../consumers/parameter/tag-list-consumer.js';
import { linkDateConsumer, ReceivedConsumer } from '../consumers/received/received-consumer.js';
import { UnstructuredConsumer } from '../consumers/unstructured-consumer.js';
import { assertObject, wrongType } from '../diagnostics/errors.js';
import { HeaderPartFactory } from '../parts/header-part-factory.js';
import { MimeLiteralPartFactory } from '../parts/mime-literal-part-factory.js';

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

/** What a ConsumerService uses in place of the built-in consumers and part factory. */
export interface ConsumerServiceConfig {
  /** The class to build for each consumer that you replace. It gets the sub-consumers of the built-in one. */
  readonly consumers?: Readonly<Partial<Record<ConsumerName, ConsumerClass>>> | undefined;
  /** The factory that all consumers use. Default: a MimeLiteralPartFactory. */
  readonly partFactory?: HeaderPartFactory | undefined;
}

function checkReplacements(replacements: unknown): Partial<Record<ConsumerName, ConsumerClass>> {
  assertObject('consumers', replacements);
  const given = Object.entries(replacements as Record<string, unknown>).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const isClass = typeof value === 'function' && value.prototype instanceof AbstractConsumer;
    if (!isClass) throw wrongType(`consumers.${name}`, 'a class that extends AbstractConsumer', value);
  }
  return Object.fromEntries(given);
}

function wireConsumers(build: BuildConsumer<ConsumerName>): void {
  const { comment, quotedString } = wireAddressTree(build);
  build('unstructured', UnstructuredConsumer, []);
  build('generic', GenericConsumer, [comment, quotedString]);
  build('parameter', ParameterConsumer, [quotedString, comment]);
  build('tagList', TagListConsumer, []);
  const date = build('date', DateConsumer, [comment]);
  build('idList', IdListConsumer, [comment, quotedString]);
  build('urlList', UrlListConsumer, [comment]);
  build('listId', ListIdConsumer, [comment, quotedString]);
  build('keywords', KeywordsConsumer, [comment, quotedString]);
  linkDateConsumer(build('received', ReceivedConsumer, [comment, quotedString]), date);
  build('authenticationResults', AuthenticationResultsConsumer, [comment, quotedString]);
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
    this.partFactory = factory;
    wireConsumers((name, builtIn, subConsumers) => {
      const consumer = new (replacements[name] ?? builtIn)(factory, subConsumers);
      this.#consumers.set(name, consumer);
      return consumer;
    });
    assertObject('consumers', consumers, [...this.#consumers.keys()]);
    Object.defineProperty(this, 'get', { value: this.get.bind(this), writable: true, configurable: true });
  }

  /** Gives the service's one instance of a built-in consumer. You may destructure this method. */
  get(name: ConsumerName): AbstractConsumer {
    const consumer = this.#consumers.get(name);
    if (consumer) return consumer;
    throw new RangeError(`name must be one of ${[...this.#consumers.keys()].join(', ')}, not ${JSON.stringify(name)}`);
  }
}
