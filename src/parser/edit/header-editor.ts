import type { HeaderInput } from '../../encoding/raw-input.js';
import type { FormatOptions } from '../../format/options.js';
import type { TagListHeader } from '../../built-in-grammars/tags.js';
import type { Grammars, NoGrammars } from '../../services/grammar.js';
import type { ParseOptions } from '../../tokens/options.js';
import type { HeaderFor, ValueFor } from '../header-for.js';

/** The options of `editHeaders`. They say how fields are read for a filter, and how new fields are written. */
export interface EditOptions
  extends Omit<ParseOptions, 'pasted' | 'strict'>, Pick<FormatOptions, 'utf8' | 'legacyName'> {}

/**
 * Changes the header of a message. The editor changes only the fields that you name, since one changed byte can break a
 * signature. If a change throws, the editor stays as it was.
 *
 * Parsers disagree about some damaged headers. A change that is not safe in such a header throws a RangeError, which
 * names the line.
 */
export interface HeaderEditor<Message extends HeaderInput = HeaderInput, Custom extends Grammars = NoGrammars> {
  /** Adds a field at the top. The value is written as `formatHeader` writes it. */
  prepend<Name extends string>(name: Name, value: ValueFor<Name, Custom>): this;
  /** Adds a field at the bottom. In a damaged header, it goes above the first line that is not a field. */
  append<Name extends string>(name: Name, value: ValueFor<Name, Custom>): this;
  /** Replaces the first field of that name, and removes the others. If there is no such field, it appends one. */
  set<Name extends string>(name: Name, value: ValueFor<Name, Custom>): this;
  /**
   * Removes every field of that name, including text that only other parsers would read as that field.
   *
   * With `which`, it removes only the fields for which `which` returns true. A field that nests too deeply to be parsed
   * for `which` throws a HeaderLimitError. A `which` that is async, or that changes the header, throws a TypeError.
   */
  remove<Name extends string>(name: Name, which?: (header: HeaderFor<Name, Custom>) => boolean): this;
  /**
   * Puts `text` and a space before the value of the first field of that name, and keeps the value's bytes. If there is
   * no such field, it appends one. The field must hold free text, as Subject does.
   */
  prefix(name: string, text: string): this;
  /** Adds one finished field at the top, such as a signature. Only its line ends are changed, to match the message. */
  prependRaw(field: HeaderInput): this;
  /** The DKIM and ARC signatures in the message that sign a field which has changed. `which` gets the same objects. */
  readonly brokenSignatures: readonly TagListHeader[];
  /** Returns the whole message: a string if you gave a string, and bytes if you gave bytes. */
  finish(): Message extends string ? string : Message;
  /** Never set. With it, TypeScript finds `Custom` when a generic function is given a `FullHeaderEditor`. */
  '~grammars'?(grammars: Custom): void;
}

/** More ways to change a header. They are not in `HeaderEditor`, so that your implementations of it stay valid. */
export interface FurtherEdits<Custom extends Grammars = NoGrammars> {
  /** Removes every field whose name a RegExp matches in any letter case. A string is always a plain name. */
  remove<Name extends string>(name: Name | RegExp, which?: (header: HeaderFor<Name, Custom>) => boolean): this;
  /**
   * Gives `newName` to the fields that `remove` would take out for the same `name` and `which`. Each keeps its place and
   * the bytes of its value.
   */
  rename<Name extends string>(name: Name, newName: string, which?: (header: HeaderFor<Name, Custom>) => boolean): this;
  /**
   * Puts a copy named `newName` directly below every field of that name, with the same bytes as its value. A value that
   * hides another field behind a lone CR throws a RangeError.
   */
  copy(name: string, newName: string): this;
}

// Not `extends`, with which TypeScript refuses some assignments that it allows between two HeaderEditors.
/** The editor that `editHeaders` returns. */
export type FullHeaderEditor<
  Message extends HeaderInput = HeaderInput,
  Custom extends Grammars = NoGrammars,
> = HeaderEditor<Message, Custom> & FurtherEdits<Custom>;

/** `Uint8Array<ArrayBuffer>`, which web APIs ask for, in a spelling that TypeScript before 5.7 also reads. */
type OwnBytes = ReturnType<Uint8Array['slice']>;

// Each form has the same type parameter. Only then does TypeScript type the parameters of a function that wraps this one.
/** The forms of `editHeaders`. */
export interface EditHeaders<Custom extends Grammars = NoGrammars> {
  /** `finish()` gives a string for a string, and bytes for bytes. */
  <Message extends HeaderInput>(message: Message, options?: EditOptions): FullHeaderEditor<Message, Custom>;
  /** For an ArrayBuffer, `finish()` gives a Uint8Array. */
  <Message extends HeaderInput = never>(
    message: ArrayBuffer,
    options?: EditOptions,
  ): FullHeaderEditor<Message | OwnBytes, Custom>;
  /** For a message that may be an ArrayBuffer or another type. */
  <Message extends HeaderInput>(
    message: Message | ArrayBuffer,
    options?: EditOptions,
  ): FullHeaderEditor<Message | Uint8Array, Custom>;
  /** The form that any `HeaderParser` has. It is last, because `Parameters` and `ReturnType` read the last form. */
  <Message extends HeaderInput>(message: Message, options?: EditOptions): HeaderEditor<Message, Custom>;
}
