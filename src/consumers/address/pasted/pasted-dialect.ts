import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import type { Dialect } from '../rules/dialect.js';
import { findAddressesInCells, isCellBreak } from './cells.js';
import { cleanPastedText } from './clean-text.js';
import { layoutOf, TEXT_MARK } from './layout.js';
import { isRowBreak, joinPastedRows } from './rows.js';
import { reportStuckText } from './stuck-text.js';

/** An address list that a person typed or copied. */
export const PASTED_DIALECT: Dialect = {
  needsCommas: false,
  gapBesideDot: ADDRESS_DEFECTS.spaceInAddress,
  clean: cleanPastedText,
  isText: (tokens) => layoutOf(tokens)[tokens.start] === TEXT_MARK,
  findAddresses: findAddressesInCells,
  joinEntries(entries, factory, tokens) {
    reportStuckText(entries, tokens);
    return joinPastedRows(entries, factory, tokens);
  },
  isColumnBreak: isCellBreak,
  isRowBreak,
};
