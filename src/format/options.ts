import { assertObject, checkFlag } from '../diagnostics/errors.js';

/** The options of the format functions. */
export interface FormatOptions {
  /** Write raw UTF-8 (RFC 6532), for a server with SMTPUTF8. Without it, the output is ASCII. */
  readonly utf8?: boolean | undefined;
}

/** Checks the options, and tells whether they ask for UTF-8. */
export function wantsUtf8(options: FormatOptions = {}): boolean {
  assertObject('options', options, ['utf8']);
  return checkFlag('utf8', options.utf8, false);
}
