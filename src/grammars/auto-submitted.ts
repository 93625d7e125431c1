// RFC 3834 section 5.1. The token and the parameters are MIME's (RFC 2045 and RFC 2231).
// auto-submitted-field = "Auto-Submitted:" [CFWS] auto-submitted [CFWS]
// auto-submitted       = ("no" / "auto-generated" / "auto-replied" / token) *([CFWS] ";" [CFWS] parameter)
import type { Grammar } from '../index.js';
import type { ComposedHeader } from '../syntax/index.js';
import * as s from '../syntax/index.js';
import { withCheckedWriter } from './checked-writer.js';
import type { ParamsInput } from './params-input.js';

/** The result for Auto-Submitted. */
export type AutoSubmittedHeader = ComposedHeader<
  'auto-submitted',
  {
    /** `no`, `auto-generated`, `auto-replied` or another keyword, in lower case. */
    readonly value: string | null;
    /** The parameters, with their names in lower case. */
    readonly params: Readonly<Record<string, string>>;
  }
>;

/** What `formatHeader` takes for Auto-Submitted. */
export interface AutoSubmittedInput {
  /** A keyword such as `auto-replied`. */
  readonly value: string | null;
  /** Parameters such as `owner-email`. */
  readonly params?: ParamsInput | null | undefined;
}

const TOKEN = /^[\w!#$%&'*+.^`{|}~-]+$/;

// Other RFCs may add keywords, so oneOf() does not fit.
const keyword = s.convert(
  s.word,
  (word) => word.toLowerCase(),
  (word) => word,
);

/** Auto-Submitted (RFC 3834), which says that a program sent the message. */
export const autoSubmitted: Required<Grammar<AutoSubmittedHeader, AutoSubmittedInput | string>> = withCheckedWriter(
  s.grammar('auto-submitted', { value: keyword, params: s.parameters }),
  ({ text, header, refuse }) =>
    TOKEN.test(header.value ?? '') ? text : refuse('value.value', 'it must be one keyword, such as auto-replied'),
);
