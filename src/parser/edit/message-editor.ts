import { assertString, wrongType } from '../../diagnostics/errors.js';
import { decodeCharset, decodeValidUtf8 } from '../../encoding/charsets/decode.js';
import { encodeUtf8 } from '../../encoding/charsets/platform.js';
import { assertInput, type HeaderInput, isBytes } from '../../encoding/raw-input.js';
import { isAscii } from '../../encoding/syntax.js';
import { isBlank } from '../../encoding/white-space.js';
import type { TagListHeader } from '../../built-in-grammars/tags.js';
import type { Header } from '../../services/grammar.js';
import { tagOf } from '../block/field-entries.js';
import type { BlockSettings } from '../block/header-block.js';
import { fieldNameAt } from '../block/lines.js';
import { fromView, viewOf } from '../block/units.js';
import { assertFieldName } from '../grammar-registry.js';
import { findBottom, findTop, insertLine } from './add-fields.js';
import { joinMessage } from './join-message.js';
import { LineParser } from './line-parser.js';
import { countBytes, keyOf, type Line, type MessageLines, splitMessage } from './message-lines.js';
import { checkFilter, pickByName, pickByNameOrPattern, type Picker } from './pick-fields.js';
import { prefixField } from './prefix-field.js';
import { checkRemoval, removeFromLines } from './remove-fields.js';
import { copyInLines, createRenamer, renameInLines } from './rename-fields.js';
import { findBrokenSignatures, isSignature } from './signed-fields.js';

// A line break that is not a fold, a line of only blanks, or NUL. Each ends the field or the header for some parser.
const ENDS_FIELD = /(?:\n|\r(?!\n))(?![ \t]+[^ \t\r\n])|\0/;

type Filter = (header: Header) => boolean;

function isLine(line: Line | null): line is Line {
  return line !== null;
}

function findContentType(lines: readonly Line[]): Line | undefined {
  return lines.find((line) => keyOf(line) === 'content-type');
}

function toMessage(message: unknown): HeaderInput {
  if (typeof message === 'string' || isBytes(message)) return message;
  if (tagOf(message) === 'ArrayBuffer') return new Uint8Array(message as ArrayBuffer);
  throw wrongType('message', 'a string, a Uint8Array or an ArrayBuffer', message);
}

/** Implements FullHeaderEditor. Its list of lines is replaced rather than changed, so an earlier state can be kept. */
export class MessageEditor {
  readonly #original: MessageLines;
  readonly #settings: BlockSettings;
  readonly #format: (name: string, value: unknown) => string;
  readonly #utf8: boolean;
  readonly #parser: LineParser;
  #lines: readonly Line[];
  /** Whether a removal needs a blank line above the first boundary. */
  #needsBlankLine = false;
  /** How many of the caller's filters are running. */
  #openFilters = 0;
  /** Kept until the next change, since a filter may ask for the list once for each signature. */
  #brokenSignatures: readonly TagListHeader[] | undefined;

  constructor(
    message: HeaderInput | ArrayBuffer,
    settings: BlockSettings,
    format: (name: string, value: unknown) => string,
    utf8: boolean,
  ) {
    this.#original = splitMessage(toMessage(message), settings.options.maxLength);
    this.#settings = settings;
    this.#format = format;
    this.#utf8 = utf8;
    this.#parser = new LineParser(this.#original, settings);
    this.#lines = this.#original.lines;
  }

  prepend(name: string, value: unknown): this {
    return this.#commit(insertLine(this.#original, this.#lines, findTop(this.#lines), this.#write(name, value)));
  }

  append(name: string, value: unknown): this {
    return this.#commit(insertLine(this.#original, this.#lines, findBottom(this.#lines), this.#write(name, value)));
  }

  set(name: string, value: unknown): this {
    const line = this.#write(name, value);
    const picks = pickByName(name);
    const left = removeFromLines(this.#original, this.#lines, picks);
    const others = left.filter(isLine);
    const place = Math.min(left.includes(null) ? left.indexOf(null) : Infinity, findBottom(others));
    return this.#commitRemoval(insertLine(this.#original, others, place, line), picks);
  }

  remove(name: string | RegExp, which?: Filter): this {
    const picks = this.#narrow(pickByNameOrPattern(name), which);
    return this.#commitRemoval(removeFromLines(this.#original, this.#lines, picks).filter(isLine), picks);
  }

  rename(name: string, newName: string, which?: Filter): this {
    const picks = this.#narrow(pickByName(name), which);
    return this.#commitRemoval(renameInLines(this.#lines, picks, createRenamer(this.#original, newName)), picks);
  }

  copy(name: string, newName: string): this {
    const picks = pickByName(name);
    return this.#commit(copyInLines(this.#original, this.#lines, picks, createRenamer(this.#original, newName)));
  }

  prefix(name: string, text: string): this {
    this.#assertFreeText(name);
    assertString('text', text);
    if (isBlank(text)) return this;
    const old = this.#lines.find((line) => keyOf(line) === name.toLowerCase());
    if (!old) return this.append(name, text);
    const { lineEnd } = this.#original;
    const field = prefixField(old.text, text, {
      utf8: this.#utf8 && this.#isUtf8(old.text),
      lineEnd,
      toView: (written) => this.#withOwnLineEnds(this.#toView(written)),
      countBytes: (view) => countBytes(this.#original, view),
    });
    return this.#commit(this.#lines.map((line) => (line === old ? { ...old, text: field, isChanged: true } : line)));
  }

  prependRaw(field: HeaderInput): this {
    assertInput('field', field);
    const text = this.#toView(field).replace(/(?:\r?\n|\r)$/, '');
    if (fieldNameAt(text, 0) === null || ENDS_FIELD.test(text))
      throw new RangeError(
        'field must be exactly one header field: a name, a colon, and a value whose further lines are indented',
      );
    return this.#commit(insertLine(this.#original, this.#lines, findTop(this.#lines), this.#createLine(text)));
  }

  get brokenSignatures(): TagListHeader[] {
    const parse = (line: Line): TagListHeader => this.#parser.parseSignature(line);
    return [...(this.#brokenSignatures ??= findBrokenSignatures(this.#original.lines, this.#lines, parse))];
  }

  finish(): HeaderInput {
    const { endsAtBoundary, lines } = this.#original;
    // Without its Content-Type, nothing would say that the boundary ends the header.
    const losesBoundary = endsAtBoundary && findContentType(this.#lines) !== findContentType(lines);
    return joinMessage(this.#original, this.#lines, this.#needsBlankLine || losesBoundary);
  }

  /** Every change ends here. The change that runs a filter would overwrite whatever that filter changed. */
  #commit(lines: readonly Line[]): this {
    if (this.#openFilters > 0)
      throw new TypeError('The header cannot be changed inside which; make that change before or after the call');
    this.#lines = lines;
    this.#brokenSignatures = undefined;
    return this;
  }

  #commitRemoval(lines: readonly Line[], picks: Picker): this {
    const needsBlankLine = checkRemoval(this.#original, lines, picks);
    this.#commit(lines);
    this.#needsBlankLine ||= needsBlankLine;
    return this;
  }

  /** Picks only the fields whose result the caller's filter accepts. */
  #narrow(picks: Picker, which: Filter | undefined): Picker {
    if (which === undefined) return picks;
    const accepts = checkFilter(which);
    return (field) => {
      if (!picks(field)) return false;
      this.#openFilters++;
      try {
        return accepts(this.#parser.parse(field));
      } finally {
        this.#openFilters--;
      }
    };
  }

  /** Text before a structured value would become syntax, such as one more recipient. */
  #assertFreeText(name: string): void {
    assertFieldName('name', name);
    const { registry, options } = this.#settings;
    if (name.toLowerCase() === 'subject' || registry.find(name).read(name, '', options).kind === 'text') return;
    throw new RangeError(`prefix is for fields of free text, such as Subject; change ${name} with set`);
  }

  /** Raw UTF-8 next to bytes of another charset would make both unreadable. ESC starts ISO-2022 text. */
  #isUtf8(line: string): boolean {
    const given = fromView(line, this.#original.message);
    return !line.includes('\x1b') && (typeof given === 'string' || decodeValidUtf8(given) !== null);
  }

  /** New text in the form of the lines: for a message in bytes, with one character for each byte. */
  #toView(input: HeaderInput): string {
    if (typeof this.#original.message === 'string')
      return typeof input === 'string' ? input : decodeCharset(input, 'utf-8');
    if (typeof input !== 'string') return viewOf(input);
    return isAscii(input) ? input : viewOf(encodeUtf8(input));
  }

  #withOwnLineEnds(text: string): string {
    return text.replace(/\r\n?|\n/g, this.#original.lineEnd);
  }

  #write(name: string, value: unknown): Line {
    return this.#createLine(this.#toView(this.#format(name, value)));
  }

  #createLine(field: string): Line {
    const line = { text: this.#withOwnLineEnds(`${field}\n`), start: -1 };
    return isSignature(line) ? { ...line, signedLines: this.#lines } : line;
  }
}
