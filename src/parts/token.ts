import type { Span } from '../diagnostics/defect.js';
import { HeaderPart, type PartBasics, UNPLACED } from './header-part.js';

/** Text as written, which a consumer has yet to interpret. */
export class Token extends HeaderPart {
  declare readonly kind: 'token';

  constructor(value: string, span?: Span) {
    // See HeaderPart's empty constructor.
    super();
    const own = this as PartBasics;
    own.kind = 'token';
    own.value = value;
    own.start = span ? span.start : UNPLACED;
    own.end = span ? span.end : UNPLACED;
  }
}

/** Whether a part is the token `text`, rather than the same text quoted or escaped. */
export function isToken(part: HeaderPart | undefined, text: string): boolean {
  return part instanceof Token && part.value === text;
}
