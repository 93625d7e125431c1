// A comma or a semicolon separates columns only in a table. Anywhere else it separates recipients.
import { spanOf } from '../../diagnostics/defect.js';
import type { AddressPart } from '../../parts/address-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { CELL_BREAK, createTitleStore } from './layout.js';

/** A row that holds one address, and words before or after it. */
export interface Row {
  readonly parts: readonly HeaderPart[];
  readonly mailbox: AddressPart;
}

const QUOTED_OR_SEVERAL_WORDS = /^"|\s/;
const TIGHT_SEPARATOR = /^[,;，；]\S/;

/** Whether a comma may have been typed for a dot, as in `ann@example,com` or `ann,reed@example.com`. */
function mayCutAddress({ parts, mailbox }: Row, fewestCells: number, { source }: TokenIterator): boolean {
  const index = parts.indexOf(mailbox);
  const touches = (cell: HeaderPart | undefined): boolean =>
    !!cell &&
    /^[a-z][a-z.]*$/.test(cell.value) &&
    source.slice(Math.min(cell.end, mailbox.end), Math.max(cell.start, mailbox.start)) === ',';
  const hasSpareCell = parts.length > fewestCells;
  return (hasSpareCell && touches(parts[index - 1])) || ((hasSpareCell || !mailbox.domain.includes('.')) && touches(parts[index + 1]));
}

/** Whether a row looks exported, as `ann@example.com,Ann Reed` does. A person would type a space after the separator. */
function isExported({ parts, mailbox }: Row, { raw, source }: TokenIterator): boolean {
  const isFirst = parts[0] === mailbox;
  if (!isFirst && parts.at(-1) !== mailbox) return false;
  const cell = spanOf(isFirst ? parts.slice(1) : parts.slice(0, -1));
  const [start, end] = isFirst ? [mailbox.end, cell.start] : [cell.end, mailbox.start];
  const separator = start + source.slice(start, end).search(/[,;]/);
  const words = source.slice(cell.start, cell.end);
  // Between semicolons, a cell may hold a comma.
  const isOneCell = parts.length === 2 || (source[separator] === ';' && !words.includes(';'));
  return isOneCell && TIGHT_SEPARATOR.test(raw.slice(separator, separator + 2)) && QUOTED_OR_SEVERAL_WORDS.test(words);
}

/** The rows whose commas and semicolons separate columns. */
export function findTableRows(rows: readonly Row[], tokens: TokenIterator): Set<Row> {
  const separated = rows.filter(({ parts }) => {
    const { start, end } = spanOf(parts);
    return !tokens.source.slice(start, end).includes(CELL_BREAK);
  });
  const isTable = separated.length > 1 || tokens.remember(createTitleStore).hasTitles;
  const fewestCells = separated.reduce((fewest, { parts }) => Math.min(fewest, parts.length), Infinity);
  return new Set(separated.filter((row) => (isTable ? !mayCutAddress(row, fewestCells, tokens) : isExported(row, tokens))));
}
