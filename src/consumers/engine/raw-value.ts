import { createDefect, type Defect } from '../../diagnostics/defect.js';
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { assertInput, decodeRawBytes, type HeaderInput } from '../../encoding/raw-input.js';
import type { ResolvedOptions } from '../../tokens/options.js';

/** Checks a value and returns it as text; a guess at its charset goes to `defects`. */
export function readRawValue(value: HeaderInput, options: ResolvedOptions, defects: Defect[]): string {
  assertInput('value', value);
  if (value.length > options.maxLength) throw new HeaderLimitError('maxLength', options.maxLength);
  if (typeof value === 'string') return value;
  const { text, defect } = decodeRawBytes(value, options.fallbackCharset);
  if (defect)
    defects.push(createDefect(defect, { start: Math.max(text.search(/[\x80-\uffff]/), 0), end: text.length }));
  return text;
}
