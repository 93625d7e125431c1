/** A regex without flags, or the source of one. */
export type Separator = RegExp | string;

/** The name by which errors and the logger call a consumer. */
export function nameOf(consumer: object): string {
  return consumer.constructor.name || 'An anonymous consumer';
}

/** The error for a separator that would never move the cursor. */
export function emptySeparatorError(consumer: object, source: string): Error {
  return new Error(`${nameOf(consumer)} has a separator that matches the empty string: /${source}/`);
}

/** The regex source of a consumer's separator, once it is known to work as one alternative among many. */
export function checkSeparator(consumer: object, separator: Separator): string {
  const fault = (problem: string, cause?: unknown): Error =>
    new TypeError(`${nameOf(consumer)} has a separator that ${problem}: ${String(separator)}`, { cause });
  const source = typeof separator === 'string' ? separator : (separator as Partial<RegExp> | null)?.source;
  if (source === undefined) throw fault('is neither a regex nor a string');
  if (typeof separator !== 'string' && /[imsuv]/.test(separator.flags))
    throw fault('has flags, which cannot be combined');
  if (/(?<!\\)(?:\\\\)*\\[1-9]/.test(source)) throw fault('has a numbered back-reference; name the group');
  let pattern: RegExp;
  try {
    pattern = new RegExp(source);
  } catch (error) {
    throw fault('is no valid regex source', error);
  }
  if (pattern.test('')) throw emptySeparatorError(consumer, source);
  return source;
}
