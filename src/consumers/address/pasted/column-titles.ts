// A pasted spreadsheet or CSV file often begins with a row such as `Name,E-mail`, which is not a recipient.
import { blank } from './layout.js';

const FIRST_TWO_ROWS = /^(\s*)([^\s@][^@\n]{0,999})\n\s*(.*)/;
const ADDRESS_TITLE =
  /^(?:(?:\w+[ _])?e[- ]?mails?|mails?|courriel|correo|address(?:es)?|adressen?)(?:[ _-]?(?:address(?:es)?|adressen?|\d))?$/i;
// Outside quotes, where an even number of them follows.
const SEPARATOR = /[\t,;](?=(?:[^"]*"[^"]*")*[^"]*$)/;

const startsInLowerCase = (text = ''): boolean => /^[a-z]/.test(text);

/** Whether `titles` fit the cells of the `next` row, and do not look like a person whose address is damaged. */
function fitsColumns(titles: readonly string[], next: string): boolean {
  const cells = next.split(SEPARATOR);
  const title = titles[cells.findIndex((cell) => cell.includes('@'))] ?? '';
  return (
    titles.length > 1 &&
    titles.length === cells.length &&
    !titles.includes('') &&
    !/<|@.*@/.test(next) &&
    !/\.\S|\//.test(title) &&
    (!startsInLowerCase(title) || titles.every(startsInLowerCase))
  );
}

/**
 * Blanks a first row of column titles. Titles are recognised by a word such as "E-mail", or by having as many cells as the
 * next row. If `wordsAreAddresses`, any word may be a recipient, so only the first test applies.
 */
export function blankColumnTitles(text: string, wordsAreAddresses: boolean): string {
  const [, lead = '', row = '', next = ''] = FIRST_TWO_ROWS.exec(text.slice(0, 2000)) ?? [];
  if (!next.includes('@') || next.startsWith('<') || /[:<\ufdd0]/.test(row)) return text;
  const titles = row.split(SEPARATOR).map((cell) => cell.replaceAll('"', '').trim());
  const namesColumn = titles.some((title) => ADDRESS_TITLE.test(title)) && (titles.length > 1 || !wordsAreAddresses);
  // `bob, carl` is rather a list that someone typed.
  const isTyped = /[,;] [a-z]/.test(row) && !/name/i.test(row);
  const isTitle = namesColumn || (!wordsAreAddresses && !isTyped && fitsColumns(titles, next));
  return isTitle ? lead + blank(row) + text.slice(lead.length + row.length) : text;
}
