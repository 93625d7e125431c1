// A mark is literal text at which a construct ends. In quoted strings, comments and encoded words it is only text.
import { assertString } from '../../diagnostics/errors.js';
import { isSpace } from '../../encoding/white-space.js';
import { matchesAt } from '../../tokens/patterns.js';
import type { Lookahead } from './lookahead.js';

/** The mark that stands for any white space. */
export const BLANK = ' ';

/** An address or id in angle brackets, whose marks are its own. */
export const ANGLE_BRACKETS = /<[^<>]*>/y;

/** The marks that a date has of its own: after the weekday, in the time, before the zone, and blanks. */
export const DATE_MARKS =
  /(?<=\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6} ?),|(?<=\d):(?=\d\d)|(?<=\s)[+-](?=\d{4})|\s/iy;

const WORD_CHARACTER = /\w/;
const isWordCharacter = (character = ''): boolean => WORD_CHARACTER.test(character);

/** The mark without blanks around it, once it is known to work. Only a separator may be blank. */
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

/** Whether a mark stands at `index`. One of letters matches in any letter case, and only as a whole word. */
export function hasMark(mark: string, source: string, index: number): boolean {
  if (mark === BLANK) return isSpace(source.charCodeAt(index));
  if (mark.length === 1 && mark < '0') return source[index] === mark;
  const end = index + mark.length;
  return (
    (source.startsWith(mark, index) || source.slice(index, end).toLowerCase() === mark.toLowerCase()) &&
    !(isWordCharacter(mark[0]) && isWordCharacter(source[index - 1])) &&
    !(isWordCharacter(mark.at(-1)) && isWordCharacter(source[end]))
  );
}

/** A set of marks to search for. */
export class Marks {
  /** 1 for each ASCII character at which the search must look closer. */
  private readonly leads = new Uint8Array(128);

  /** `own` matches what belongs to the construct being read although it holds a mark. */
  constructor(
    readonly all: readonly string[],
    readonly hasComments = true,
    private readonly own?: RegExp,
  ) {
    const firsts = all.map((mark) => (mark === BLANK ? ' \t\r\n' : mark.charAt(0))).join('');
    for (const lead of `"(=<${firsts.toLowerCase()}${firsts.toUpperCase()}`) this.leads[lead.charCodeAt(0)] = 1;
  }

  /** These marks and some more. */
  and(...more: readonly string[]): Marks {
    return new Marks([...new Set([...this.all, ...more])], this.hasComments, this.own);
  }

  /** These marks, for a construct that has `own` text. Where `<` is a mark, the brackets are not its own. */
  sparing(own: RegExp): Marks {
    return own === ANGLE_BRACKETS && this.all.includes('<') ? this : new Marks(this.all, this.hasComments, own);
  }

  /** Whether one of the marks stands at `index`. */
  isAt(source: string, index: number): boolean {
    if (this.leads[source.charCodeAt(index)] !== 1) return false;
    for (const mark of this.all) if (hasMark(mark, source, index)) return true;
    return false;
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
      if (this.leads[source.charCodeAt(index)] !== 1) continue;
      const end = this.own && matchesAt(this.own, source, index) ? this.own.lastIndex : lookahead.skipQuoted(index);
      if (end === index && this.isAt(source, index)) return index;
      index = Math.max(end === index && this.hasComments ? lookahead.skipComment(index) : end, index + 1) - 1;
    }
    return limit;
  }
}
