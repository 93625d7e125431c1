// Compares values member by member. The order of an object's keys does not matter.
import { HeaderPart } from '../parts/header-part.js';
import { isDate } from './date.js';

/** Whether a value is an object or an array. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const isIterable = (value: object): value is Iterable<unknown> => Symbol.iterator in value;

/** Whether two objects agree under each key of `keyed`. A Map or a Set has no keys, so its entries are compared. */
function haveSameMembers(
  a: object,
  b: object,
  isSame: (left: unknown, right: unknown) => boolean,
  keyed: object = { ...a, ...b },
): boolean {
  if (!isIterable(a) || !isIterable(b))
    return Object.keys(keyed).every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)));
  const [left, right] = [[...a], [...b]];
  return left.length === right.length && left.every((item, index) => isSame(item, right[index]));
}

/** Whether two values of pieces are alike. Parts are alike wherever they stand. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b;
  if (isDate(a) || isDate(b)) return isDate(a) && isDate(b) && a.getTime() === b.getTime();
  if (a instanceof HeaderPart && b instanceof HeaderPart) return a.value === b.value;
  return haveSameMembers(a, b, isSameValue);
}

/** What JSON would make of a value. The members of an object are left as they are. */
function toJsonValue(value: unknown): unknown {
  if (typeof value === 'function') return undefined;
  if (typeof value === 'number' && !Number.isFinite(value)) return null;
  const toJson: unknown = isObject(value) ? Reflect.get(value, 'toJSON') : undefined;
  return typeof toJson === 'function' ? toJson.call(value) : value;
}

/**
 * Whether `given` holds the same data as `original`. A trip through JSON is not a change.
 * `ancestors` stops the search in a result that refers to itself.
 */
export function isUnchanged(given: unknown, original: unknown, ancestors: readonly unknown[] = []): boolean {
  if (given === original || ancestors.includes(given)) return true;
  const [first, second] = [toJsonValue(given), toJsonValue(original)];
  if (!isObject(first) || !isObject(second)) return first === second;
  const path = [...ancestors, given];
  // A part that an earlier release stored as JSON lacks the members that were added since.
  const keyed = original instanceof HeaderPart ? first : undefined;
  return haveSameMembers(first, second, (left, right) => isUnchanged(left, right, path), keyed);
}

/** The first of `members` whose value in `given` differs from that in `original`. A member that `given` lacks is skipped. */
export function findChangedMember(given: object, original: object, members: readonly string[]): string | undefined {
  return members.find((key) => key in given && !isUnchanged(Reflect.get(given, key), Reflect.get(original, key)));
}
