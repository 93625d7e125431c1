import type { Span } from '../../diagnostics/defect.js';
import { NO_TEXT, NONE, type TaggedText, TaggedTextBuilder } from '../../encoding/languages.js';
import { collapseSpace, isBlank, skipSpace, skipSpaceBack } from '../../encoding/white-space.js';
import type { AddressPart } from '../../parts/address-part.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { sliceText } from '../../parts/tagged-text.js';
import { isComment } from '../words.js';
import type { AddrSpec } from './addr-spec.js';

/** Makes a mailbox from its address, and from its name, comments and route where it has them. */
export function createMailbox(
  factory: HeaderPartFactory,
  span: Span,
  { email, localPart, domain, valid }: AddrSpec,
  name: TaggedText = NO_TEXT,
  comments: readonly string[] = NONE,
  route: readonly string[] = NONE,
): AddressPart {
  return factory.newAddressPart(
    { name: name.value, email, localPart, domain, comments, route, languages: name.languages, valid },
    span,
  );
}

/** The texts of the comments among `parts`. */
export function commentsIn(parts: readonly HeaderPart[]): readonly string[] {
  return parts.some(isComment) ? parts.filter(isComment).map((comment) => comment.value) : NONE;
}

/** The comments among `before`, then `inner`, then the comments among `after`. */
export function commentsAround(
  before: readonly HeaderPart[],
  inner: readonly string[],
  after: readonly HeaderPart[],
): readonly string[] {
  return before.some(isComment) || after.some(isComment) ? commentsIn(before).concat(inner, commentsIn(after)) : inner;
}

/** The first comment that says something, as a name: `ann@example.com (Ann Reed)`. */
export function nameFromComments(parts: readonly HeaderPart[]): TaggedText {
  const comment = parts.find((part) => isComment(part) && !isBlank(part.value));
  if (!isComment(comment)) return NO_TEXT;
  const name = new TaggedTextBuilder();
  for (const run of comment.languages) name.add(collapseSpace(run.value), run.lang);
  return sliceText(name, skipSpace(name.value, 0), skipSpaceBack(name.value, name.value.length));
}
