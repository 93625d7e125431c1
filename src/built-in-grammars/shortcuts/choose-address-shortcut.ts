import { type ConsumerName, ConsumerService } from '../../services/consumer-service.js';
import type { AddressHeader } from '../address.js';
import { readPlainAddresses } from './plain-addresses.js';
import type { ChooseShortcut, Shortcut } from './shortcut.js';

// The consumers that a value reaches only if it holds their start character.
const START_CHARACTERS = { comment: '(', quotedString: '"', addressEmail: '<', addressGroup: ':' };

/** Whether each replacement takes over only at the start character of the class that it stands for. */
function startsAsStock(replaced: readonly ConsumerName[], service: ConsumerService): boolean {
  const stock = new ConsumerService();
  const [root, stockRoot] = [service.get('addressBase'), stock.get('addressBase')];
  return (
    replaced.every(
      (name) => Reflect.get(service.get(name), 'isStartToken') === Reflect.get(stock.get(name), 'isStartToken'),
    ) &&
    root.getTokenSplitPattern().source === stockRoot.getTokenSplitPattern().source &&
    root.getAllConsumers().length === stockRoot.getAllConsumers().length
  );
}

/** The address shortcut, for the values that reach none of the replaced consumers; `check` is the grammar's last step. */
export function chooseAddressShortcut(check: (header: AddressHeader) => AddressHeader): ChooseShortcut {
  const read: Shortcut = (name, value) => {
    const header = readPlainAddresses(name, value);
    // A value with a defect goes the usual way, where `strict` applies.
    return header && check(header).defects.length === 0 ? header : null;
  };
  return (isReplaced, getService) => {
    if (isReplaced('addressBase') || isReplaced('address')) return undefined;
    const replaced = (Object.keys(START_CHARACTERS) as (keyof typeof START_CHARACTERS)[]).filter(isReplaced);
    if (replaced.length === 0) return read;
    if (!startsAsStock(replaced, getService())) return undefined;
    const starts = replaced.map((name) => START_CHARACTERS[name]);
    return (name, value) => (starts.some((start) => value.includes(start)) ? null : read(name, value));
  };
}
