import { type ConsumerName, ConsumerService } from '../../services/consumer-service.js';
import { readPlainAddresses } from './plain-addresses.js';
import type { Shortcut } from './shortcut.js';

// The consumers that a value reaches only if it holds their start character.
const START_CHARACTERS = { comment: '(', quotedString: '"', addressEmail: '<', addressGroup: ':' };

/** The address shortcut, for the values that reach none of the replaced consumers. */
export function chooseAddressShortcut(
  isReplaced: (name: ConsumerName) => boolean,
  service: ConsumerService,
): Shortcut | undefined {
  if (isReplaced('addressBase') || isReplaced('address')) return undefined;
  const replaced = (Object.keys(START_CHARACTERS) as (keyof typeof START_CHARACTERS)[]).filter(isReplaced);
  if (replaced.length === 0) return readPlainAddresses;

  const stock = new ConsumerService();
  const startsAlike = replaced.every(
    (name) => Reflect.get(service.get(name), 'isStartToken') === Reflect.get(stock.get(name), 'isStartToken'),
  );
  const splitsAlike =
    service.get('addressBase').getTokenSplitPattern().source === stock.get('addressBase').getTokenSplitPattern().source;
  const addsNoConsumer =
    service.get('addressBase').getAllConsumers().length === stock.get('addressBase').getAllConsumers().length;
  if (!startsAlike || !splitsAlike || !addsNoConsumer) return undefined;
  const starts = replaced.map((name) => START_CHARACTERS[name]);
  return (name, value) => (starts.some((start) => value.includes(start)) ? null : readPlainAddresses(name, value));
}
