import { isInvalid } from '../diagnostics/defect.js';
import { assertString, wrongType } from '../diagnostics/errors.js';
import { isBlank, trimSpace, unfold } from '../encoding/white-space.js';
import { writeAddresses } from '../format/addresses.js';
import { writeDate } from '../format/date.js';
import { foldField, joinWords } from '../format/fold.js';
import { type FormatOptions, type ResolvedFormatOptions, resolveFormatOptions } from '../format/options.js';
import {
  hasUnwritable,
  splitAtFoldingPoints,
  writeAsGiven,
  writeComment,
  writePhrase,
  writeQuotedString,
} from '../format/text.js';
import { DEFINITIONS } from '../built-in-grammars/all.js';
import type { Definition } from '../built-in-grammars/definition.js';
import { TEXT } from '../built-in-grammars/text.js';
import type { FieldWriter, Header } from '../services/grammar.js';
import type { ResolvedOptions } from '../tokens/options.js';
import type { FieldReader } from './field-reader.js';
import { getUnchangedText } from './unchanged-text.js';

function createWriter(
  name: string,
  options: ResolvedFormatOptions,
  reader: FieldReader,
  defaults: ResolvedOptions,
): FieldWriter {
  const { utf8 } = options;
  const reading = { ...defaults, strict: false, pasted: false, logger: undefined };
  const checked =
    (write: (text: string) => string) =>
    (text: string): string => {
      assertString('text', text);
      return write(text);
    };
  return {
    name,
    ...options,
    read(value): Header {
      const header = reader.read(name, value, reading);
      const defect = header.defects.find(isInvalid);
      if (defect) throw new RangeError(`value is not a well-formed ${name}: ${defect.message}`);
      return header;
    },
    unchangedText: (value) => trimSpace(unfold(getUnchangedText(value, name, reader, reading))),
    quotedString: checked((text) => writeQuotedString(text, utf8)),
    comment: checked((text) => writeComment(text, utf8)),
    phrase: checked((text) => joinWords(writePhrase(text, utf8))),
    addresses: (addresses) => joinWords(writeAddresses(addresses, utf8)),
    date: (date) => joinWords(writeDate(date)),
  };
}

/** Writes for a grammar that has no `format`. A result is written from its `raw`, and other values by the name's built-in grammar. */
function writeWithoutFormat(value: unknown, writer: FieldWriter): readonly string[] {
  const builtIn = Object.values<Definition>(DEFINITIONS).find(({ fields }) =>
    fields.includes(writer.name.toLowerCase()),
  );
  return typeof value === 'object' && value !== null && 'raw' in value
    ? writeAsGiven(value, writer)
    : (builtIn ?? TEXT).format(value, writer);
}

/** Checks what a grammar's `format` returned, so that a mistake in it cannot add a field. */
function toWords(written: unknown, { name, utf8 }: FieldWriter): string[] {
  const words: unknown = typeof written === 'string' ? splitAtFoldingPoints(trimSpace(written)) : written;
  if (!Array.isArray(words) || !words.every((word) => typeof word === 'string'))
    throw wrongType(`What the grammar for ${name} writes`, 'a string or an array of strings', written);
  if (words.some((word) => hasUnwritable(word, utf8)))
    throw new RangeError(`value for ${name} must be printable ${utf8 ? 'text' : 'ASCII'} on one line`);
  return words.filter((word) => !isBlank(word));
}

/** Writes `Name: value` with the grammar that `reader` reads it with. */
export function writeField(
  name: string,
  value: unknown,
  options: FormatOptions | undefined,
  reader: FieldReader,
  defaults: ResolvedOptions,
): string {
  const { grammar } = reader;
  const writer = createWriter(name, resolveFormatOptions(options), reader, defaults);
  const written =
    typeof grammar.format === 'function' ? grammar.format(value, writer) : writeWithoutFormat(value, writer);
  const words = toWords(written, writer);
  return writer.fold ? foldField(name, words) : joinWords([`${name}:`, ...words]);
}
