// Repair: a colon opens no group where no ";" closes it and it plainly belongs to a name.
import { matchesAt } from '../../../tokens/patterns.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { COMMENT_FILL, maskEnclosed } from '../../text/mask.js';

// A time, a URL or a smiley.
const NEVER_SYNTAX = /(?<=(?<!\d)\d\d?):\d\d(?![\w@.])|:\/\/|:-?[()](?=[ \t\r\n<,]|$)|(?<=[ \t]):-?[DP](?=[ \t\r\n<])/y;
// Words, and then one angle address.
const NAME_GOES_ON = /* @__PURE__ */ new RegExp(
  String.raw`[ \t\r\n]*[^ \t\r\n<>@,;${COMMENT_FILL}][^<>@,;]{0,200}<[^<>]{1,300}>[ \t\r\n${COMMENT_FILL}]*`,
  'y',
);
const STRUCTURE = /<[^<>]*>|\[[^[\]]*\]|[:;]/g;
// Bounds the look back from each semicolon.
const MOST_COLONS_IN_A_NAME = 9;
const LAST_ENTRY_OR_COLON = /,?[ \t\r\n]*$|,[^<>@,;:]{1,200}:/y;

/** As in `Support: Billing <b@x>`. With further members, it is rather a group that lacks its semicolon. */
function leadsOneMailbox(masked: string, colon: number): boolean {
  return matchesAt(NAME_GOES_ON, masked, colon + 1) && matchesAt(LAST_ENTRY_OR_COLON, masked, NAME_GOES_ON.lastIndex);
}

function findNameColons({ source }: TokenIterator): ReadonlySet<number> {
  const masked = maskEnclosed(source);
  const unclosed: number[] = [];
  for (const { 0: mark, index } of masked.matchAll(STRUCTURE)) {
    if (mark === ':') unclosed.push(index);
    if (mark !== ';') continue;
    // The semicolon closes the nearest colon that looks like syntax, or else the nearest.
    const recent = unclosed.splice(-MOST_COLONS_IN_A_NAME);
    recent.splice(
      recent.findLastIndex((colon) => !matchesAt(NEVER_SYNTAX, masked, colon)),
      1,
    );
    unclosed.push(...recent);
  }
  return new Set(unclosed.filter((colon) => matchesAt(NEVER_SYNTAX, masked, colon) || leadsOneMailbox(masked, colon)));
}

/** Whether the `:` at the cursor is part of a name. */
export function isNameColon(tokens: TokenIterator): boolean {
  return tokens.remember(findNameColons).has(tokens.start);
}
