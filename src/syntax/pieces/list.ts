import { BLANK, checkMark, type Marks } from '../../consumers/text/marks.js';
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { assertObject, wrongType } from '../../diagnostics/errors.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { inherit, type Plan, type Step } from '../engine/plan.js';
import { type AnyPiece, type InputOf, Piece, planOf } from '../piece.js';

/** Reads entries up to the first of `stops`. Where `separator` is one of those too, it is the list's own. */
export function readEntries(
  reader: PieceReader,
  separator: string,
  stops: Marks,
  readEntry: (isFirst: boolean) => void,
): void {
  for (let isFirst = true; ; isFirst = false) {
    const { position } = reader;
    readEntry(isFirst);
    if (separator === BLANK) {
      if (reader.position === position || !reader.hasText(stops)) return;
    } else if (!reader.takeMark(separator, stops)) return;
  }
}

function placeList(plan: Plan, separator: string, outer: Marks): Step {
  const stops = outer.and(separator);
  const item = plan.place(stops);
  const hasItem = (reader: PieceReader): boolean => reader.hasText(stops) || item.isNext(reader);
  return {
    name: 'list',
    children: [item],
    isNext: (reader) => item.isNext(reader),
    read(reader): unknown[] {
      const items: unknown[] = [];
      readEntries(reader, separator, stops, (isFirst) => {
        const { position } = reader;
        if (hasItem(reader)) items.push(reader.readChild(0));
        else if (!isFirst || reader.hasMark(separator, stops))
          reader.tokens.report(ADDRESS_DEFECTS.emptyMember, { start: position, end: reader.peek(stops) });
        reader.skipLeftovers(stops, separator === BLANK && reader.position === position);
      });
      return items;
    },
    missing: () => [],
    write(value, output): void {
      const items = value ?? [];
      if (!Array.isArray(items)) throw wrongType(output.label, 'an array', items);
      output.shape.push(items.length);
      items.forEach((member, index) => {
        if (index > 0) output.addMark(separator);
        const { length } = output.text;
        output.writeMember(index, item, member);
        if (output.text.length === length) throw output.refuse(`item ${index} is empty, and so would not be read back`);
      });
    },
  };
}

/** The items between separators, as an array. The separator `' '` stands for any white space. */
export function list<Item extends AnyPiece>(
  piece: Item,
  options: { readonly separator: string },
): Piece<readonly Item['types']['value'][], never, readonly InputOf<Item>[] | undefined> {
  const plan = planOf('piece', piece);
  assertObject('options', options, ['separator']);
  const separator = checkMark('separator', options.separator, true);
  return new Piece({
    ...inherit([plan], separator),
    leads: [separator, ...plan.leads],
    mayBeAbsent: true,
    place: (stops) => placeList(plan, separator, stops),
  });
}
