// Microsoft writes keys in upper case, ends each pair with a semicolon, and has no comments and no quoting.
// CIP:192.0.2.7;CTRY:;LANG:en;SCL:5;SFV:SPM;SFS:(13230031)(286005);DIR:INB;
import type { Grammar } from '../index.js';
import type { ComposedHeader } from '../syntax/index.js';
import * as s from '../syntax/index.js';
import { withCheckedWriter } from './checked-writer.js';
import type { ParamsInput } from './params-input.js';

/** The result for X-Forefront-Antispam-Report and X-Microsoft-Antispam. */
export type MicrosoftAntispamHeader = ComposedHeader<
  'microsoft-antispam',
  {
    /** The values by key in lower case. `scl` is the spam confidence level, and `bcl` the bulk complaint level. */
    readonly params: Readonly<Record<string, string>>;
  }
>;

/** What `formatHeader` takes for X-Forefront-Antispam-Report and X-Microsoft-Antispam. */
export interface MicrosoftAntispamInput {
  /** The values by key. A value cannot hold a semicolon. */
  readonly params?: ParamsInput | undefined;
}

// A line holds 998 characters, the field's name included.
const MAX_UNFOLDED_LENGTH = 900;

/** X-Forefront-Antispam-Report and X-Microsoft-Antispam, the reports of Microsoft's spam filter. */
export const microsoftAntispam: Required<Grammar<MicrosoftAntispamHeader, MicrosoftAntispamInput | string>> =
  withCheckedWriter(
    s.grammar('microsoft-antispam', { params: s.pairs({ separator: ';', assign: ':' }) }, { comments: false }),
    ({ header, writer, refuse }) => {
      const pairs = Object.entries(header.params).map(([key, value]) =>
        value.includes(';') ? refuse(`value.params.${key}`, 'it holds a semicolon') : `${key.toUpperCase()}:${value};`,
      );
      const unfolded = pairs.join('');
      return !writer.fold || unfolded.length <= MAX_UNFOLDED_LENGTH ? unfolded : pairs.join(' ');
    },
  );
