// Divides a notice among its recipients, so that the words about one never judge another.
import { withSingleSpaces } from '../subject-prefixes.js';
import { ADDRESS, addressesIn } from './addresses.js';
import type { BounceReason } from './phrases.js';
import { bounceReason, refusesSender } from './reason.js';
import { REPLY_CODE } from './wording.js';

/** What a notice says about one address. Many aliases may lead to that address, so it is judged here, once. */
export interface Words {
  readonly text: string;
  readonly reason: BounceReason | null;
  readonly refusesSender: boolean;
}

/** A stretch of a notice, and the address in lower case that it is about. */
interface Passage {
  readonly owner: string | undefined;
  text: string;
}

// In a transcript of SMTP, the dialogue comes first, and a line that names the recipient sums it up.
const DIALOGUE = /^\s*(?:>>>|<<<|(?:\.\.\. )?while talking to)/i;
const MAX_WORDS_LENGTH = 2000;
const LEADING_ADDRESS = /^[\s*<"-]*[^\s@]{1,128}@[^\s:>"]{1,255}[>"]?[\s:.]*/;

/** Cuts a line before each recipient but the first. */
function splitLine(line: string, recipients: ReadonlySet<string>): Passage[] {
  const pieces: Passage[] = [];
  let owner: string | undefined;
  let start = 0;
  for (const { 0: address, index } of line.includes('@') ? line.matchAll(ADDRESS) : []) {
    const key = address.toLowerCase();
    if (key === owner || !recipients.has(key)) continue;
    if (owner !== undefined) pieces.push({ owner, text: line.slice(start, (start = index)) });
    owner = key;
  }
  return [...pieces, { owner, text: line.slice(start) }];
}

/** A line belongs to the recipient that it names. Any other line belongs to the last one, or waits for the next. */
function splitParagraph(paragraph: string, recipients: ReadonlySet<string>): Passage[] {
  const pieces = paragraph.split('\n').flatMap((line) => splitLine(line, recipients));
  const owners = new Set(pieces.flatMap(({ owner }) => owner ?? []));
  if (owners.size <= 1) return [{ owner: [...owners][0], text: paragraph }];
  // Some servers give the reason first, and the address below it.
  const isReasonFirst = !pieces[0]?.owner && bounceReason(pieces[0]?.text ?? '') !== null;
  const passages: Passage[] = [];
  let waiting = '';
  for (const [index, { owner, text }] of pieces.entries()) {
    const last = passages.at(-1);
    const isAnswer = /^\s*<<</.test(text) && DIALOGUE.test(pieces[index - 1]?.text ?? '');
    const isForNext = !last || isReasonFirst || waiting !== '' || (DIALOGUE.test(text) && !isAnswer);
    if (owner === undefined && isForNext) {
      waiting += `${text}\n`;
      continue;
    }
    if (last && (owner ?? last.owner) === last.owner) last.text += `\n${waiting}${text}`;
    else passages.push({ owner, text: waiting + text });
    waiting = '';
  }
  return passages;
}

/** A server's own reply says more than the explanations around it. */
function pickWords(texts: readonly string[]): string | undefined {
  return texts.find((text) => REPLY_CODE.test(text)) ?? texts.find((text) => bounceReason(text) !== null);
}

/**
 * The words about each recipient, by address. `recipients` must hold everyone that the bounce reports on, and `senders`
 * the sender's addresses and domains. All are in lower case.
 */
export function findWords(
  notice: string,
  recipients: ReadonlySet<string>,
  senders: ReadonlySet<string>,
): Map<string, Words> {
  const passages = notice.split(/\n(?:[ \t]*\n)+/).flatMap((paragraph) => splitParagraph(paragraph, recipients));
  const isGeneral = ({ owner, text }: Passage): boolean =>
    !owner && addressesIn(text).every((address) => senders.has(address));
  const own = new Map<string, string[]>([...recipients].map((address) => [address, []]));
  for (const { owner, text } of passages) if (owner) own.get(owner)?.push(text);
  const general = recipients.size === 1 ? passages.filter(isGeneral).map(({ text }) => text) : [];
  const found = new Map<string, Words>();
  for (const [address, mentions] of own) {
    const texts = mentions.map((text) => text.replace(LEADING_ADDRESS, ''));
    const words = pickWords([...texts, ...general]) ?? texts.find((text) => /\w/.test(text));
    const text = withSingleSpaces(words ?? '').slice(0, MAX_WORDS_LENGTH);
    if (text !== '') found.set(address, { text, reason: bounceReason(text), refusesSender: refusesSender(text) });
  }
  return found;
}
