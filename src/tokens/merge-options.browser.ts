// Takes the place of merge-options.ts in the browser build: the same options in less code.
import type { Choose } from './merge-options.js';

type Options = Readonly<Record<string, unknown>>;

/** Each option as `choose` picks it. */
export function mergeOptions(options: Options, defaults: Options, choose: Choose): Options {
  return Object.fromEntries(Object.keys(defaults).map((name) => [name, choose(name, options[name], defaults[name])]));
}
