// Repair: a colon opens no group where no ";" closes it and it plainly belongs to a name.
import { matchesAt } from '../../../tokens/patterns.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { COMMENT_FILL, maskEnclosed } from '../../helpers/mask.js';

/** A colon in a time, a URL or a smiley. */
export const NEVER_SYNTAX =
  /(?<=(?<!\d)\d\d?):\d\d(?![\w@.])|:\/\/|:-?[()](?=[ \t\r\n<,]|$)|(?<=[ \t]):-?[DP](?=[ \t\r\n<])/y;
// Words, and then one angle address.
const NAME_GOES_ON = /* @__PURE__ */ new RegExp(
  String.raw`[ \t\r\n]*[^ \t\r\n<>@,;${COMMENT_FILL}][^<>@,;]{0,200}<[^<>]{1,300}>[ \t\r\n${COMMENT_FILL}]*`,
  'y',
);
const STRUCTURE = /<[^<>]*>|\[[^[\]]*\]|[:;]/g;
const LAST_ENTRY_OR_COLON = /,?[ \t\r\n]*$|,[^<>@,;:]{1,200}:/y;

/** As in `Support: Billing <b@x>`. With further members, it is rather a group that lacks its semicolon. */
function leadsOneMailbox(masked: string, colon: number): boolean {
  return matchesAt(NAME_GOES_ON, masked, colon + 1) && matchesAt(LAST_ENTRY_OR_COLON, masked, NAME_GOES_ON.lastIndex);
}

function findNameColons({ source }: TokenIterator): ReadonlySet<number> {
  const masked = maskEnclosed(source);
  // The colons that no semicolon has closed so far.
  const likeText: number[] = [];
  const likeSyntax: number[] = [];
  for (const { 0: found, index } of masked.matchAll(STRUCTURE)) {
    if (found === ':') (matchesAt(NEVER_SYNTAX, masked, index) ? likeText : likeSyntax).push(index);
    else if (found === ';') (likeSyntax.length > 0 ? likeSyntax : likeText).pop();
  }
  return new Set([...likeText, ...likeSyntax.filter((colon) => leadsOneMailbox(masked, colon))]);
}

/** Whether the `:` at the cursor is part of a name. */
export function isNameColon(tokens: TokenIterator): boolean {
  return tokens.remember(findNameColons).has(tokens.start);
}
