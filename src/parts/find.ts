import type { HeaderPart } from './header-part.js';

/** The values of the parts of one kind. */
export function valuesOfKind(parts: readonly HeaderPart[], kind: string): string[] {
  return parts.filter((part) => part.kind === kind).map((part) => part.value);
}

/** The value of the first part of one kind, or null. */
export function valueOfKind(parts: readonly HeaderPart[], kind: string): string | null {
  return parts.find((part) => part.kind === kind)?.value ?? null;
}
