// RFC 7208 section 9.1
// header-field   = "Received-SPF:" [CFWS] result FWS [comment FWS] [key-value-list]
// key-value-list = key-value-pair *(";" [CFWS] key-value-pair) [";"]
// key-value-pair = key [CFWS] "=" (dot-atom / quoted-string)
// key            = ALPHA *(ALPHA / DIGIT / "-" / "_" / ".")
import type { Grammar } from '../index.js';
import type { ComposedHeader } from '../syntax/index.js';
import * as s from '../syntax/index.js';
import { withCheckedWriter } from './checked-writer.js';
import type { ParamsInput } from './params-input.js';

/** The outcome of an SPF check (RFC 7208 section 2.6). */
export type SpfResult = 'pass' | 'fail' | 'softfail' | 'neutral' | 'none' | 'temperror' | 'permerror';

/** The result for Received-SPF. */
export type ReceivedSpfHeader = ComposedHeader<
  'received-spf',
  {
    /** The outcome of the check, in lower case. */
    readonly result: SpfResult | null;
    /** The text of the comment after the outcome. */
    readonly explanation: string | null;
    /** Values such as `client-ip` and `envelope-from`, with their keys in lower case. */
    readonly params: Readonly<Record<string, string>>;
  }
>;

/** What `formatHeader` takes for Received-SPF. */
export interface ReceivedSpfInput {
  /** The outcome of the check. */
  readonly result: SpfResult | null;
  /** Text for people, which is written as a comment. */
  readonly explanation?: string | null | undefined;
  /** Values such as `client-ip` and `envelope-from`. They are quoted where the RFC needs it. */
  readonly params?: ParamsInput | undefined;
}

const KEY = /^[a-z][\w.-]*$/;
const DOT_ATOM = /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*$/;

const pieces = s.grammar('received-spf', {
  result: s.oneOf(['pass', 'fail', 'softfail', 'neutral', 'none', 'temperror', 'permerror']),
  explanation: s.optional(s.comment),
  params: s.pairs({ separator: ';' }),
});

/** Received-SPF (RFC 7208), the outcome of a server's SPF check. A sender can forge it, like any other field. */
export const receivedSpf: Required<Grammar<ReceivedSpfHeader, ReceivedSpfInput | string>> = withCheckedWriter(
  pieces,
  // The option quote: 'non-token' does not fit. "example.com." is a MIME token, but it is not a dot-atom.
  ({ header: { result, explanation, params }, writer, refuse }) => {
    const pairs = Object.entries(params).map(([key, value]) => {
      if (!KEY.test(key))
        refuse(`value.params.${key}`, 'a key must start with a letter, and hold only letters, digits and - _ .');
      // "=?" outside quotes could start an encoded word.
      const isPlain = DOT_ATOM.test(value) && !`=${value}`.includes('=?');
      return `${key}=${isPlain ? value : writer.quotedString(value)}`;
    });
    return [result, explanation !== null && writer.comment(explanation), pairs.join('; ')].filter(Boolean).join(' ');
  },
);
