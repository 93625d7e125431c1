import { type AnyHeaderBlock, firstField } from './fields.js';
import { checkKeys, readFlag } from './options.js';
import { createSelfTest, type OwnAddresses } from './own-addresses.js';
import { findRecipients, type Recipient } from './reply-recipients.js';
import { REPLY_PREFIX, skip, skipAll, TAG, withSingleSpaces } from './subject-prefixes.js';
import { tryToWrite } from './try-to-write.js';

/**
 * The basic options of `replyHeaders`.
 *
 * @deprecated Use `ReplyHeadersOptions`, which has all of them.
 */
export interface ReplyOptions {
  /** Your own addresses. The reply does not go to them. */
  readonly self?: string | readonly string[] | undefined;
  /** Reply to everyone who got the message. */
  readonly all?: boolean | undefined;
}

/** All the options of `replyHeaders`. */
export interface ReplyHeadersOptions {
  /** Your own addresses. The reply does not go to them. */
  readonly self?: OwnAddresses | undefined;
  /** Reply to everyone who got the message. */
  readonly all?: boolean | undefined;
  /** Keep addresses such as `jörn@example.org`, and ids that are not ASCII. They need a server with SMTPUTF8. */
  readonly utf8?: boolean | undefined;
}

/** The fields of a reply. */
export interface ReplyHeaders {
  /** The main recipients. It is empty if there is nobody to reply to. */
  to: Recipient[];
  /** The other recipients of a reply to all. */
  cc: Recipient[];
  /** The subject, with one `Re:` before it. */
  subject: string;
  /** The id of the message, in angle brackets. The key is absent if the message has no id that can be written. */
  inReplyTo?: string;
  /** The ids of the thread, oldest first, in angle brackets. */
  references: string[];
  /** The addresses that the reply should go to, but that cannot be written. The key is absent if there are none. */
  omitted?: string[];
}

/** Puts one `Re:` in place of all reply prefixes, also those after a tag: `[#12] Re: Ink` gives `Re: [#12] Ink`. */
function replySubject(headers: AnyHeaderBlock): string {
  const text = withSingleSpaces(firstField(headers, 'Subject')?.text ?? '');
  const tags = new Set<string>();
  let start = 0;
  for (;;) {
    const afterTags = skipAll(TAG, text, start);
    const afterPrefix = skip(REPLY_PREFIX, text, afterTags);
    if (afterPrefix === afterTags) break;
    tags.add(text.slice(start, afterTags).trim());
    start = afterPrefix;
  }
  // A list may add its tag in every round, as in "[crew] Re: [crew] Plan". One copy is enough.
  const rest = text.slice(start);
  return ['Re:', ...[...tags].filter((tag) => !rest.startsWith(tag)), rest].join(' ').trimEnd();
}

/** RFC 5322 section 3.6.4. */
function findThread(headers: AnyHeaderBlock, utf8: boolean): Pick<ReplyHeaders, 'inReplyTo' | 'references'> {
  const idsOf = (name: 'Message-ID' | 'In-Reply-To' | 'References'): string[] =>
    (firstField(headers, name)?.ids ?? []).flatMap((id) => tryToWrite('References', { ids: [id] }, { utf8 }) ?? []);
  const [inReplyTo] = idsOf('Message-ID');
  const [references, parents] = [idsOf('References'), idsOf('In-Reply-To')];
  const earlier = references.length === 0 && parents.length === 1 ? parents : references;
  return inReplyTo === undefined
    ? { references: earlier }
    : { inReplyTo, references: [...earlier.filter((id) => id !== inReplyTo), inReplyTo] };
}

/**
 * Works out the recipients, the subject and the thread of a reply to a message. An address that cannot be written goes
 * into `omitted`. An id that cannot be written is left out.
 */
export function replyHeaders(headers: AnyHeaderBlock, options?: ReplyHeadersOptions): ReplyHeaders;
/** Works out the fields of a reply to a message, with the basic options. */
// eslint-disable-next-line @typescript-eslint/unified-signatures, @typescript-eslint/no-deprecated -- `Parameters<typeof replyHeaders>` must stay narrow.
export function replyHeaders(headers: AnyHeaderBlock, options?: ReplyOptions): ReplyHeaders;
export function replyHeaders(headers: AnyHeaderBlock, options: ReplyHeadersOptions = {}): ReplyHeaders {
  checkKeys(options, ['self', 'all', 'utf8']);
  const utf8 = readFlag('utf8', options.utf8);
  const { to, cc, omitted } = findRecipients(headers, {
    isSelf: createSelfTest(options.self),
    all: readFlag('all', options.all),
    utf8,
  });
  return {
    to,
    cc,
    subject: replySubject(headers),
    ...findThread(headers, utf8),
    ...(omitted.length > 0 && { omitted }),
  };
}
