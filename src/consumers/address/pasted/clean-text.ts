// Turns what people type or copy into list syntax. First it finds the rows, then the cells of each row. The address
// consumers read the result, and `rows.ts` joins the cells that describe one mailbox.
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { createRowStore } from '../../helpers/lookahead.js';
import { COMMENT_FILL, maskEnclosed, QUOTED_FILL } from '../../helpers/mask.js';
import { unwrapArrays } from './arrays.js';
import { confineToCells, confineToRows, unwrapAddresses } from './brackets.js';
import { readColons } from './colons.js';
import { blankColumnTitles } from './column-titles.js';
import { CELL_BREAK, createTitleStore, GROUP_END, LABEL_END, ROW_BREAK, TEXT_MARK } from './layout.js';
import { blankRowMarks, readMarksBetweenCells } from './list-marks.js';
import { readPipeTables, unwrapMarkdownLinks } from './markdown.js';
import { cleanAroundQuotes } from './quotes.js';

const LINE_BREAK = /[\r\v\f\x85\u2028\u2029]/g;
const MASKED = /* @__PURE__ */ new RegExp(`[${QUOTED_FILL}${COMMENT_FILL}]+`, 'g');

/** Puts the original characters back wherever `fill` stands for them. */
function restore(text: string, fill: RegExp | string, original: string): string {
  return text.replaceAll(fill, (run, start: number) => original.slice(start, start + run.length));
}

function findRows(pasted: string): string {
  const lines = pasted.replaceAll('\r\n', ' \n').replace(LINE_BREAK, ROW_BREAK);
  return unwrapArrays(unwrapMarkdownLinks(blankRowMarks(lines)));
}

/** These steps see quoted names and comments masked, so that they leave the marks inside them alone. */
function findCells(rows: string, tokens: TokenIterator): string {
  const masked = unwrapAddresses(maskEnclosed(rows, true), rows, tokens);
  const cells = readColons(readMarksBetweenCells(readPipeTables(masked), tokens), tokens);
  return restore(confineToCells(cells), MASKED, rows);
}

/** The pasted text as an address list of the same length. */
export function cleanPastedText(pasted: string, tokens: TokenIterator): string {
  const rows = findRows(pasted);
  const cells = findCells(confineToRows(cleanAroundQuotes(rows, tokens), tokens), tokens);
  const layout = blankColumnTitles(cells, tokens.options.defaultDomain !== undefined);
  tokens.remember(createTitleStore).hasTitles = layout !== cells;
  tokens.remember(createRowStore).rows = layout.replaceAll(GROUP_END, ROW_BREAK);
  const list = layout.replaceAll(ROW_BREAK, ',').replaceAll(GROUP_END, ';').replaceAll(LABEL_END, CELL_BREAK);
  return restore(list, TEXT_MARK, rows);
}
