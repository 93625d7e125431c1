// Pasted spreadsheets and CSV files: a row that holds one address takes its other words as its name.
import { spanOf } from '../../../diagnostics/defect.js';
import { TaggedTextBuilder } from '../../../encoding/languages.js';
import { hasLineBreak } from '../../../encoding/white-space.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPartFactory } from '../../../parts/header-part-factory.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { readPhrase } from '../../text/phrase.js';
import { commentsIn, createMailbox } from '../rules/mailbox.js';
import { UnaddressedWords } from './unaddressed-words.js';

const FIRST_TWO_ROWS = /^(\s*)([^@＠\r\n]{1,1000})[\r\n]\s*([^\r\n]*)/;
const ADDRESS_TITLE =
  /^(?:(?:\w+[ _])?e[- ]?mails?|mails?|courriel|correo|address(?:es)?|adressen?)(?:[ _-]?(?:address(?:es)?|adressen?|\d))?$/i;
const QUOTED_CELL = /"[^"]*"/g;

const cellsOf = (row: string): string[] =>
  row.replace(QUOTED_CELL, (cell) => cell.replace(/[\t,;]/g, ' ')).split(/[\t,;]/);

/** The text with a first row of column titles as spaces. With `wordsAreAddresses`, only a title's own words tell. */
export function blankColumnTitles(text: string, wordsAreAddresses: boolean): string {
  const [, lead = '', row = '', next = ''] = FIRST_TWO_ROWS.exec(text.slice(0, 4000)) ?? [];
  if (!/[@＠]/.test(next) || /^[<＜]/.test(next) || /[:<]/.test(row)) return text;
  const titles = cellsOf(row).map((cell) => cell.replaceAll('"', '').trim());
  const namesColumn = titles.some((title) => ADDRESS_TITLE.test(title)) && (titles.length > 1 || !wordsAreAddresses);
  const cells = cellsOf(next);
  const fitsColumns =
    !wordsAreAddresses &&
    titles.length > 1 &&
    titles.length === cells.length &&
    !titles.includes('') &&
    !next.includes('<') &&
    cells.filter((cell) => cell.includes('@')).length === 1;
  return namesColumn || fitsColumns ? lead + ' '.repeat(row.length) + text.slice(lead.length + row.length) : text;
}

function* splitRows(parts: readonly HeaderPart[], raw: string): Generator<readonly HeaderPart[]> {
  let start = 0;
  for (let index = 1; index <= parts.length; index++) {
    if (index < parts.length && !hasLineBreak(raw.slice(parts[index - 1]?.end, parts[index]?.start))) continue;
    yield parts.slice(start, index);
    start = index;
  }
}

/** The row's one mailbox, if all else in it is words. One that has a name and brackets is whole already. */
function findOnlyMailbox(row: readonly HeaderPart[], source: string): AddressPart | null {
  if (row.length === 1) return null;
  const [mailbox, second] = row.filter((part) => !(part instanceof UnaddressedWords));
  if (second || !(mailbox instanceof AddressPart) || mailbox.domain === '') return null;
  return mailbox.name !== '' && source.slice(mailbox.start, mailbox.end).includes('<') ? null : mailbox;
}

function joinRow(
  row: readonly HeaderPart[],
  mailbox: AddressPart,
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): AddressPart {
  const span = spanOf(row);
  // Where tabs or semicolons part the columns, a comma belongs to the name.
  const keepsCommas = /[\t;]/.test(tokens.source.slice(span.start, span.end));
  const name = new TaggedTextBuilder();
  row.forEach((part, index) => {
    const words =
      part instanceof UnaddressedWords
        ? readPhrase(part.pieces, factory, tokens)
        : { value: mailbox.name, languages: mailbox.languages };
    const gap = tokens.source.slice(row[index - 1]?.end ?? part.start, part.start);
    if (words.value && name.value) name.add(keepsCommas && gap.includes(',') ? ', ' : ' ');
    name.append(words);
  });
  const comments = row.flatMap((part) =>
    part instanceof UnaddressedWords ? commentsIn(part.pieces) : mailbox.comments,
  );
  return createMailbox(factory, span, mailbox, name, comments, mailbox.route);
}

/** The entries, with each row that holds one address as one mailbox. */
export function joinPastedRows(
  parts: readonly HeaderPart[],
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): readonly HeaderPart[] {
  if (!parts.some((part) => part instanceof AddressPart)) return parts;
  const joined: HeaderPart[] = [];
  for (const row of splitRows(parts, tokens.raw)) {
    const mailbox = findOnlyMailbox(row, tokens.source);
    if (mailbox) joined.push(joinRow(row, mailbox, factory, tokens));
    else for (const part of row) joined.push(part);
  }
  return joined;
}
