import type { Span } from '../diagnostics/defect.js';
import { HeaderPart, type PartBasics, UNPLACED } from './header-part.js';

/** Text that is not syntax. */
export class LiteralPart extends HeaderPart {
  declare readonly kind: 'literal';

  constructor(value: string, span?: Span) {
    // See HeaderPart's empty constructor.
    super();
    const own = this as PartBasics;
    own.kind = 'literal';
    own.value = value;
    own.start = span ? span.start : UNPLACED;
    own.end = span ? span.end : UNPLACED;
  }
}
