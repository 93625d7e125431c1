// Most real values have nothing to unquote, decode or report, and one regex can tell. A shortcut makes for such a value
// the very parts that the consumers would, and gives up on any other. Property tests hold the two together.
// No parser in which a user replaced a consumer or the factory takes a shortcut.
import type { ParsedValue } from '../consumers/abstract-consumer.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import type { HeaderPart } from '../parts/header-part.js';
import type { ResolvedOptions } from '../tokens/options.js';

/** The parts of a plain value, or null for any other. */
export type Shortcut = (value: string) => HeaderPart[] | null;

/** The value as the shortcut reads it; null where it gives up, or where an option would have changed the reading. */
export function tryShortcut(shortcut: Shortcut, value: HeaderInput, options: ResolvedOptions): ParsedValue | null {
  if (typeof value !== 'string' || value.length > options.maxLength || options.pasted || options.logger) return null;
  const parts = options.limit === Infinity ? shortcut(value) : null;
  return parts && { raw: value, parts, defects: [] };
}
