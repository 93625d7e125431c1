// Which fields a signature covers, and when two are the same to a verifier (RFC 6376 sections 3.4 and 5.4.2).
import { collapseSpace, trimSpace } from '../../encoding/white-space.js';
import type { TagListHeader } from '../../built-in-grammars/tags.js';
import { withoutLineEnd } from '../block/lines.js';
import { type FieldText, keyOf, type Line } from './message-lines.js';

/** Fields by name in lower case, from the top down. */
type FieldIndex = ReadonlyMap<string | null, readonly Line[]>;

/** Whether a line is a signature over other fields. */
export function isSignature(line: FieldText): boolean {
  const key = keyOf(line);
  return key === 'dkim-signature' || key === 'arc-message-signature';
}

function indexLines(lines: readonly Line[]): FieldIndex {
  const index = new Map<string | null, Line[]>();
  for (const line of lines) {
    const key = keyOf(line);
    const same = index.get(key);
    if (same) same.push(line);
    else index.set(key, [line]);
  }
  return index;
}

function canonicalize({ text }: Line, isRelaxed: boolean): string {
  const field = text.slice(0, withoutLineEnd(text, 0, text.length));
  return isRelaxed ? trimSpace(collapseSpace(field.slice(field.indexOf(':') + 1))) : field;
}

/** The fields that `keys` sign, each from the bottom up. A name with no field left signs its absence. */
function selectFields(keys: readonly string[], fields: FieldIndex, signature: Line): (Line | undefined)[] {
  const taken = new Map<string, number>();
  return keys.map((key) => {
    const same = fields.get(key) ?? [];
    let count = (taken.get(key) ?? 0) + 1;
    // A signature never signs itself.
    if (same.at(-count) === signature) count++;
    taken.set(key, count);
    return same.at(-count);
  });
}

function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Gives two lines the same symbol if they are the same to a verifier. Each line is read once, however many sign it. */
function createFormFinder(isRelaxed: boolean): (line: Line | undefined) => symbol | undefined {
  const symbolOf = memoize<string, symbol>(() => Symbol());
  return memoize((line) => line && symbolOf(canonicalize(line, isRelaxed)));
}

/** The signatures among `lines` that sign a field which differs from the header that they were made for. */
export function findBrokenSignatures(
  originalLines: readonly Line[],
  lines: readonly Line[],
  parse: (signature: Line) => TagListHeader,
): TagListHeader[] {
  const indexOf = memoize(indexLines);
  const [simple, relaxed] = [createFormFinder(false), createFormFinder(true)];
  return lines.filter(isSignature).flatMap((line) => {
    const signature = parse(line);
    const keys = (signature.tags.h ?? '').toLowerCase().split(':');
    const formOf = /^relaxed/i.test(signature.tags.c ?? '') ? relaxed : simple;
    const before = selectFields(keys, indexOf(line.signedLines ?? originalLines), line);
    const after = selectFields(keys, indexOf(lines), line);
    return before.some((was, index) => was !== after[index] && formOf(was) !== formOf(after[index])) ? [signature] : [];
  });
}
