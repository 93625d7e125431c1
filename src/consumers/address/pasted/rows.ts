// Pasted spreadsheets and CSV files: a row that holds one address takes its other words as its name.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { spanOf } from '../../../diagnostics/defect.js';
import { TaggedTextBuilder } from '../../../encoding/languages.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPartFactory } from '../../../parts/header-part-factory.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { readPhrase } from '../../helpers/phrase.js';
import { commentsIn, createMailbox } from '../rules/mailbox.js';
import { readLoneWords, UnaddressedWords } from '../repairs/unaddressed-words.js';
import { CELL_BREAK, layoutOf, ROW_BREAK } from './layout.js';
import { findTableRows, type Row } from './tables.js';

// As in bob.example.com. A capital letter or a single dot points to a name, such as Example.com.
const MISTYPED_ADDRESS = /(?<!\S)[a-z][^\s.]*\.[^\s.]+\.[a-z]{2}/;

const isMistyped = (part: HeaderPart): part is UnaddressedWords =>
  part instanceof UnaddressedWords && MISTYPED_ADDRESS.test(part.value);

/** Whether two parts lie in different rows. */
export function isRowBreak(before: HeaderPart, after: HeaderPart, tokens: TokenIterator): boolean {
  return layoutOf(tokens).slice(before.end, after.start).includes(ROW_BREAK);
}

function splitRows(parts: readonly HeaderPart[], tokens: TokenIterator): HeaderPart[][] {
  const rows: HeaderPart[][] = [];
  parts.forEach((part, index) => {
    const previous = parts[index - 1];
    if (previous && !isRowBreak(previous, part, tokens)) rows.at(-1)?.push(part);
    else rows.push([part]);
  });
  return rows;
}

/** The row, if it has one mailbox and the rest is words. `Ann <a@x>` is complete already, so it gives null. */
function toRow(parts: readonly HeaderPart[], source: string): Row | null {
  if (parts.length === 1) return null;
  const [mailbox, second] = parts.filter((part) => !(part instanceof UnaddressedWords));
  if (second || !(mailbox instanceof AddressPart) || mailbox.domain === '') return null;
  return mailbox.name !== '' && source.slice(mailbox.start, mailbox.end).includes('<') ? null : { parts, mailbox };
}

function joinCells(
  row: readonly HeaderPart[],
  mailbox: AddressPart,
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): AddressPart {
  if (row.length === 1) return mailbox;
  const span = spanOf(row);
  // Where tabs or semicolons separate the columns, a comma belongs to the name.
  const keepsCommas = /[\t;]/.test(tokens.source.slice(span.start, span.end));
  const name = new TaggedTextBuilder();
  row.forEach((part, index) => {
    const text =
      part instanceof UnaddressedWords
        ? readPhrase(part.words, factory, tokens)
        : { value: mailbox.name, languages: mailbox.languages };
    const gap = tokens.source.slice(row[index - 1]?.end ?? part.start, part.start);
    if (text.value && name.value) name.add(keepsCommas && gap.includes(',') ? ', ' : ' ');
    name.append(text);
  });
  const comments = row.flatMap((part) =>
    part instanceof UnaddressedWords ? commentsIn(part.words) : mailbox.comments,
  );
  return createMailbox(factory, span, mailbox, name, comments, mailbox.route);
}

/**
 * Outside a table, only a tab sets words apart as a column. Other words before the address still join its name, with a
 * defect. Other words after it stay entries of their own.
 */
function joinLoneRow({ parts, mailbox }: Row, factory: HeaderPartFactory, tokens: TokenIterator): HeaderPart[] {
  const index = parts.indexOf(mailbox);
  const cells = layoutOf(tokens)
    .slice(parts[index - 1]?.end ?? mailbox.start, parts[index + 1]?.start ?? mailbox.end)
    .split(CELL_BREAK);
  if (cells[0]?.includes('@'))
    for (const words of parts.slice(0, index)) tokens.report(ADDRESS_DEFECTS.commaInName, words);
  const end = cells.at(-1)?.includes('@') ? index + 1 : parts.length;
  return [joinCells(parts.slice(0, end), mailbox, factory, tokens), ...parts.slice(end)];
}

/** In `a@x, bob.example.com, Cy <c@x>` the word in the middle is a recipient, and not the start of Cy's name. */
function settleMistyped(parts: readonly HeaderPart[], factory: HeaderPartFactory, tokens: TokenIterator): HeaderPart[] {
  return parts.map((part) => (isMistyped(part) ? readLoneWords(part.words, factory, tokens) : part));
}

/** Merges the cells of each row that holds exactly one address into one mailbox. */
export function joinPastedRows(
  parts: readonly HeaderPart[],
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): readonly HeaderPart[] {
  if (!parts.some((part) => part instanceof UnaddressedWords)) return parts;
  const lines = splitRows(parts, tokens);
  const rows = lines.map((line) => toRow(line, tokens.source));
  const table = findTableRows(
    rows.filter((row) => row !== null),
    tokens,
  );
  return lines.flatMap((line, index) => {
    const row = rows[index];
    if (!row) return settleMistyped(line, factory, tokens);
    if (!table.has(row)) return joinLoneRow(row, factory, tokens);
    // Such a cell may be a web site, or a recipient who would get no mail.
    for (const part of line) if (isMistyped(part)) tokens.report(ADDRESS_DEFECTS.missingDomain, part);
    return joinCells(line, row.mailbox, factory, tokens);
  });
}
