// Most real values have nothing to repair or report, and one regex can tell. For such a value, a shortcut makes the same
// result as the consumers. It gives up on any other value. Property tests check that the two agree.
import { logDefect, sortDefects } from '../../diagnostics/defect-log.js';
import type { Defect, DefectReporter, DefectType, Span } from '../../diagnostics/defect.js';
import { EMPTY_LIST } from '../../diagnostics/empty-list.js';
import type { HeaderInput } from '../../encoding/raw-input.js';
import type { ConsumerName, ConsumerService } from '../../services/consumer-service.js';
import type { Header } from '../../services/grammar.js';
import type { ResolvedOptions } from '../../tokens/options.js';

/** The result for a plain value, or null for any other. A result may have defects only if the `options` are given. */
export type Shortcut = (name: string, value: string, options?: ResolvedOptions) => Header | null;

/** Takes the defects of a shortcut that reports them itself, so that the consumers need not do its work again. */
export class ShortcutLog implements DefectReporter {
  private defects: Defect[] | undefined;

  constructor(readonly source: string) {}

  report(type: DefectType, span: Span): void {
    logDefect((this.defects ??= []), type, span);
  }

  /** The defects for the result. Null if the value must go the usual way after all, where `strict` applies. */
  finish(options: ResolvedOptions | undefined): readonly Defect[] | null {
    if (!this.defects) return EMPTY_LIST;
    return options && !options.strict ? sortDefects(this.defects) : null;
  }
}

/** Whether a shortcut may try the value: no option may change how a plain one is read. */
export function allowsShortcut(value: HeaderInput, options: ResolvedOptions): value is string {
  return (
    typeof value === 'string' &&
    value.length <= options.maxLength &&
    !options.pasted &&
    !options.logger &&
    options.limit === Infinity
  );
}

/** Picks the shortcut for a parser. It must never bypass a consumer that the user replaced. */
export type ChooseShortcut = (
  isReplaced: (name: ConsumerName) => boolean,
  getService: () => ConsumerService,
) => Shortcut | undefined;

/** A shortcut for the parsers that replace none of these consumers. */
export function unlessReplaced(names: readonly ConsumerName[], shortcut: Shortcut): ChooseShortcut {
  return (isReplaced) => (names.some(isReplaced) ? undefined : shortcut);
}
