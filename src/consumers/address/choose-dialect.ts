import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { findBareAddresses } from './repairs/bare-addresses.js';
import { unwrapLinks } from './repairs/mailto-links.js';
import type { Dialect } from './rules/dialect.js';
import { PASTED_DIALECT } from './pasted/pasted-dialect.js';

/** An address list in a header. It has no rows or columns. */
const HEADER_DIALECT: Dialect = {
  needsCommas: true,
  gapBesideDot: ADDRESS_DEFECTS.obsoleteAddress,
  clean: unwrapLinks,
  isText: () => false,
  findAddresses: findBareAddresses,
  joinEntries: (entries) => entries,
  isColumnBreak: () => false,
  isRowBreak: () => false,
};

/** The dialect of address list that the options of this parse ask for. */
export function chooseDialect({ options }: TokenIterator): Dialect {
  return options.pasted ? PASTED_DIALECT : HEADER_DIALECT;
}
