// What a field's name asks of its value. The consumers do not know the name, so the result step checks it.
import { PARAMETER_DEFECTS } from '../diagnostics/catalog/parameter.js';
import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import { withDefect } from '../diagnostics/defect-log.js';
import { type Defect, isInvalid, type Span, spanOf } from '../diagnostics/defect.js';
import type { HeaderPart } from '../parts/header-part.js';
import type { Header } from '../services/grammar.js';

const MAX_ARC_INSTANCE = 50;

/** The defects of a field that needs a value and has none, unless one of them says so already. */
export function withMissingValue({ raw, defects }: Header): readonly Defect[] {
  return defects.some(isInvalid)
    ? defects
    : withDefect(defects, TEXT_DEFECTS.missingValue, { start: 0, end: raw.length });
}

/** The defects of a field that may hold only one of `values`. */
export function checkSingle(values: readonly Span[], defects: readonly Defect[]): readonly Defect[] {
  return values.length > 1 ? withDefect(defects, TEXT_DEFECTS.surplusValue, spanOf(values.slice(1))) : defects;
}

/** The defects of a field that, under an ARC name, needs an instance (RFC 8617 section 4.2.1). */
export function checkInstance({ name, defects }: Header, instance: HeaderPart | undefined): readonly Defect[] {
  if (!/^arc-/i.test(name)) return defects;
  const number = /^\d\d?$/.test(instance?.value ?? '') ? Number(instance?.value) : 0;
  if (number > 0 && number <= MAX_ARC_INSTANCE) return defects;
  return withDefect(defects, PARAMETER_DEFECTS.malformedInstance, instance ?? { start: 0, end: 0 });
}
