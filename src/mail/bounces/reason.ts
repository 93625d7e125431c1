// Finds the reason in a server's words.
import { assertString } from '../../diagnostics/errors.js';
import { ADDRESS } from './addresses.js';
import { type BounceReason, CLEAR_PHRASES, DOUBTS, LAST_PHRASES, type Row, VAGUE_PHRASES } from './phrases.js';
import { findStatus, reasonForStatus, unwrap } from './status-code.js';

// A reply gives its reason early. The limit keeps a hostile text cheap.
const MAX_LENGTH = 4000;
const URL = /\b(?:https?:\/\/|www\.)\S+/g;
const HOST =
  /(?<![\w.-])(?:[\w-]+(?:\.[\w-]+)*\.[a-z][\w-]+|[\w.-]+(?=\[[\da-f.:]+\]))|(?<=\bhost )[\w-]+(?= said| \[)/g;
// Each line of a reply repeats the codes, even in the middle of a phrase.
const REPEATED_CODES = /(?<=\S)\s+[45]\d\d[ -][45]\.\d{1,3}\.\d{1,3}(?= )/g;
const GUESS_OR_ADVICE =
  /\b(?:may(?!\s+\d)|might|maybe|perhaps|possibl[ey]|probably|usually|common|either|if|whether|make sure)\b[^.]*/g;
// The first group is the steps of SMTP that come before RCPT TO, as servers name them.
const STEP =
  /\b(?:(helo|ehlo|mail[ _]from|mail command|initial connection|greeting|my name|talk to me)|rcpt|end of data)\b/g;
// A server that refuses a host by its policy, or as a command's argument, means the sender's host.
const ABOUT_CLIENT = /^.\.(?:7\.|5\.[24]$)/;
// Microsoft 365 refuses an address that its directory lacks with these words.
const NOT_IN_DIRECTORY = /\b5 4 1 (?:ADDRESS )?recipient address rejected access denied\b/;

/** Whether a reason means that the address is dead. */
export function isDead(reason: BounceReason | null): boolean {
  return reason === 'no-mailbox' || reason === 'no-domain';
}

/** A name such as spam.example.org or full@example.org must not be taken for the server's words. */
function withoutNames(words: string): string {
  // Exchange's "RESOLVER.ADR.RecipientNotFound" only looks like a host.
  const text = unwrap(words.slice(0, MAX_LENGTH)).toLowerCase().replaceAll('resolver.adr.', '');
  return text.replace(URL, ' ').replace(ADDRESS, 'ADDRESS').replace(HOST, 'HOST');
}

function toPlainWords(text: string): string {
  return text
    .replace(/n['’]t\b/g, ' not')
    .replace(/[\W_]+/g, ' ')
    .trim();
}

/** Whether the last step that the words name comes before RCPT TO. The server then knew no recipient yet. */
export function refusesSender(words: string): boolean {
  return [...withoutNames(words).matchAll(STEP)].at(-1)?.[1] !== undefined;
}

function findReason(words: string): BounceReason | null {
  const named = withoutNames(words);
  if (NOT_IN_DIRECTORY.test(toPlainWords(named))) return 'no-mailbox';
  const text = named.replace(REPEATED_CODES, '');
  const all = toPlainWords(text);
  // "The account may not exist" is not enough to strike someone off.
  const asserted = toPlainWords(text.replace(GUESS_OR_ADVICE, ''));
  const match = (rows: readonly Row[]): BounceReason | undefined =>
    rows.find(([reason, phrases]) => phrases.test(isDead(reason) ? asserted : all))?.[0];
  const status = findStatus(words);
  const byStatus = reasonForStatus(status);
  // Servers put 5.1.1 on any refusal of a recipient, so even vague words go before a dead address's code.
  const byVagueWords = byStatus === null || isDead(byStatus) ? match(VAGUE_PHRASES) : undefined;
  const reason = match(CLEAR_PHRASES) ?? byVagueWords ?? byStatus ?? match(LAST_PHRASES) ?? null;
  if (reason === 'no-domain' && ABOUT_CLIENT.test(status ?? '')) return 'refused';
  return isDead(reason) ? (match(DOUBTS) ?? reason) : reason;
}

/**
 * The reason for one SMTP reply or status code, such as the `response` of an error from nodemailer. It is null if the
 * text does not give a reason.
 */
export function bounceReason(text: string): BounceReason | null {
  assertString('text', text);
  const reason = findReason(text);
  return (reason === null || isDead(reason)) && refusesSender(text) ? 'refused' : reason;
}
