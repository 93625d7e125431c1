// Text on top of a file may pass for a header, as the summary table of Gmail's "Show original" does.
import { HeaderLimitError } from '../diagnostics/errors.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import type { HeaderBlock } from '../parser/block/header-block.js';
import type { Grammars } from '../services/grammar.js';
import { parser } from './fields.js';

type Block = Pick<HeaderBlock<Grammars>, 'raw' | 'fields' | 'defects' | 'bodyOffset'>;

const MBOX_LINE = /^From .*\d:\d\d/;

const hasField = ({ fields }: Block, names: RegExp): boolean => fields.some(({ name }) => names.test(name));
const hasDefect = ({ defects }: Block, wanted: string): boolean => defects.some(({ code }) => code === wanted);

/** The body of a message may quote another header, which must not take the place of the message's own. */
function isSurelyMessage(top: Block, fileName: string): boolean {
  const isSoundEml = /\.emlx?$/i.test(fileName) && !hasDefect(top, 'not-a-field');
  return isSoundEml || MBOX_LINE.test(top.raw) || hasField(top, /^(?:received|content-type|mime-version)$/i);
}

/** Whether `input`, read as a paste, has a real header below `top`, which is its header as it stands. */
export function hasHeaderBelow(top: Block, input: HeaderInput, fileName: string): boolean {
  if (top.bodyOffset === null || isSurelyMessage(top, fileName)) return false;
  try {
    const found = parser.parseHeaders(input, { pasted: true });
    const isBelow = hasDefect(found, 'skipped-text') && (found.bodyOffset ?? Infinity) > top.bodyOffset;
    return isBelow && hasField(found, /^(?:received|from)$/i);
  } catch (error) {
    if (error instanceof HeaderLimitError) return false;
    throw error;
  }
}
