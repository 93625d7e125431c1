import { AbstractConsumer } from '../../consumers/abstract-consumer.js';
import type { ConsumerClass } from '../../consumers/address/address-tree.js';
import { assertWorkingConsumer } from '../../consumers/delimited-consumer.js';
import { Lookahead } from '../../consumers/helpers/lookahead.js';
import { assertString, wrongType } from '../../diagnostics/errors.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { ConsumerService } from '../../services/consumer-service.js';
import type { FieldWriter } from '../../services/grammar.js';
import type { Piece } from '../piece.js';
import { defineConstruct } from './define-construct.js';

/**
 * Lets your own consumer read the text up to the next mark, and gives its parts. `source` is the consumer's class, or a
 * function that makes the consumer. Without `write`, the piece can only be read.
 */
export function consumer<Input = readonly HeaderPart[]>(
  source: ConsumerClass | ((service: ConsumerService) => AbstractConsumer),
  // Inside `grammar`, TypeScript infers `unknown` from the place of the call, and never gets to the default.
  write?: (value: Input & (unknown extends Input ? readonly HeaderPart[] : unknown), writer: FieldWriter) => string,
): Piece<readonly HeaderPart[], null, Input> {
  if (typeof source !== 'function')
    throw wrongType('s.consumer: source', 'a consumer class, or a function that makes a consumer', source);
  if (write !== undefined && typeof write !== 'function') throw wrongType('s.consumer: write', 'a function', write);
  const isClass = (given: typeof source): given is ConsumerClass => given.prototype instanceof AbstractConsumer;
  return defineConstruct<readonly HeaderPart[], Input>({
    name: 'consumer',
    expected: 'text',
    isLossy: true,
    createRoot(service) {
      const root = isClass(source) ? new source(service.partFactory, []) : source(service);
      assertWorkingConsumer('What the function of consumer() returns', root);
      return root;
    },
    pick: (parts) => parts,
    write(value, output, { stops }) {
      // What is read back is parts, which the user's function need not take.
      if (output.purpose === 'check') return 'parts';
      if (!write) throw output.refuse('its consumer() has no function to write with');
      const written = write(value as Input & readonly HeaderPart[], output.writer);
      assertString('What the function of consumer() writes', written);
      if (stops.find(new Lookahead(written, Infinity), 0, written.length) < written.length)
        throw output.refuse('the text from its consumer() holds a mark of the grammar, and so would be cut short');
      return written;
    },
  });
}
