import { builtInGrammars } from '../index.js';
import { autoSubmitted } from './auto-submitted.js';
import { autocrypt } from './autocrypt.js';
import { acceptLanguage, contentLanguage } from './languages.js';
import { microsoftAntispam } from './microsoft-antispam.js';
import { originatingIp } from './originating-ip.js';
import { importance, priority, xPriority } from './priority.js';
import { receivedSpf } from './received-spf.js';
import { recipient } from './recipient.js';
import { spamStatus } from './spam-status.js';
import { spamdResult } from './spamd-result.js';
import { validSince } from './valid-since.js';

/** All the further grammars by field name. Pass it as `createHeaderParser({ grammars: moreGrammars })`. */
export const moreGrammars = Object.freeze({
  'Received-SPF': receivedSpf,
  'Auto-Submitted': autoSubmitted,
  'X-Spam-Status': spamStatus,
  'X-Spamd-Result': spamdResult,
  'X-Forefront-Antispam-Report': microsoftAntispam,
  'X-Microsoft-Antispam': microsoftAntispam,
  'Content-Language': contentLanguage,
  'Accept-Language': acceptLanguage,
  'X-Priority': xPriority,
  Importance: importance,
  Priority: priority,
  Autocrypt: autocrypt,
  'X-Originating-IP': originatingIp,
  'Original-Recipient': recipient,
  'Final-Recipient': recipient,
  'Require-Recipient-Valid-Since': validSince,
  'X-Failed-Recipients': builtInGrammars.address,
  'X-Sender': builtInGrammars.address,
  'Delivery-Date': builtInGrammars.date,
  Expires: builtInGrammars.date,
  Supersedes: builtInGrammars.ids,
  'Archived-At': builtInGrammars.urls,
  'X-Google-DKIM-Signature': builtInGrammars.tags,
  'DomainKey-Signature': builtInGrammars.tags,
  'Authentication-Results-Original': builtInGrammars.authenticationResults,
});
