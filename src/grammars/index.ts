/**
 * Grammars for structured fields that the default parser reads as plain text, such as Received-SPF and X-Spam-Status.
 *
 * @packageDocumentation
 */
export { moreGrammars } from './all.js';
export { autoSubmitted } from './auto-submitted.js';
export { autocrypt } from './autocrypt.js';
export { acceptLanguage, contentLanguage } from './languages.js';
export { microsoftAntispam } from './microsoft-antispam.js';
export { originatingIp } from './originating-ip.js';
export { importance, priority, xPriority } from './priority.js';
export { receivedSpf } from './received-spf.js';
export { recipient } from './recipient.js';
export { spamStatus } from './spam-status.js';
export { spamdResult } from './spamd-result.js';
export { validSince } from './valid-since.js';

export type { AutoSubmittedHeader, AutoSubmittedInput } from './auto-submitted.js';
export type { AutocryptAttributes, AutocryptHeader } from './autocrypt.js';
export type {
  AcceptLanguageHeader,
  AcceptLanguageInput,
  ContentLanguageHeader,
  ContentLanguageInput,
} from './languages.js';
export type { MicrosoftAntispamHeader, MicrosoftAntispamInput } from './microsoft-antispam.js';
export type { OriginatingIpHeader, OriginatingIpValue } from './originating-ip.js';
export type { ParamsInput } from './params-input.js';
export type { Priority, PriorityHeader, PriorityValue } from './priority.js';
export type { ReceivedSpfHeader, ReceivedSpfInput, SpfResult } from './received-spf.js';
export type { RecipientHeader, RecipientInput } from './recipient.js';
export type { SpamReport } from './spam-report.js';
export type { SpamStatusHeader } from './spam-status.js';
export type { SpamdResultHeader } from './spamd-result.js';
export type { ValidSinceHeader, ValidSinceInput } from './valid-since.js';
