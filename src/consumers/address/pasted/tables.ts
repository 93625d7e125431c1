// A comma or a semicolon separates columns only in a table. Anywhere else it separates recipients.
import { spanOf } from '../../../diagnostics/defect.js';
import type { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { CELL_BREAK, createTitleStore } from './layout.js';

/** A row that holds one address, and words before or after it. */
export interface Row {
  readonly parts: readonly HeaderPart[];
  readonly mailbox: AddressPart;
}

const QUOTED_OR_SEVERAL_WORDS = /^"|\s/;
// A comma that was typed for the dot, as in ann@example,com.
const CUT_DOMAIN = /@[^.,;@]+,[a-z]/;
const TIGHT_SEPARATOR = /^[,;，；]\S/;

/** Whether a row looks exported, as `ann@example.com,Ann Reed` does. A person would type a space after the separator. */
function isExported({ parts, mailbox }: Row, { raw, source }: TokenIterator): boolean {
  const isFirst = parts[0] === mailbox;
  const cell = spanOf(isFirst ? parts.slice(1) : parts.slice(0, -1));
  const [start, end] = isFirst ? [mailbox.end, cell.start] : [cell.end, mailbox.start];
  const separator = start + source.slice(start, end).search(/[,;]/);
  const words = source.slice(cell.start, cell.end);
  // Between semicolons, a cell may hold a comma.
  const isOneCell = parts.length === 2 || (source[separator] === ';' && !/[;@]/.test(words));
  return isOneCell && TIGHT_SEPARATOR.test(raw.slice(separator, separator + 2)) && QUOTED_OR_SEVERAL_WORDS.test(words);
}

/** The rows whose commas and semicolons separate columns. */
export function findTableRows(rows: readonly Row[], tokens: TokenIterator): Set<Row> {
  const candidates = rows.filter(({ parts }) => {
    const { start, end } = spanOf(parts);
    const text = tokens.source.slice(start, end);
    return !text.includes(CELL_BREAK) && !CUT_DOMAIN.test(text);
  });
  const isTable = candidates.length > 1 || tokens.remember(createTitleStore).hasTitles;
  return new Set(candidates.filter((row) => isTable || isExported(row, tokens)));
}
