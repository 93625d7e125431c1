// auto-submitted-field = "Auto-Submitted:" [CFWS] auto-submitted [CFWS] *(";" parameter)   (RFC 3834 section 5.1)
import * as s from '../syntax/index.js';
import { lowerCaseWord } from './lower-case-word.js';

const NO_PARAMS = Object.freeze(Object.create(null) as Record<string, string>);

/** Auto-Submitted. Its `value` is `no`, `auto-generated`, `auto-replied` or an extension. */
export const autoSubmitted = s.grammar('auto-submitted', {
  value: lowerCaseWord,
  params: s.optional(s.after(';', s.pairs({ separator: ';' })), NO_PARAMS),
});
