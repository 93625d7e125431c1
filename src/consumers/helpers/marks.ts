// A mark is literal text at which a construct ends. In quoted strings, comments and encoded words it is only text.
import { assertString } from '../../diagnostics/errors.js';
import { matchesAt } from '../../tokens/patterns.js';
import type { Lookahead } from './lookahead.js';
import { BLANK, isPunctuation, type MarkSyntax } from './mark-syntax.js';

export { BLANK };

/** An address or id in angle brackets. A mark between the brackets is only text. */
export const ANGLE_BRACKETS = /<[^<>]*>/y;

/** What belongs to a date even if it is a mark: the weekday's comma, the time's colons, the zone's sign, and spaces. */
export const DATE_MARKS =
  /(?<=\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6} ?),|(?<=\d):(?=\d\d)|(?<=\s)[+-](?=\d{4})|\s/iy;

// What a character means to a search: it may start a mark or text that hides marks, or it is a mark by itself.
const LOOK_CLOSER = 1;
const WHOLE_MARK = 2;

/** Checks a mark that the user gave, and trims it. Only a separator may be white space. */
export function checkMark(name: string, given: unknown, mayBeBlank = false): string {
  assertString(name, given);
  const mark = given.trim();
  if (given === '') throw new RangeError(`${name} is empty, so it would match everywhere`);
  if (mark === '' && mayBeBlank) return BLANK;
  if (/^[!#-[\]-~]+$/.test(mark)) return mark;
  throw new RangeError(
    `${name} must be printable ASCII with no space, quotation mark or backslash, not ${JSON.stringify(given)}`,
  );
}

/** A set of marks to search for. */
export class Marks {
  /** LOOK_CLOSER or WHOLE_MARK for each ASCII character, or 0 if the character is surely text. */
  private readonly leads = new Uint8Array(128);

  constructor(
    readonly all: readonly string[],
    readonly syntax: MarkSyntax,
    /** Those of `all` that have been read and cannot come again. */
    private readonly used: readonly string[] = [],
    /** Matches text that a search steps over even if it holds a mark, such as the `:` in a date's time. */
    private readonly own?: RegExp,
  ) {
    const firsts = all.map((mark) => (mark === BLANK ? ' \t\r\n' : mark.charAt(0))).join('');
    for (const lead of `"(=<${firsts.toLowerCase()}${firsts.toUpperCase()}`)
      this.leads[lead.charCodeAt(0)] = LOOK_CLOSER;
    const singles = all.filter(isPunctuation).join('').replace(BLANK, ' \t\r\n');
    for (const mark of singles) this.leads[mark.charCodeAt(0)] = WHOLE_MARK;
  }

  get hasComments(): boolean {
    return this.syntax.hasComments;
  }

  /** These marks, and some more that may come next. */
  and(...more: readonly string[]): Marks {
    const used = this.used.filter((mark) => !more.includes(mark));
    return new Marks([...new Set([...this.all, ...more])], this.syntax, used, this.own);
  }

  /** These marks, and one that has just been read. If it is among them already, it may come again. */
  andUsed(mark: string): Marks {
    if (this.all.includes(mark)) return this;
    return new Marks([...this.all, mark], this.syntax, [...this.used, mark], this.own);
  }

  /** Only the marks that may still come. */
  withoutUsed(): Marks {
    const coming = this.all.filter((mark) => !this.used.includes(mark));
    return new Marks(coming, this.syntax, [], this.own);
  }

  /** The same marks, but a search steps over what `own` matches. If `<` is a mark, it does not step over brackets. */
  sparing(own: RegExp): Marks {
    return own === ANGLE_BRACKETS && this.all.includes('<') ? this : new Marks(this.all, this.syntax, this.used, own);
  }

  /** Whether one of the marks stands at `index`. */
  isAt(source: string, index: number): boolean {
    const lead = this.leadAt(source, index);
    return lead === LOOK_CLOSER ? this.all.some((mark) => this.syntax.has(mark, source, index)) : lead === WHOLE_MARK;
  }

  /** Whether text that is written without quotes would hold one of the marks. */
  occurIn(text: string): boolean {
    for (let index = 0; index < text.length; index++) if (this.isAt(text, index)) return true;
    return false;
  }

  /** The index of the first mark from `from` on, or `limit`. */
  find(lookahead: Lookahead, from: number, limit: number): number {
    const { source } = lookahead;
    for (let index = from; index < limit; index++) {
      if (this.leadAt(source, index) === 0) continue;
      const end = this.skipHiding(lookahead, index);
      if (end === index && this.isAt(source, index)) return index;
      index = Math.max(end === index && this.hasComments ? lookahead.skipComment(index) : end, index + 1) - 1;
    }
    return limit;
  }

  /** The end of the text at `index` that hides marks and is not a comment, or `index` if there is none. */
  private skipHiding(lookahead: Lookahead, index: number): number {
    const { source } = lookahead;
    if (this.own && matchesAt(this.own, source, index)) return this.own.lastIndex;
    return source[index] === '"' && !this.syntax.hasQuotes ? index : lookahead.skipQuoted(index);
  }

  private leadAt(source: string, index: number): number {
    const code = index < source.length ? source.charCodeAt(index) : 0;
    return code < 128 ? (this.leads[code] as number) : 0;
  }
}
