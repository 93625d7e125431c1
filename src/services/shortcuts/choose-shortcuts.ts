// A shortcut never bypasses a consumer or factory that the user replaced.
import { builtInGrammars } from '../built-in-grammars.js';
import { type ConsumerName, ConsumerService, type ConsumerServiceConfig } from '../consumer-service.js';
import type { Grammar } from '../grammar.js';
import { readPlainAddresses } from './plain-addresses.js';
import { readPlainContentType, readPlainDisposition } from './plain-parameters.js';
import { readPlainText } from './plain-text.js';
import type { Shortcut } from './shortcut.js';

// The consumers that a value reaches only if it holds their start character.
const START_CHARACTERS = { comment: '(', quotedString: '"', addressEmail: '<', addressGroup: ':' };

/** The address shortcut, for the values that reach none of the replaced consumers. */
function chooseAddressShortcut(
  service: ConsumerService,
  isReplaced: (name: ConsumerName) => boolean,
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

/** The shortcuts that a parser with this configuration may take, by grammar. */
export function chooseShortcuts(
  service: ConsumerService,
  { consumers, partFactory }: ConsumerServiceConfig,
): Map<Grammar, Shortcut | undefined> {
  const shortcuts = new Map<Grammar, Shortcut | undefined>();
  if (partFactory) return shortcuts;
  const isReplaced = (name: ConsumerName): boolean => consumers?.[name] !== undefined;
  if (!isReplaced('unstructured')) shortcuts.set(builtInGrammars.text, readPlainText);
  const addresses = chooseAddressShortcut(service, isReplaced);
  shortcuts.set(builtInGrammars.address, addresses).set(builtInGrammars.returnPath, addresses);
  if (isReplaced('parameter') || isReplaced('comment') || isReplaced('quotedString')) return shortcuts;
  return shortcuts
    .set(builtInGrammars.contentType, readPlainContentType)
    .set(builtInGrammars.contentDisposition, readPlainDisposition);
}
