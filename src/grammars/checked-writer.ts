// Pieces write whatever their own reader takes back. A field's RFC or vendor allows less, so each grammar checks that too.
import type { FieldWriter, Grammar, Header } from '../index.js';

/** Throws the RangeError for a member that cannot be written. */
export type Refuse = (member: string, reason: string) => never;

/** What the pieces made of a value, for a grammar to check and to spell in its own way. */
export interface Draft<Result, Input> {
  /** The value as the caller gave it. */
  readonly given: Input | Result;
  /** The text that the pieces wrote. */
  readonly text: string;
  /** That text, read back. Its members have the right types, and its keys are in lower case. */
  readonly header: Result;
  readonly writer: FieldWriter;
  readonly refuse: Refuse;
}

type Written = string | readonly string[];

/** A word that does not start with its own white space gets one space before it. */
function toLine(written: Written): string {
  if (typeof written === 'string') return written;
  return written.map((word, index) => (index === 0 || /^[ \t]/.test(word) ? word : ` ${word}`)).join('');
}

/** The members of a result as JSON, without those that depend on how the field is spelled. */
function toComparable(header: Header): string {
  const members = { ...header, raw: undefined, parts: undefined, defects: undefined };
  return JSON.stringify(members, (key, member: unknown) =>
    (key === 'start' || key === 'end') && typeof member === 'number' ? undefined : member,
  );
}

/** The pieces read their text to check it, and the draft needs the same reading. This writer parses the text only once. */
function withLastReading(writer: FieldWriter): FieldWriter {
  let last: Header | undefined;
  return { ...writer, read: (text) => (last?.raw === text ? last : (last = writer.read(text))) };
}

/** Null in place of a RangeError, which is how a FieldWriter refuses a value. */
function unlessRefused<Value>(attempt: () => Value): Value | null {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** The text of a result that the caller has not changed, and that has no `invalid` defect. Null for any other value. */
function findTextToPassOn(value: unknown, grammar: Grammar, writer: FieldWriter): string | null {
  if (typeof value !== 'object' || value === null || !('raw' in value) || typeof value.raw !== 'string') return null;
  if (!writer.utf8 && /\P{ASCII}/u.test(value.raw)) return null;
  const { kind, defects } = value as Partial<Header>;
  // A stored result goes by its own defects, since a later release may find more.
  const ownKind = grammar.result({ kind: 'custom', name: writer.name, raw: '', parts: [], defects: [] }).kind;
  const wasWellFormed = kind === ownKind && defects?.every(({ severity }) => severity !== 'invalid');
  const text = unlessRefused(() => writer.unchangedText(value as Header));
  return text === null || wasWellFormed ? text : unlessRefused(() => writer.read(text).raw);
}

/**
 * The grammar with more steps in its writer. `finish` checks the draft, and returns the text to write.
 * `checkGiven` runs before the pieces. It is for a grammar whose pieces have other names than the caller's members.
 */
export function withCheckedWriter<Result extends Header, Input>(
  grammar: Required<Grammar<Result, Input | string>>,
  finish: (draft: Draft<Result, Input>) => string,
  checkGiven?: (given: Input | Result, refuse: Refuse, writer: FieldWriter) => void,
): Required<Grammar<Result, Input | string>> {
  function write(given: Input | Result, writer: FieldWriter): Written {
    const refuse: Refuse = (member, reason) => {
      throw new RangeError(`Cannot write ${member} of ${writer.name}: ${reason}`);
    };
    if (given !== null && given !== undefined) checkGiven?.(given, refuse, writer);
    const written = grammar.format(given as Input, writer);
    const text = toLine(written);
    const header = writer.read(text) as Result;
    const finished = finish({ given, text, header, writer, refuse });
    if (finished === text) return written;
    const isSame = unlessRefused(() => toComparable(writer.read(finished))) === toComparable(header);
    return isSame ? finished : refuse('value', 'it would be read back as other values');
  }

  function format(value: Input | string, fieldWriter: FieldWriter): Written {
    const writer = withLastReading(fieldWriter);
    try {
      return write(typeof value === 'string' ? (writer.read(value) as Result) : value, writer);
    } catch (error) {
      // Readers tolerate more than writers allow, such as the language tag en_US. Such a field can still be passed on.
      const original = error instanceof RangeError ? findTextToPassOn(value, grammar, writer) : null;
      if (original === null) throw error;
      return original;
    }
  }

  return Object.freeze({ ...grammar, format });
}
