// Markdown's links and tables. Databases and terminals draw their tables in the same way.
import { blank, CELL_BREAK, ROW_BREAK } from './layout.js';

// [label](mailto:address?query "title")
const LINK =
  /\[((?:[^[\]\n]|\[[^[\]\n]*\]){0,200})\]\((mailto:)?([^\s()?@:/]+(?:@|%40)[^\s()?]+)(\?[^\s()]*)?(?: "[^"\n]*")?\)/gi;
// A line of dashes and its joints, or the fence around code.
const RULE = /^[\s|:+]*[-=]{3}[-=\s|:+]*$|^[\s:]*(?:-+[\s:]*)?\|[-\s|:]*$|^\s*```\w*\s*$/;
const STARTS_WITH_PIPE = /^\s*\|(?: |.*\|\s*$)/;
const PIPE = /(?<!\\)\|/g;

function unwrapLink(link: string, label: string, scheme: string | undefined, address: string, query = ''): string {
  if (label.toLowerCase() === address.toLowerCase()) return ` ${label}`.padEnd(link.length);
  const name = /["\\]/.test(label) ? ` ${label} ` : `"${label}"`;
  return `${name}<${scheme ?? ''}${address}${query}>`.padEnd(link.length);
}

/** Turns each link to an address into `"label"<address>`, or into the address if that is its label. */
export function unwrapMarkdownLinks(text: string): string {
  return text.replace(LINK, unwrapLink);
}

/** Turns the pipes of tables into cell breaks. It blanks their rules, and the titles above the first rule of each. */
export function readPipeTables(text: string): string {
  const rows = text.split(ROW_BREAK);
  let isBelowRule = false;
  const readRow = (row: string, index: number): string => {
    if (RULE.test(row)) return blank(row);
    const next = rows[index + 1] ?? '';
    const hasPipe = row.includes('|');
    const isFirst = hasPipe && !isBelowRule && RULE.test(next);
    isBelowRule = hasPipe && (isBelowRule || isFirst);
    if (isFirst && !row.includes('@')) return blank(row);
    return isBelowRule || STARTS_WITH_PIPE.test(row) ? row.replace(PIPE, CELL_BREAK) : row;
  };
  return rows.map(readRow).join(ROW_BREAK);
}
