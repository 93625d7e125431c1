// In a paste, a bracket must not hide an address, and it must not run on into the next person's row.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { TEXT_DEFECTS } from '../../../diagnostics/catalog/text.js';
import type { DefectReporter } from '../../../diagnostics/defect.js';
import { matchesAt } from '../../../tokens/patterns.js';
import { maskEnclosed } from '../../helpers/mask.js';
import { LABEL_END, ROW_BREAK, TEXT_MARK } from './layout.js';

// A comment before an angle address, and an angle address. Mail programs wrap long lines inside both.
const MAY_BE_WRAPPED = /\([^()@\t]*\)(?= *<)|<\s+[^\s<>]+>/g;
// An "@" earlier in the row, and no spaced separator since then.
const FOLLOWS_ADDRESS = /(?<=@(?:(?![,;] ).){0,9999})/y;
// A bracket with no address before the cell's end. `<\ta@x>` only has white space inside.
const OPEN_TO_CELL_END = /<(?![ \t]*[^\s<>]+ *>)(?=[^<>@\t-\r]*[\t-\r])/g;
const ESCAPE_BRACKET_OR_BREAK = /\\[^\n\t]|[\\[\]\n]/g;

// What lies between two row breaks, separators or conjunctions.
const ENTRY = /(?:(?! and | & )[^,;\n]){1,9999}/g;
const COMMENTS = /\uffff+/g;
const LAST_COMMENT = /\(([^()]*)\)$/;
const HOLDS_ADDRESS = /[^\s(@]@[^\s@.]+\.[^\s.]/;
// Not after an address, and not in a name before one.
const IN_OTHER_BRACKETS = /(?<![^\s,;]|@\S{1,99} )(?:\[[^[\]\n]*\]|\{[^{}\n]*\})(?! *<|[^\s,;.|])/g;

/** Whether the quote or bracket at `start` may close on a later line. It may not if its entry has an address already. */
export function mayWrap(text: string, start: number): boolean {
  return !matchesAt(FOLLOWS_ADDRESS, text, start);
}

/** Repair: drops each `]` that would close a `[` of an earlier row, and each backslash that would escape a cell's end. */
function dropRunaways(text: string, reporter: DefectReporter): string {
  let opener = -1;
  let rowStart = 0;
  return text.replace(ESCAPE_BRACKET_OR_BREAK, (mark, start: number) => {
    if (mark === '\\' || (mark === ']' && opener >= 0 && opener < rowStart)) {
      reporter.report(TEXT_DEFECTS.unexpectedText, { start, end: start + 1 });
      return ' ';
    }
    if (mark === ROW_BREAK) rowStart = start;
    else if (mark.length === 1) opener = mark === '[' ? start : -1;
    return mark;
  });
}

/** Joins the lines that wrapped inside brackets, and keeps all other brackets in their rows. The Lookahead does so for comments. */
export function confineToRows(text: string, reporter: DefectReporter): string {
  const unwrapped = text.replace(MAY_BE_WRAPPED, (enclosed, start: number) =>
    enclosed.includes(ROW_BREAK) && mayWrap(text, start) ? enclosed.replaceAll(ROW_BREAK, ' ') : enclosed,
  );
  return dropRunaways(unwrapped, reporter);
}

/** Marks as text each `<` that has no address in its cell, as in the name `Ann <3`. */
export function confineToCells(text: string): string {
  return text.replace(OPEN_TO_CELL_END, TEXT_MARK);
}

/** Reads the masked comments at `start`. The last one gives its address to an entry that has none. */
function readComments(
  masked: string,
  start: number,
  text: string,
  isWanted: boolean,
  reporter: DefectReporter,
): string {
  const end = start + masked.length;
  const written = text.slice(start, end);
  if (!HOLDS_ADDRESS.test(written)) return masked;
  const last = LAST_COMMENT.exec(written);
  if (isWanted && last?.[1]?.includes('@'))
    return `${masked.slice(0, last.index)}${LABEL_END}${maskEnclosed(last[1])} `;
  if (isWanted || /[,;\t]/.test(written)) reporter.report(ADDRESS_DEFECTS.addressInComment, { start, end });
  return masked;
}

/** Takes the address out of the brackets in `Ann (a@x)` and `Ann [a@x]`. `masked` is `text` after `maskEnclosed`. */
export function unwrapAddresses(masked: string, text: string, reporter: DefectReporter): string {
  return masked
    .replace(IN_OTHER_BRACKETS, (all) => (HOLDS_ADDRESS.test(all) ? `${LABEL_END}${all.slice(1, -1)} ` : all))
    .replace(ENTRY, (entry, start: number) => {
      const lacksAddress = !/\S@/.test(entry);
      return entry.replace(COMMENTS, (run, offset: number) =>
        readComments(run, start + offset, text, lacksAddress, reporter),
      );
    });
}
