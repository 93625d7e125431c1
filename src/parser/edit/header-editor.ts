import { wrongType } from '../../diagnostics/errors.js';
import { decodeCharset } from '../../encoding/charsets/decode.js';
import { encodeUtf8 } from '../../encoding/charsets/platform.js';
import { assertInput, type HeaderInput } from '../../encoding/raw-input.js';
import { isAscii } from '../../encoding/syntax.js';
import type { FormatOptions } from '../../format/options.js';
import type { TagListHeader } from '../../grammars/tags.js';
import type { Grammars, Header, NoGrammars } from '../../services/grammar.js';
import type { ParseOptions } from '../../tokens/options.js';
import { type BlockSettings, type LazyHeaderBlock, readBlock } from '../block/header-block.js';
import { fromView, viewOf } from '../block/units.js';
import { assertFieldName } from '../grammar-registry.js';
import type { HeaderFor, ValueFor } from '../header-for.js';
import { joinMessage, type Line, type MessageLines, splitMessage } from './message-lines.js';
import { indexLines, isSignature, signsChange } from './signed-fields.js';

/** The options of `editHeaders`: how fields are read for `remove`, and how new ones are written. */
export interface EditOptions extends Omit<ParseOptions, 'pasted' | 'strict'>, FormatOptions {}

/**
 * Changes the header of a message. Every byte that no change names stays as it was, since one changed byte can break a
 * signature. A change that throws leaves the editor as it was.
 */
export interface HeaderEditor<Message extends HeaderInput = HeaderInput, Custom extends Grammars = NoGrammars> {
  /** Adds a field at the top, written as by `formatHeader`. */
  prepend<Name extends string>(name: Name, value: ValueFor<Name, Custom>): this;
  /** Adds a field at the bottom. */
  append<Name extends string>(name: Name, value: ValueFor<Name, Custom>): this;
  /** Replaces the first field of that name in its place and removes the others; appends if there is none. */
  set<Name extends string>(name: Name, value: ValueFor<Name, Custom>): this;
  /** Removes all fields of that name, or those that `which` picks. */
  remove<Name extends string>(name: Name, which?: (header: HeaderFor<Name, Custom>) => boolean): this;
  /** Adds one finished field at the top, such as a signature. Only its line ends become the message's. */
  prependRaw(field: HeaderInput): this;
  /** The DKIM and ARC signatures in the message whose signed fields have changed. */
  readonly brokenSignatures: readonly TagListHeader[];
  /** The whole message, of the type that was given. */
  finish(): Message extends string ? string : Message;
}

const FIELD_START = /^([!-9;-~]+)[ \t]*:/;
// A line break that is no fold, a line of only blanks, or NUL: each ends the field or the header for some reader.
const ENDS_FIELD = /(?:\n|\r(?!\n))(?![ \t]+[^ \t\r\n])|\0/;

/** The HeaderEditor. Its list of lines is replaced, never changed, so an earlier state can be kept. */
export class MessageEditor {
  readonly #message: HeaderInput;
  readonly #original: MessageLines;
  readonly #settings: BlockSettings;
  readonly #format: (name: string, value: unknown) => string;
  /** For each new signature, the lines that it was made for. */
  readonly #signedLines = new Map<Line, readonly Line[]>();
  #lines: readonly Line[];

  constructor(message: HeaderInput, settings: BlockSettings, format: (name: string, value: unknown) => string) {
    assertInput('message', message);
    this.#message = message;
    this.#original = splitMessage(message, settings.options.maxLength);
    this.#settings = settings;
    this.#format = format;
    this.#lines = this.#original.lines;
  }

  prepend(name: string, value: unknown): this {
    this.#lines = [this.#write(name, value), ...this.#lines];
    return this;
  }

  append(name: string, value: unknown): this {
    this.#lines = [...this.#lines, this.#write(name, value)];
    return this;
  }

  set(name: string, value: unknown): this {
    const line = this.#write(name, value);
    const first = this.#lines.findIndex(({ key }) => key === line.key);
    const others = this.#lines.filter(({ key }) => key !== line.key);
    others.splice(first < 0 ? others.length : first, 0, line);
    this.#lines = others;
    return this;
  }

  remove(name: string, which?: (header: Header) => boolean): this {
    assertFieldName('name', name);
    if (which !== undefined && typeof which !== 'function') throw wrongType('which', 'a function', which);
    const key = name.toLowerCase();
    const parse = which && this.#createParser(key);
    this.#lines = this.#lines.filter((line) => line.key !== key || (parse && !which(parse(line))));
    return this;
  }

  prependRaw(field: HeaderInput): this {
    assertInput('field', field);
    const given =
      typeof field === 'string'
        ? this.#toView(field)
        : typeof this.#message === 'string'
          ? decodeCharset(field, 'utf-8')
          : viewOf(field);
    const text = given.replace(/(?:\r?\n|\r)$/, '');
    const name = FIELD_START.exec(text)?.[1];
    if (name === undefined || ENDS_FIELD.test(text))
      throw new RangeError(
        'field must be exactly one header field: a name, a colon, and a value whose further lines are indented',
      );
    this.#lines = [this.#createLine(name, text), ...this.#lines];
    return this;
  }

  get brokenSignatures(): TagListHeader[] {
    const { registry, options } = this.#settings;
    const [before, after] = [indexLines(this.#original.lines), indexLines(this.#lines)];
    return this.#lines.filter(isSignature).flatMap((line) => {
      const { name = '', raw = '' } = this.#readLine(line).fields[0] ?? {};
      const signature = registry.tags.read(name, raw, options) as TagListHeader;
      const signed = this.#signedLines.get(line);
      return signsChange(line, signature.tags, signed ? indexLines(signed) : before, after) ? [signature] : [];
    });
  }

  finish(): HeaderInput {
    return joinMessage(this.#message, this.#original, this.#lines);
  }

  #toView(text: string): string {
    return typeof this.#message === 'string' || isAscii(text) ? text : viewOf(encodeUtf8(text));
  }

  #write(name: string, value: unknown): Line {
    const field = this.#format(name, value);
    return this.#createLine(name, this.#toView(field));
  }

  #createLine(name: string, field: string): Line {
    const { lineEnd } = this.#original;
    const line = { key: name.toLowerCase(), text: field.replace(/\r\n?|\n/g, lineEnd) + lineEnd, start: -1 };
    if (isSignature(line)) this.#signedLines.set(line, this.#lines);
    return line;
  }

  #readLine({ text }: Line): LazyHeaderBlock {
    return readBlock(fromView(text, this.#message), this.#settings);
  }

  /** The message's own fields are read in their block, whose charset they may need. */
  #createParser(key: string): (line: Line) => Header {
    const headers = readBlock(this.#message, this.#settings).getAll(key);
    const own = new Map(
      this.#original.lines.filter((line) => line.key === key).map((line, index) => [line, headers[index]]),
    );
    return (line) => own.get(line) ?? (this.#readLine(line).get(key) as Header);
  }
}
