// Which consumers read a field, and where each began and ended.
import { moreGrammars } from '../../grammars/index.js';
import { nameOf } from '../../consumers/engine/separators.js';
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { parser } from '../answers/fields.js';
import { GrammarRegistry } from '../../parser/grammar-registry.js';
import type { Header } from '../../services/grammar.js';

const registry = new GrammarRegistry(moreGrammars, {});

/** The stretch of a value that one consumer read, with the consumers that it handed over to. */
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
      // An address consumer returns at its closing bracket. To a reader, the bracket is part of the address.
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
