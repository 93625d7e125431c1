import { assertObject, assertString, checkFlag, wrongType } from '../diagnostics/errors.js';
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_LENGTH } from '../diagnostics/limits.js';
import { findCharset } from '../encoding/charset-labels.js';
import { DEFAULT_FALLBACK_CHARSET } from '../encoding/charsets.js';
import { isDomain } from '../encoding/syntax.js';
import { type Choose, mergeOptions } from './merge-options.js';

/** Anything with a `debug` method, such as `console` or pino. */
export interface Logger {
  debug(message: string): void;
}

/** The options of every parse function. */
export interface ParseOptions {
  /** Throw a HeaderSyntaxError for the first `invalid` defect. */
  readonly strict?: boolean | undefined;
  /** Read an address list as people type or copy it. */
  readonly pasted?: boolean | undefined;
  /** The domain of an address that has none. */
  readonly defaultDomain?: string | undefined;
  /** Read only this many top-level entries of an address list. */
  readonly limit?: number | undefined;
  /** The charset of raw bytes that are not UTF-8. Default: windows-1252. */
  readonly fallbackCharset?: string | undefined;
  /** The longest value or header block, in characters or bytes as given. Default: 2 MiB. */
  readonly maxLength?: number | undefined;
  /** How deep comments, groups and the like may nest. Default: 100. */
  readonly maxDepth?: number | undefined;
  /** Is told of each hand-over between consumers. */
  readonly logger?: Logger | undefined;
}

/** Options that have been checked, with the defaults filled in. */
export interface ResolvedOptions extends ParseOptions {
  readonly strict: boolean;
  readonly pasted: boolean;
  readonly limit: number;
  readonly fallbackCharset: string;
  readonly maxLength: number;
  readonly maxDepth: number;
}

/** The options that apply when none are given. */
const DEFAULT_OPTIONS: ResolvedOptions = /* @__PURE__ */ Object.freeze({
  strict: false,
  pasted: false,
  defaultDomain: undefined,
  limit: Infinity,
  fallbackCharset: DEFAULT_FALLBACK_CHARSET,
  maxLength: DEFAULT_MAX_LENGTH,
  maxDepth: DEFAULT_MAX_DEPTH,
  logger: undefined,
});

const OPTION_NAMES = /* @__PURE__ */ Object.keys(DEFAULT_OPTIONS);

function wrongValue(name: string, expected: string, actual: string | number): RangeError {
  return new RangeError(
    `${name} must be ${expected}, not ${typeof actual === 'string' ? JSON.stringify(actual) : actual}`,
  );
}

/** The value to use for an option that was given. */
function checkOption(name: string, value: unknown): unknown {
  switch (name) {
    case 'strict':
    case 'pasted':
      return checkFlag(name, value, false);
    case 'defaultDomain':
      assertString(name, value);
      if (isDomain(value)) return value;
      throw wrongValue(name, 'a domain', value);
    case 'fallbackCharset': {
      assertString(name, value);
      const charset = findCharset(value);
      if (charset) return charset;
      throw wrongValue(name, 'a known charset', value);
    }
    case 'logger':
      if (typeof (value as Partial<Logger> | null)?.debug === 'function') return value;
      throw wrongType(name, 'an object with a debug method', value);
    default:
      if (typeof value !== 'number') throw wrongType(name, 'a number', value);
      if (value > 0 && Math.floor(value) === value) return value;
      throw wrongValue(name, 'a whole number above 0', value);
  }
}

const choose: Choose = (name, given, fallback) =>
  given === undefined ? fallback : (checkOption(name, given) as typeof fallback);

/** Checks options and lays them over `defaults`. A wrong one throws a TypeError or RangeError that names it. */
export function resolveOptions(
  options: ParseOptions | undefined,
  defaults: ResolvedOptions = DEFAULT_OPTIONS,
): ResolvedOptions {
  if (options === undefined || options === defaults) return defaults;
  assertObject('options', options, OPTION_NAMES);
  return mergeOptions(options, defaults, choose);
}
