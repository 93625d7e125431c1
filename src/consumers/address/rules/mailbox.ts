import type { Span } from '../../../diagnostics/defect.js';
import { EMPTY_LIST } from '../../../diagnostics/empty-list.js';
import { NO_TEXT, type TaggedText, TaggedTextBuilder } from '../../../encoding/languages.js';
import { collapseSpace, isBlank } from '../../../encoding/white-space.js';
import type { AddressPart } from '../../../parts/address-part.js';
import type { CommentPart } from '../../../parts/comment-part.js';
import type { HeaderPartFactory } from '../../../parts/header-part-factory.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { trimText } from '../../../parts/tagged-text.js';
import { hasComment, isComment } from '../../helpers/words.js';
import type { AddrSpec } from './addr-spec.js';

// Some mailers quote a name inside its comment.
const QUOTED_NAME = /^\s*"[^"]+"\s*$/;

/** Makes a mailbox from its address, and from its name, comments and route where it has them. */
export function createMailbox(
  factory: HeaderPartFactory,
  span: Span,
  { email, localPart, domain, valid }: AddrSpec,
  name: TaggedText = NO_TEXT,
  comments: readonly string[] = EMPTY_LIST,
  route: readonly string[] = EMPTY_LIST,
): AddressPart {
  return factory.newAddressPart(
    { name: name.value, email, localPart, domain, comments, route, languages: name.languages, valid },
    span,
  );
}

/** The texts of the comments among `parts`. */
export function commentsIn(parts: readonly HeaderPart[]): readonly string[] {
  if (!hasComment(parts)) return EMPTY_LIST;
  return parts.filter(isComment).map((comment) => comment.value);
}

/** The comments among `before`, then `inner`, then the comments among `after`. */
export function commentsAround(
  before: readonly HeaderPart[],
  inner: readonly string[],
  after: readonly HeaderPart[],
): readonly string[] {
  if (!hasComment(before) && !hasComment(after)) return inner;
  return [...commentsIn(before), ...inner, ...commentsIn(after)];
}

/** The first comment that says something, as a name: `ann@example.com (Ann Reed)`. */
export function nameFromComments(parts: readonly HeaderPart[]): TaggedText {
  const comment =
    hasComment(parts) && parts.find((part): part is CommentPart => isComment(part) && !isBlank(part.value));
  if (!comment) return NO_TEXT;
  const isQuoted = QUOTED_NAME.test(comment.value);
  const name = new TaggedTextBuilder();
  for (const { value, lang } of comment.languages)
    name.add(collapseSpace(isQuoted ? value.replaceAll('"', '') : value), lang);
  return trimText(name);
}
