import { moreGrammars } from '../more-grammars/index.js';
import { nameOf } from '../consumers/engine/separators.js';
import type { Defect } from '../diagnostics/defect.js';
import { HeaderLimitError } from '../diagnostics/errors.js';
import type { HeaderBlock } from '../parser/block/header-block.js';
import { GrammarRegistry } from '../parser/grammar-registry.js';
import { createHeaderParser } from '../parser/header-parser.js';
import type { Header } from '../services/grammar.js';

const parser = createHeaderParser({ grammars: moreGrammars });
const registry = new GrammarRegistry(moreGrammars, {});

/** A header block, as the page shows it. */
export interface PageMessage {
  readonly block: HeaderBlock<typeof moreGrammars>;
  /** The defects of the block as a whole, with offsets into its `raw`. */
  readonly defects: readonly Defect[];
}

/** Reads what was typed or pasted. Once it is tidied, its fields are read as they were sent, so that no trick is cleaned away. */
export function readPastedText(text: string): PageMessage {
  const { raw, defects } = parser.parseHeaders(text, { pasted: true });
  return { block: parser.parseHeaders(raw), defects };
}

/** Reads a file. One that has no fields as it stands is read again as pasted. */
export function readFileBytes(bytes: Uint8Array, fallbackCharset?: string): PageMessage {
  const block = parser.parseHeaders(bytes, { fallbackCharset });
  if (block.fields.length > 0) return { block, defects: block.defects };
  return readPastedText(parser.parseHeaders(bytes, { fallbackCharset, pasted: true }).raw);
}

/** One consumer's time in control. */
export interface TurnNode {
  readonly name: string;
  readonly start: number;
  end: number;
  readonly children: TurnNode[];
}

const MAX_TURNS = 300;
const HAND_OVER = /^.* (hands over|returns) to (.*) at offset (\d+)$/;

/** The tree of the consumers that read a field, from what they tell the logger. */
export function traceConsumers({ name, raw }: Header): TurnNode {
  const root: TurnNode = { name: nameOf(registry.find(name).getRoot(name)), start: 0, end: raw.length, children: [] };
  const open = [root];
  let count = 0;
  const debug = (line: string): void => {
    const [, verb, consumer = '', offset] = HAND_OVER.exec(line) ?? [];
    if (verb === 'hands over') {
      const turn = { name: consumer, start: Number(offset), end: raw.length, children: [] };
      if (count++ < MAX_TURNS) open.at(-1)?.children.push(turn);
      open.push(turn);
    } else if (open.length > 1) {
      const turn = open.pop() as TurnNode;
      // It hands back at its closing bracket, which a reader counts as its own.
      turn.end = Number(offset) + Number(raw[turn.start] === '<' && raw[Number(offset)] === '>');
    }
  };
  try {
    parser.parseHeader(name, raw, { logger: { debug } });
  } catch (error) {
    if (!(error instanceof HeaderLimitError)) throw error;
  }
  return root;
}
