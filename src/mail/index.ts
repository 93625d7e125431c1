/**
 * Everyday jobs with headers: replying, threading, spotting automatic mail, reading bounces, naming attachments and
 * checking where a message came from.
 *
 * @packageDocumentation
 */
export { addressKey } from './address-key.js';
export { baseSubject } from './base-subject.js';
export { parseDeliveryStatus } from './delivery-status/parse-delivery-status.js';
export type { DeliveryStatus } from './delivery-status/parse-delivery-status.js';
export type { RecipientStatus } from './delivery-status/recipient.js';
export { displayName } from './display-name.js';
export type { AnyMailbox } from './display-name.js';
export type { AnyHeaderBlock } from './fields.js';
export { findAutomatic } from './find-automatic.js';
export type { Automatic } from './find-automatic.js';
export { findUnsubscribe } from './find-unsubscribe.js';
export type { Unsubscribe } from './find-unsubscribe.js';
export { findVerdicts } from './find-verdicts.js';
export type { DkimVerdict, FindVerdictsOptions, VerdictOptions, Verdicts } from './find-verdicts.js';
export { mayAutoReply } from './may-auto-reply.js';
export type { AutoReplyOptions } from './may-auto-reply.js';
export type { OwnAddresses } from './own-addresses.js';
export { replyHeaders } from './reply-headers.js';
export type { ReplyHeaders, ReplyHeadersOptions, ReplyOptions } from './reply-headers.js';
export type { Recipient } from './reply-recipients.js';
export { safeFileName } from './safe-file-name.js';
export { subjectKind } from './subject-kind.js';
export { toRecipients } from './to-recipients.js';
export type { MailboxList } from './to-recipients.js';
export { traceHops } from './trace-hops.js';
export type { Hop } from './trace-hops.js';
