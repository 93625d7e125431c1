import { ignoreCase } from './ignore-case.js';

/** A regex, or the source of one. The only flag that it may have is `i`. */
export type Separator = RegExp | string;

const NUMBERED_BACK_REFERENCE = /(?<!\\)(?:\\\\)*\\[1-9]/;
const NAMED_BACK_REFERENCE = /(?<!\\)(?:\\\\)*\\k</;

/** A consumer may keep a name under this key. Messages then use that name in place of its class name. */
export const CONSUMER_LABEL = Symbol('label');

/** The name by which errors and the logger call a consumer. */
export function nameOf(consumer: object): string {
  return (
    ((consumer as { [CONSUMER_LABEL]?: string })[CONSUMER_LABEL] ?? consumer.constructor.name) ||
    'An anonymous consumer'
  );
}

/** The error for a separator that cannot be used. An empty match would never move the cursor. */
export function separatorError(consumer: object, separator: Separator, problem = 'matches the empty string'): Error {
  return new TypeError(`${nameOf(consumer)} has a separator that ${problem}: ${String(separator)}`);
}

/** The regex source of a consumer's separator, once it is known to work as one alternative among many. */
export function checkSeparator(consumer: object, separator: Separator): string {
  const { source, flags = '' }: Partial<RegExp> =
    typeof separator === 'string' ? { source: separator } : (Object(separator) as object);
  if (source === undefined) throw separatorError(consumer, separator, 'is neither a regex nor a string');
  if (/[msuv]/.test(flags))
    throw separatorError(consumer, separator, 'has flags other than i, which cannot be combined');
  if (flags.includes('i') && NAMED_BACK_REFERENCE.test(source))
    throw separatorError(consumer, separator, 'has both the i flag and a back-reference');
  if (NUMBERED_BACK_REFERENCE.test(source))
    throw separatorError(consumer, separator, 'has a numbered back-reference; name the group');
  try {
    if (!new RegExp(source).test('')) return flags.includes('i') ? ignoreCase(source) : source;
  } catch (cause) {
    throw Object.assign(separatorError(consumer, separator, 'is not a valid regex source'), { cause });
  }
  throw separatorError(consumer, separator);
}
