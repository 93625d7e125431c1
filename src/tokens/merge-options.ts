import type { ParseOptions, ResolvedOptions } from './options.js';

/** Picks the value of one option. */
export type Choose = <Value>(name: string, given: unknown, fallback: Value) => Value;

/** Each option as `choose` picks it. They are spelled out, since a loop would add a third to the time of a parse. */
export function mergeOptions(options: ParseOptions, defaults: ResolvedOptions, choose: Choose): ResolvedOptions {
  return {
    strict: choose('strict', options.strict, defaults.strict),
    pasted: choose('pasted', options.pasted, defaults.pasted),
    defaultDomain: choose('defaultDomain', options.defaultDomain, defaults.defaultDomain),
    limit: choose('limit', options.limit, defaults.limit),
    fallbackCharset: choose('fallbackCharset', options.fallbackCharset, defaults.fallbackCharset),
    maxLength: choose('maxLength', options.maxLength, defaults.maxLength),
    maxDepth: choose('maxDepth', options.maxDepth, defaults.maxDepth),
    logger: choose('logger', options.logger, defaults.logger),
  };
}
