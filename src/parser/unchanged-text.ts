import { isFieldName } from '../encoding/syntax.js';
import { findChangedMember } from '../format/changes.js';
import { stringOf } from '../format/text.js';
import type { Grammar, Header } from '../services/grammar.js';
import type { ResolvedOptions } from '../tokens/options.js';
import { isEarlierReading } from './earlier-reading.js';
import type { FieldReader } from './field-reader.js';

// These members say where a result came from. They are not a part of the field's value.
const ABOUT_THE_SOURCE = ['kind', 'name', 'raw', 'defects'];

/** Reads `raw` again with the grammar that made `result`. A result may be written under another name than its own. */
function readAgain(
  result: Partial<Header>,
  name: string,
  raw: string,
  reader: FieldReader,
  options: ResolvedOptions,
): [Header, Grammar] {
  const ownName = typeof result.name === 'string' && isFieldName(result.name) ? result.name : name;
  const ownReader = reader.findReader(ownName);
  const original = ownReader.read(ownName, raw, options);
  return original.kind === result.kind
    ? [original, ownReader.grammar]
    : [reader.read(name, raw, options), reader.grammar];
}

/** The `raw` of a result, or a string as it is. Throws a RangeError if the result's members no longer say what `raw` says. */
export function getUnchangedText(value: unknown, name: string, reader: FieldReader, options: ResolvedOptions): string {
  const raw = stringOf(name, value, 'raw');
  if (typeof value === 'string') return raw;
  const result = value as Partial<Header>;
  const [original, grammar] = readAgain(result, name, raw, reader, { ...options, maxLength: Infinity });
  const members = Object.keys(original).filter(
    // The parts of two different grammars cannot be compared.
    (key) => !ABOUT_THE_SOURCE.includes(key) && (key !== 'parts' || original.kind === result.kind),
  );
  const changed = findChangedMember(result, original, members);
  if (changed === undefined || isEarlierReading(result, original, grammar, members)) return raw;
  throw new RangeError(
    `Cannot write ${name} from a result whose "${changed}" does not match its "raw". Pass the new value as a string instead`,
  );
}
