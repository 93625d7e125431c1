import { BLANK } from '../../consumers/text/marks.js';
import { assertString } from '../../diagnostics/errors.js';
import { lineBreaksToSpaces } from '../../encoding/white-space.js';
import type { FieldWriter } from '../../services/grammar.js';
import type { Step } from './plan.js';

/** Collects what pieces write. */
export class PieceOutput {
  text = '';
  /** The values, which optional pieces are there, and how many entries each list has. What is read back must agree. */
  readonly shape: (string | number)[] = [];
  /** How many calls of `convert` are open. Their functions may change a value on its way there and back. */
  conversions = 0;
  /** The keys that lead to the value being written, for errors. */
  private readonly path: (string | number)[] = ['value'];
  private needsSpace = false;

  constructor(
    readonly writer: FieldWriter,
    /** Whether it writes what was read back, only to compare. */
    readonly isCheck: boolean,
  ) {}

  /** What errors call the value being written. */
  get label(): string {
    return this.path.join('.');
  }

  /** Adds a value, with a space after any value before it. If it `comesBack`, it must be read back as it is. */
  add(text: string, comesBack = true): void {
    if (comesBack && this.conversions === 0) this.shape.push(text);
    this.text += this.needsSpace ? ` ${text}` : text;
    this.needsSpace = true;
  }

  /** Adds a mark, spaced as people write it. */
  addMark(mark: string, isSpacedAfter = /[,;:\w]$/.test(mark)): void {
    if (/^\w/.test(mark)) this.add(mark, false);
    else if (mark !== BLANK) this.text += mark;
    this.needsSpace = isSpacedAfter || mark === BLANK || /\w$/.test(mark);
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
}
