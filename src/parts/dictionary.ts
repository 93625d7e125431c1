import type { HeaderPart } from './header-part.js';
import { ParameterPart } from './parameter-part.js';

/** An object without a prototype, in which `__proto__` and `constructor` are ordinary keys. */
export function createDictionary(): Record<string, string> {
  return Object.create(null) as Record<string, string>;
}

/** The values of the ParameterParts by name; the first of a name counts. */
export function toDictionary(parts: readonly HeaderPart[]): Readonly<Record<string, string>> {
  const dictionary = createDictionary();
  for (const part of parts) if (part instanceof ParameterPart) dictionary[part.name] ??= part.value;
  return dictionary;
}
