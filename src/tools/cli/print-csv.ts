// CSV (RFC 4180) that opens in Excel.
import type { Severity } from '../../diagnostics/defect.js';
import { showValue } from '../display/values.js';
import type { Settings } from './arguments.js';
import { labelOfMessage, type Message } from './messages.js';
import { listDefects, pickFields, showBlockDefect } from './print-message.js';
import { guard, makeSafeWithTabs, type Terminal } from './terminal.js';

// Without it, Excel reads the file in the system's legacy charset.
const BYTE_ORDER_MARK = '\ufeff';
// A spreadsheet runs a cell that starts like this as a formula, unless an apostrophe stands before it.
const FORMULA_START = /^[=+\-@\t\r]/;
const NEEDS_QUOTES = /[",;\t\n]/;
// Excel spills a longer cell into a new row, where the rest could start a formula.
const MAX_CELL_LENGTH = 32_767;

/** The text of a cell, with each value on a line of its own. */
function toCell(values: readonly string[]): string {
  return (FORMULA_START.test(values[0] ?? '') ? "'" : '') + values.map(makeSafeWithTabs).join('\n');
}

function cutCell(cell: string): string {
  if (cell.length <= MAX_CELL_LENGTH) return cell;
  return `${cell.slice(0, MAX_CELL_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

function quoteCell(cell: string): string {
  return NEEDS_QUOTES.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** A row with the CR of its line end. The terminal adds the LF. */
function toRow(cells: readonly string[]): string {
  return `${cells.map((cell) => quoteCell(cutCell(cell))).join(',')}\r`;
}

/** Prints the title row. `rawTerminal` must not be guarded, or the byte-order mark and the CR would be escaped. */
export function printCsvTitles({ columns }: Settings, rawTerminal: Terminal): void {
  const titles = ['Source', ...columns.map(({ title }) => title)];
  rawTerminal.out(BYTE_ORDER_MARK + toRow(titles.map((title) => toCell([title]))));
}

/** Prints a message's row, and reports its defects on standard error. Returns the severities of those defects. */
export function printCsvRow(message: Message, settings: Settings, rawTerminal: Terminal): Severity[] {
  const { headers: block } = message;
  const label = labelOfMessage(message);
  const columns = settings.columns.map(({ title, pattern }) => {
    const headers = pickFields(block, pattern).map(({ header }) => header);
    return { title, headers, cell: toCell(headers.map(showValue)) };
  });
  rawTerminal.out(toRow([toCell([label]), ...columns.map(({ cell }) => cell)]));

  // Two columns may hold the same field.
  const headers = [...new Set(columns.flatMap((column) => column.headers))];
  const notes = [
    ...headers.flatMap((header) => listDefects(header).map((note) => `${header.name}: ! ${note}`)),
    ...block.defects.flatMap((defect) => showBlockDefect(defect, block, settings)),
    ...columns
      .filter(({ cell }) => cell.length > MAX_CELL_LENGTH)
      .map(({ title }) => `${title}: cut to the 32,767 characters that Excel allows in a cell; --json prints it whole`),
  ];
  for (const note of notes) guard(rawTerminal).error(`${label}: ${note}`);
  return [...headers, block].flatMap(({ defects }) => defects.map(({ severity }) => severity));
}
