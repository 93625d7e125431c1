import { isDate } from '../../format/date.js';
import { HeaderPart } from '../../parts/header-part.js';

/** Whether two values of pieces are alike. Parts are alike wherever they stand. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  if (isDate(a) || isDate(b)) return isDate(a) && isDate(b) && a.getTime() === b.getTime();
  if (a instanceof HeaderPart && b instanceof HeaderPart) return a.value === b.value;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => isSameValue(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
