import type { Span } from '../diagnostics/defect.js';
import { HeaderPart } from './header-part.js';

/** Text as written, which a consumer has yet to interpret. */
export class Token extends HeaderPart {
  declare readonly kind: 'token';

  constructor(value: string, span?: Span) {
    super('token', value, span);
  }
}

/** Whether a part is the token `text`, rather than the same text quoted or escaped. */
export function isToken(part: HeaderPart | undefined, text: string): boolean {
  return part instanceof Token && part.value === text;
}
