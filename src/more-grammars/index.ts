/**
 * Grammars for the structured fields that the default parser gives as text.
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
export type { Priority } from './priority.js';
export type { SpamReport } from './spam-report.js';
