import type { Span } from '../diagnostics/defect.js';
import { HeaderPart } from './header-part.js';

/** One check of an Authentication-Results field. Its value is `method=result`. */
export class AuthenticationResultPart extends HeaderPart {
  declare readonly kind: 'authentication-result';
  /** Such as `spf` or `dkim`, in lower case and without a version. */
  readonly method: string;
  /** Such as `pass` or `fail`, in lower case. */
  readonly result: string;
  /** The text of `reason=`, or null. */
  readonly reason: string | null;
  /** Such as `smtp.mailfrom`, with the keys in lower case. */
  readonly properties: Readonly<Record<string, string>>;

  constructor(fields: Pick<AuthenticationResultPart, 'method' | 'result' | 'reason' | 'properties'>, span?: Span) {
    super('authentication-result', `${fields.method}=${fields.result}`, span);
    this.method = fields.method;
    this.result = fields.result;
    this.reason = fields.reason;
    this.properties = fields.properties;
  }
}
