import type { ConsumerClass } from '../../consumers/address/address-tree.js';
import { type ConsumerName, ConsumerService } from '../../services/consumer-service.js';

// prettier-ignore
const NAMES: readonly ConsumerName[] = [
  'comment', 'quotedString', 'addressBase', 'address', 'addressEmail', 'addressGroup', 'unstructured', 'generic',
  'parameter', 'tagList', 'date', 'idList', 'urlList', 'listId', 'keywords', 'received', 'authenticationResults',
];

/** A service like this one, with the user's replacements and one more. */
export function withConsumer(service: ConsumerService, name: ConsumerName, Consumer: ConsumerClass): ConsumerService {
  const classes = Object.fromEntries(NAMES.map((kept) => [kept, service.get(kept).constructor]));
  return new ConsumerService({ partFactory: service.partFactory, consumers: { ...classes, [name]: Consumer } });
}
