// Which fields a change is about: those of one name or of a pattern, narrowed by the caller's filter.
import { wrongType } from '../../diagnostics/errors.js';
import { tagOf } from '../block/field-entries.js';
import { startsWithMboxLine } from '../block/lines.js';
import { assertFieldName } from '../grammar-registry.js';
import { type FieldText, keyOf } from './message-lines.js';
import { anyNameOf, lenientKeyOf } from './other-readers.js';

/** Says whether a change is about this field. */
export type Picker = (field: FieldText) => boolean;

/** Picks what any parser reads as a field of that name. */
export function pickByName(name: unknown): Picker {
  assertFieldName('name', name);
  const key = name.toLowerCase();
  return (field) => (keyOf(field) ?? lenientKeyOf(field.text)) === key;
}

function pickByPattern({ source, flags, ignoreCase }: RegExp): Picker {
  const pattern = new RegExp(source, ignoreCase ? flags : `${flags}i`);
  return ({ text }) => {
    // A name that is not legal counts too. An mbox's "From " line has no name, although its time has a colon.
    const name = startsWithMboxLine(text) ? lenientKeyOf(text) : anyNameOf(text);
    // With the flag g or y, `test` would go on from where it matched the last name. `search` always starts at 0.
    return name !== null && name.search(pattern) >= 0;
  };
}

/** As `pickByName`, but a RegExp picks every name that it matches in any letter case. */
export function pickByNameOrPattern(name: unknown): Picker {
  if (tagOf(name) === 'RegExp') return pickByPattern(name as RegExp);
  if (typeof name !== 'string') throw wrongType('name', 'a string or a RegExp', name);
  return pickByName(name);
}

function refusePromise(): TypeError {
  return new TypeError('which must answer at once, so it cannot be async or return a promise');
}

/** The caller's filter, checked. A promise is truthy, so it would pick every field. */
export function checkFilter<Field>(which: (field: Field) => unknown): (field: Field) => boolean {
  if (typeof which !== 'function') throw wrongType('which', 'a function', which);
  if (tagOf(which) === 'AsyncFunction') throw refusePromise();
  return (field) => {
    const answer = which(field);
    if (typeof (answer as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function') throw refusePromise();
    return Boolean(answer);
  };
}
