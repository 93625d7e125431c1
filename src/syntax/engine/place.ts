import type { Marks } from '../../consumers/helpers/marks.js';

/** When `pairs` writes a value in quotes: where it must, whenever the value is not an RFC 2045 token, or never. */
export type Quoting = 'needed' | 'non-token' | 'never';

/** What a piece knows of the grammar around it. */
export interface Place {
  /** The marks at which it stops. */
  readonly stops: Marks;
  /** What a message calls this place, such as `the field "since"`. */
  readonly subject: string;
  /** Whether the piece is the whole grammar. */
  readonly isRoot: boolean;
  /** Whether another piece may follow with no mark between the two. */
  readonly isFollowed: boolean;
  readonly quote: Quoting;
  /** Whether the grammar was made with `comments: false`. */
  readonly hasPlainParentheses: boolean;
}

/** The place as `word` and `text` see it. To them, a mark that cannot come again is text. */
export function withoutUsedMarks(place: Place): Place {
  return { ...place, stops: place.stops.withoutUsed() };
}

/** The place of a piece inside another. */
export function inside(outer: Place, changes: Partial<Place> = {}): Place {
  return { ...outer, isRoot: false, ...changes };
}
