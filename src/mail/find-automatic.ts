// RFC 3834, and what servers really write.
import { type AnyHeaderBlock, firstField } from './fields.js';

/** What sort of robot sent a message. */
export interface Automatic {
  readonly kind: 'bounce' | 'auto-reply' | 'list' | 'generated';
  /** The name of the field that shows it. */
  readonly field: string;
}

type Sign = readonly [
  kind: Automatic['kind'],
  field: string,
  fits: (headers: AnyHeaderBlock, field: string) => boolean,
];

const DAEMON = /^(?:mailer[-_ ]?daemon|post_?master|mail[-_.]?daemon)$/i;

const isThere: Sign[2] = (headers, field) => firstField(headers, field) !== undefined;

/** Tests the first word of a field. */
const says =
  (pattern: RegExp): Sign[2] =>
  (headers, field) => {
    const header = firstField(headers, field);
    return header !== undefined && pattern.test(/[\w-]+/.exec(header.raw.replace(/\([^()]*\)/g, ' '))?.[0] ?? '');
  };

const isReport =
  (type: RegExp): Sign[2] =>
  (headers) => {
    const header = firstField(headers, 'Content-Type');
    return header?.value === 'multipart/report' && type.test(header.params['report-type'] ?? '');
  };

function isFromDaemon(headers: AnyHeaderBlock, field: string): boolean {
  const { mailboxes = [] } = firstField(headers, field as 'From' | 'Return-Path') ?? {};
  return mailboxes.some(({ localPart, name, email }) => DAEMON.test(email === '' ? name : localPart));
}

const isNullAddress: Sign[2] = (headers, field) => /^\s*<\s*>/.test(firstField(headers, field)?.raw ?? '');

const AUTO_REPLY_SIGNS: readonly Sign[] = [
  ['auto-reply', 'Auto-Submitted', says(/^auto-replied$/i)],
  ['auto-reply', 'X-Autoreply', says(/^(?!no$|false$)/i)],
  ['auto-reply', 'X-Autorespond', isThere],
  ['auto-reply', 'Precedence', says(/^auto[-_]reply$/i)],
  ['auto-reply', 'X-Apple-Action', says(/^vacation$/i)],
];

const LIST_FIELDS = [
  'List-Id',
  'List-Post',
  'List-Unsubscribe',
  'List-Help',
  'List-Subscribe',
  'List-Owner',
  'List-Archive',
  'Mailing-List',
  'X-Mailing-List',
];

// A person who is a postmaster also writes to lists, which then put their own address in the path.
const isListPost = (headers: AnyHeaderBlock): boolean => LIST_FIELDS.some((field) => isThere(headers, field));

// The first that fits counts.
const SIGNS: readonly Sign[] = [
  ['bounce', 'Content-Type', isReport(/^(?:(?:global-)?delivery-status)?$/i)],
  ['bounce', 'X-Failed-Recipients', isThere],
  ['bounce', 'From', (headers, field): boolean => isFromDaemon(headers, field) && !isListPost(headers)],
  ['bounce', 'From', isNullAddress],
  ['bounce', 'Return-Path', isFromDaemon],
  // Auto-replies and receipts have a null path too, and then say what they are.
  ['bounce', 'Return-Path', (headers, field): boolean => isNullAddress(headers, field) && !isOtherResponse(headers)],
  ...AUTO_REPLY_SIGNS,
  ...LIST_FIELDS.map((field): Sign => ['list', field, isThere]),
  ['list', 'Precedence', says(/^list$/i)],
  ['generated', 'Auto-Submitted', says(/^(?!no$)./i)],
  ['generated', 'Content-Type', isReport(/^/)],
  ['generated', 'Precedence', says(/^(?:bulk|junk)$/i)],
];

function isOtherResponse(headers: AnyHeaderBlock): boolean {
  return isReport(/^/)(headers, '') || AUTO_REPLY_SIGNS.some(([, field, fits]) => fits(headers, field));
}

/** Whether a robot sent the message, so that no auto-reply should go to it; null if nothing says so. */
export function findAutomatic(headers: AnyHeaderBlock): Automatic | null {
  const sign = SIGNS.find(([, field, fits]) => fits(headers, field));
  return sign ? { kind: sign[0], field: sign[1] } : null;
}
