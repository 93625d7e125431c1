import { BLANK, checkMark, type Marks } from '../../consumers/helpers/marks.js';
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import { assertObject, checkFlag, wrongType } from '../../diagnostics/errors.js';
import { expecting, leftoverAfter } from '../engine/messages.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { inside, type Place } from '../engine/place.js';
import { inherit, type Plan, type Step } from '../engine/plan.js';
import { type AnyPiece, type MemberInput, Piece, planOf } from '../piece.js';

/** The options of `list`. */
export interface ListOptions<KeepEmpty extends boolean = boolean> {
  /** The mark between two items. `' '` stands for any white space. */
  readonly separator: string;
  /** With `false`, no space is written after the separator. Default: `true`. */
  readonly space?: boolean | undefined;
  /** With `true`, an empty item is read as null, and null is written as an empty item. Default: `false`. */
  readonly keepEmpty?: KeepEmpty | undefined;
  /** With `true`, a separator may follow the last item, and one is written there. Default: `false`. */
  readonly trailing?: boolean | undefined;
}

interface ListRules {
  readonly separator: string;
  readonly space: boolean;
  readonly keepEmpty: boolean;
  readonly trailing: boolean;
}

/**
 * Reads entries up to the first of `stops`. Where `separator` is one of those too, it is the list's own. If the
 * separator is white space, `hasMore` tells whether another entry follows.
 */
export function readEntries(
  reader: PieceReader,
  separator: string,
  stops: Marks,
  readEntry: (isFirst: boolean) => void,
  hasMore = (): boolean => reader.hasText(stops),
): void {
  for (let isFirst = true; ; isFirst = false) {
    const { position } = reader;
    readEntry(isFirst);
    if (separator === BLANK) {
      if (reader.position === position || !hasMore()) return;
    } else if (!reader.takeMark(separator, stops)) return;
  }
}

function placeList(plan: Plan, { separator, space, keepEmpty, trailing }: ListRules, place: Place): Step {
  const stops = place.stops.and(separator);
  const item = plan.place(inside(place, { stops, isFollowed: false }));
  const empty = expecting(ADDRESS_DEFECTS.emptyMember, plan.expected, place, 'in each item of');
  const leftover = leftoverAfter(`an item of ${place.subject}`, stops);
  const coming = stops.withoutUsed();
  // White space does not promise one more comment, so any other text is left for the pieces that follow.
  const isRunOfComments = separator === BLANK && plan.isComment;
  const hasMore = (reader: PieceReader): boolean =>
    isRunOfComments ? item.isNext(reader) : reader.hasText(stops) || (reader.hasText(coming) && item.isNext(reader));
  return {
    name: 'list',
    children: [item],
    isNext: (reader) => item.isNext(reader) || (keepEmpty && reader.hasMark(separator, stops)),
    read(reader): unknown[] {
      const items: unknown[] = [];
      const readItem = (isFirst: boolean): void => {
        const { position } = reader;
        if ((!isRunOfComments && reader.hasText(stops)) || item.isNext(reader)) items.push(reader.readChild(0));
        else if ((isFirst || trailing) && !reader.hasMark(separator, stops)) return;
        else if (!keepEmpty) reader.tokens.report(empty, { start: position, end: reader.peek(stops) });
        else {
          items.push(null);
          reader.trace?.push(false);
        }
        if (!isRunOfComments)
          reader.skipLeftovers(stops, leftover, separator === BLANK && reader.position === position);
      };
      readEntries(reader, separator, stops, readItem, () => hasMore(reader));
      reader.trace?.push(items.length);
      return items;
    },
    missing: () => [],
    write(value, output): void {
      const items = value ?? [];
      if (!Array.isArray(items)) throw wrongType(output.label, 'an array', items);
      if (keepEmpty && !trailing && items.length === 1 && items[0] === null)
        throw output.refuse('its only item is empty, so it would be read back as an empty list');
      for (const [index, member] of items.entries()) {
        if (index > 0) output.addSeparator(separator, space);
        const { length } = output.text;
        if (keepEmpty && member === null) output.shape.push(false);
        else {
          output.writeMember(index, item, member);
          if (output.text.length === length)
            throw output.refuse(`item ${index} is empty, and so would not be read back`);
        }
      }
      if (trailing && items.length > 0) output.addMark(separator, space);
      output.shape.push(items.length);
    },
  };
}

/** Reads the items between separators into an array. The array is empty if there are none. */
export function list<Item extends AnyPiece, KeepEmpty extends boolean = false>(
  piece: Item,
  options: ListOptions<KeepEmpty>,
): Piece<
  readonly (Item['types']['value'] | (true extends KeepEmpty ? null : never))[],
  never,
  readonly (MemberInput<Item> | (true extends KeepEmpty ? null : never))[] | undefined
> {
  const plan = planOf('s.list: piece', piece);
  assertObject('s.list: options', options, ['separator', 'space', 'keepEmpty', 'trailing']);
  const separator = checkMark('s.list: separator', options.separator, true);
  const space = checkFlag('s.list: space', options.space, true);
  const keepEmpty = checkFlag('s.list: keepEmpty', options.keepEmpty, false);
  // White space after the last item means nothing, and a field cannot end with it.
  const trailing = checkFlag('s.list: trailing', options.trailing, false) && separator !== BLANK;
  return new Piece({
    ...inherit([plan], separator),
    expected: plan.expected,
    leads: [separator, ...plan.leads],
    mayBeAbsent: true,
    place: (place) => placeList(plan, { separator, space, keepEmpty, trailing }, place),
  });
}
