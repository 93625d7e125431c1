import { BLANK } from '../../consumers/helpers/marks.js';
import { assertObject, assertString } from '../../diagnostics/errors.js';
import { lineBreaksToSpaces } from '../../encoding/white-space.js';
import { hasUnwritable } from '../../format/text.js';
import type { FieldWriter } from '../../services/grammar.js';
import { ANYWHERE, type FoldRule, IF_TOO_LONG, NEVER } from './folding.js';
import type { Step } from './plan.js';
import { RESERVED_NAMES } from './reserved-names.js';

/** The text of a value, a key, or a note on structure, such as the length of a list. */
export type ShapeEntry = string | number | boolean;

/** Whether a value is an object that keeps its content in members, unlike a Date or a Map. */
export function isPlainObject(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Collects what pieces write. */
export class PieceOutput {
  text = '';
  /** What was written, in order. What is read back must agree. */
  readonly shape: ShapeEntry[] = [];
  /** Where the text does not fold by the usual rule. */
  readonly foldRules: FoldRule[] = [];
  private needsSpace = false;

  constructor(
    readonly writer: FieldWriter,
    /** A `trial` lets `either` test one of its pieces. A `check` writes what was read back, only to compare it. */
    readonly purpose: 'field' | 'trial' | 'check',
    /** The keys that lead to the value being written, for errors. */
    readonly path: (string | number)[] = ['value'],
  ) {}

  /** What errors call the value being written. */
  get label(): string {
    return this.path.join('.');
  }

  /** Adds a value, with a space after any value before it. If it `comesBack`, it must be read back as it is. */
  add(text: string, comesBack = true): void {
    if (comesBack) this.shape.push(text);
    this.text += this.needsSpace ? ` ${text}` : text;
    this.needsSpace = true;
  }

  /** Adds a value that may be folded between any two of its characters. */
  addFoldable(text: string): void {
    this.add(text);
    const end = this.text.length;
    this.foldRules.push({ start: end - text.length + 1, end, when: ANYWHERE });
  }

  /** Adds text that stays on one line. The caller notes in `shape` what must be read back. */
  addUnfoldable(text: string): void {
    this.add(text, false);
    const end = this.text.length;
    this.foldRules.push({ start: end - text.length, end, when: NEVER });
  }

  /** Adds a mark, spaced as people write it. With `mayHaveSpace` false, a space follows only a word. */
  addMark(mark: string, mayHaveSpace = true): void {
    if (/^\w/.test(mark)) this.add(mark, false);
    else if (mark !== BLANK) this.text += mark;
    this.needsSpace = mark === BLANK || /\w$/.test(mark) || (mayHaveSpace && /[,;:]$/.test(mark));
  }

  /** Adds the mark between two entries. A list that is too long for one line may fold there. */
  addSeparator(mark: string, mayHaveSpace: boolean): void {
    this.addMark(mark, mayHaveSpace);
    const start = this.text.length;
    if (!this.needsSpace) this.foldRules.push({ start, end: start + 1, when: IF_TOO_LONG });
  }

  /** Adds a closing bracket. Unlike other marks, it always has a space between it and the next value. */
  addCloser(mark: string): void {
    this.addMark(mark);
    this.needsSpace = true;
  }

  /** Writes the value that stands under `key`. */
  writeMember(key: string | number, step: Step, value: unknown): void {
    this.path.push(key);
    step.write(value, this);
    this.path.pop();
  }

  /** The error for a value that cannot be written. */
  refuse(reason: string): RangeError {
    return new RangeError(`Cannot write ${this.label} of ${this.writer.name}: ${reason}`);
  }

  /** Throws unless there is a value. A parse result has null for one that it could not read. */
  require(value: unknown): void {
    if (value === null || value === undefined) throw this.refuse('it is missing');
  }

  /** A value that must be a string, on one line. */
  requireString(value: unknown): string {
    this.require(value);
    assertString(this.label, value);
    return lineBreaksToSpaces(value);
  }

  /** The entries of a dictionary that are not undefined. If it is a whole result, `raw` and the like are left out. */
  requireEntries(value: unknown, isRoot: boolean): [string, unknown][] {
    const dictionary = value ?? {};
    assertObject(this.label, dictionary);
    // A Map or a Date has no entries of its own, so it would be written as nothing.
    if (!isPlainObject(dictionary)) throw new TypeError(`${this.label} must be a plain object`);
    const skipped = isRoot && Array.isArray(Reflect.get(dictionary, 'defects')) ? RESERVED_NAMES : [];
    return Object.entries(dictionary).filter(([key, member]) => member !== undefined && !skipped.includes(key));
  }

  /** Throws unless the text can stand in a field without being encoded. */
  requirePrintable(text: string): void {
    const { utf8 } = this.writer;
    if (hasUnwritable(text, utf8))
      throw this.refuse(`it must be printable ${utf8 ? 'text' : 'ASCII'}, as it cannot be encoded here`);
  }
}
