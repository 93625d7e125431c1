import type { Span } from '../diagnostics/defect.js';
import { HeaderPart } from './header-part.js';

/** Text that is not syntax. */
export class LiteralPart extends HeaderPart {
  declare readonly kind: 'literal';

  constructor(value: string, span?: Span) {
    super('literal', value, span);
  }
}
