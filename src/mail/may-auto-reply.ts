// When a program must not answer (RFC 3834 section 2).
import { type EnvelopeOptions, withEnvelope } from './envelope.js';
import { allFields, type AnyHeaderBlock, rawValues, withoutComments } from './fields.js';
import { findAutomatic } from './find-automatic.js';
import { checkKeys, readFlag } from './options.js';
import { createSelfTest, type OwnAddresses } from './own-addresses.js';
import { findRecipients } from './reply-recipients.js';

/** The options of `mayAutoReply`. */
export interface AutoReplyOptions extends EnvelopeOptions {
  /** Your own addresses. A message from one of them gets no auto-reply. */
  readonly self?: OwnAddresses | undefined;
  /** Pass true if you also pass it to `replyHeaders`. An address such as `jörn@example.org` can then get a reply. */
  readonly utf8?: boolean | undefined;
}

// "No reply" as a whole word of an address, in English, French, German, Spanish and Portuguese. Each space stands for
// any punctuation, or for none.
const NO_REPLY_WORDS =
  '(?:no|do not|don t) (?:reply|replies|respond)|ne pas repondre|nicht antworten|na?o respond(?:er|a)';
const NO_REPLY = new RegExp(`(?<![a-z])(?:${NO_REPLY_WORDS.replaceAll(' ', "[-_.']{0,2}")})(?![a-z])`, 'i');

type SenderField = 'From' | 'Sender' | 'Reply-To' | 'Return-Path';

const SENDER_FIELDS: readonly SenderField[] = ['From', 'Sender', 'Reply-To', 'Return-Path'];

function addressesOf(headers: AnyHeaderBlock, name: SenderField): string[] {
  return allFields(headers, name).flatMap(({ mailboxes }) => mailboxes.flatMap(({ email }) => email || []));
}

function isFromNoReply(headers: AnyHeaderBlock): boolean {
  const addresses = SENDER_FIELDS.flatMap((name) => addressesOf(headers, name));
  return addresses.some((email) => NO_REPLY.test(email));
}

/** Exchange lists the kinds of response that the sender does not want. OOF is its word for "out of office". */
function suppressesReplies(headers: AnyHeaderBlock): boolean {
  const fields = rawValues(headers, 'X-Auto-Response-Suppress');
  return fields.some((raw) => /\b(?:all|oof|autoreply)\b/i.test(withoutComments(raw)));
}

/**
 * Says whether a program may answer a message by itself. The answer is false for automatic mail, for a sender who asks
 * for no auto-reply, for a no-reply address, for your own message, and if there is nobody to reply to.
 */
export function mayAutoReply(headers: AnyHeaderBlock, options: AutoReplyOptions = {}): boolean {
  checkKeys(options, ['self', 'utf8', 'envelopeFrom']);
  const isSelf = createSelfTest(options.self);
  const utf8 = readFlag('utf8', options.utf8);
  const block = withEnvelope(headers, options.envelopeFrom);
  if (findAutomatic(block) !== null || suppressesReplies(block)) return false;
  if (isFromNoReply(block) || addressesOf(block, 'From').some(isSelf)) return false;
  return findRecipients(block, { isSelf, all: false, utf8 }).to.length > 0;
}
