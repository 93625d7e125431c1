// Decides which addresses in a notice are recipients. A notice also names the sender, a help desk and message ids.
import { ADDRESS } from './addresses.js';
import { bounceReason } from './reason.js';
import { anyOf, hintsAtTrouble, REPLY_CODE, tellsOfSuccess, tellsOfTrouble } from './wording.js';

/** An address in a notice, with the text around it. */
interface Mention {
  readonly address: string;
  readonly offset: number;
  /** The text before the address on its line, without the brackets or quotes that open it. */
  readonly lineStart: string;
  /** The sentence that leads up to the address. Each address of a list has the sentence that leads up to the list. */
  readonly lead: string;
  readonly after: string;
  /** Whether the notice has given a reason by now. */
  readonly followsReason: boolean;
}

/** What the header tells about a notice. */
export interface NoticeContext {
  /** False if a person may have written the notice. */
  readonly isCertain: boolean;
  /** The sender's addresses and domains, in lower case. */
  readonly senders: ReadonlySet<string>;
  /** The addresses that the returned header was sent to. */
  readonly addressees: readonly string[];
}

const CONTEXT_LENGTH = 160;
const OPENING = /(?:[<("'[]|mailto:|rfc822; ?|smtp:){1,4}$/i;
const SENTENCE_END = /[.!?]\s+(?=[\w-])|[^:\s]\s*\n[ \t]*\n\s*(?=\w)/;
const CLAUSE_END = /[,;.!?]\s|\s(?:so|but|and|if)\s|\n[ \t]*\n/;
const BETWEEN_ADDRESSES = /^(?:>? ?\([^()]*\),)?[\s<>"',;*-]*(?:and\s[\s<"']*)?$/;

// Signs that an address is not a recipient: "Reply-To: ...", "sent by ...", "please write to ...", "250 OK".
const OTHER_FIELD =
  /^\W*(?:the )?(?:from|sender|reply-to|return-path|(?:message-)?id|references|in-reply-to)\b[^:@]{0,25}:/i;
const OTHER_ROLE =
  /(?<!generated |expanded )\b(?:from|sender(?: address)?|by|at|use|id|identifier(?: is)?|hello|dear|hi)[\s:=]*$/i;
const ADVICE = anyOf(
  String.raw`(?:\bplease,? |^\W*)(?:write|reply|try(?! again)|(?:re-?)?send|use|forward|direct|notify|ask)\b`,
  String.raw`\bplease,? (?:e-?mail|mail|report)|(?<!to\s)\bcontact\b|^\W*(?:if|why)\b|\bif\s*$`,
  String.raw`\b(?:you can|write to|questions?|assistance|colleague|instead|moved to|similar|new (?:e-?mail )?address)\b`,
  String.raw`\b(?:thanks|regards|sincerely)\b`,
);
const ACCEPTED = /^>?\s*(?:<<< )?250[ -]/;
const ROLE_ADDRESS = /^(?:postmaster|mailer-daemon|abuse)@/i;

// Signs that it is one: "Recipient: ...", "the following addresses failed", "* ...", "could not deliver to ...".
const NAMES_RECIPIENT = /\b(?:recipient|rcpt|user|address|mailbox|account|your (?:message|e?-?mail))/i;
const ANNOUNCES_LIST = /\b(?:following|these)\b.*\b(?:recipient|address).*\b(?:affected|not|fail|error|problem)/is;
const BULLET = /^[\s*•|-]*(?:>(?:>>)?\s*|\d+[.)]\s+)?$/;
const CUE =
  /(?:(?<!^\s*)\b(?:to|for)|\b(?:recipients?|rcpt|user|address(?:es)?|mailbox|account|failed|errors?|(?:generated|expanded) (?:from|by))|^(?:<<< )?[45]\d\d(?:[ -][\d.]+)?)[\s:(]*$/i;

function findMentions(notice: string): Mention[] {
  const mentions: Mention[] = [];
  let previousEnd = 0;
  let followsReason = false;
  for (const { 0: address, index: offset } of notice.matchAll(ADDRESS)) {
    const before = notice.slice(Math.max(0, offset - CONTEXT_LENGTH), offset).replace(OPENING, '');
    const gap = notice.slice(Math.max(previousEnd, offset - CONTEXT_LENGTH), offset);
    const previous = BETWEEN_ADDRESSES.test(gap) ? mentions.at(-1) : undefined;
    const lineStart = previous && !gap.includes('\n') ? previous.lineStart : before.slice(before.lastIndexOf('\n') + 1);
    const lead = previous?.lead ?? gap.replace(OPENING, '').split(SENTENCE_END).at(-1) ?? '';
    followsReason ||= !previous && bounceReason(notice.slice(previousEnd, offset)) !== null;
    previousEnd = offset + address.length;
    const after = notice.slice(previousEnd, previousEnd + CONTEXT_LENGTH);
    mentions.push({ address, offset, lineStart, lead, after, followsReason });
  }
  return mentions;
}

/** An address that starts a line is an entry in a list of failures. */
const isListed = ({ lineStart }: Mention): boolean => BULLET.test(lineStart);

const restOfParagraph = ({ after }: Mention): string => after.split(/\n[ \t]*\n/, 1).join('');

function isFollowedByReply(mention: Mention): boolean {
  const words = restOfParagraph(mention);
  return REPLY_CODE.test(words) && bounceReason(words) !== null;
}

/** "Ann Reed (ann@example.org)", with a reason on the next line. */
function isNamedEntry(mention: Mention): boolean {
  return /^[>)][ \t]*\n/.test(mention.after) && bounceReason(restOfParagraph(mention)) !== null;
}

/** `<ann@example.org>:` heads the words about a recipient, whatever stands above it. */
function isHeading(mention: Mention): boolean {
  return isListed(mention) && (/^[>"]?:/.test(mention.after) || isFollowedByReply(mention));
}

/** "could not be delivered to ann@example.org", "550 <ann@example.org>" */
const isCued = ({ lineStart }: Mention): boolean => CUE.test(lineStart.slice(-40));

/** "User unknown. Her deputy is bo@example.org." The failure has been told, and this sentence is about something else. */
function isAfterthought(mention: Mention): boolean {
  const { followsReason, lead } = mention;
  if (!followsReason || !/\p{L}/u.test(lead) || NAMES_RECIPIENT.test(lead)) return false;
  const words = `${lead} ${restOfParagraph(mention).split('@', 1).join('')}`;
  return !tellsOfTrouble(words) && !hintsAtTrouble(words) && bounceReason(words) === null;
}

function hasOtherRole(mention: Mention): boolean {
  const { lineStart, lead, after } = mention;
  if (isHeading(mention)) return false;
  const isReached = tellsOfSuccess(lead) || ACCEPTED.test(after);
  return (
    isReached || OTHER_FIELD.test(lineStart) || OTHER_ROLE.test(lead) || ADVICE.test(lead) || isAfterthought(mention)
  );
}

/** Whether the words next to an address say that delivery to it failed. A quoted line is someone else's text. */
function isSaidToFail(mention: Mention): boolean {
  const { address, lineStart, lead, after } = mention;
  if (/^\s*>(?!>>)/.test(lineStart)) return false;
  if (isCued(mention))
    return tellsOfTrouble(`${lead.split(CLAUSE_END).at(-1) ?? ''}${address}${after.split(CLAUSE_END, 1).join('')}`);
  return isListed(mention) && (tellsOfTrouble(lead) || ANNOUNCES_LIST.test(lead) || isFollowedByReply(mention));
}

const indentOf = ({ lineStart }: Mention): number => lineStart.search(/\S|$/);

/** The entries of a list line up. A server's reply or a signature may start a line with another address. */
function pickClearest(mentions: readonly Mention[]): Mention[] {
  const first = mentions.find(isListed);
  if (!first) return mentions.filter(isCued);
  const isEntry = (mention: Mention): boolean => isListed(mention) && indentOf(mention) === indentOf(first);
  return mentions.filter((mention) => (mention.offset < first.offset ? isCued(mention) : isEntry(mention)));
}

/** The recipients that a notice names, with the offset of each. An address may come more than once. */
export function findNoticeRecipients(
  notice: string,
  { isCertain, senders, addressees }: NoticeContext,
): { address: string; offset: number }[] {
  const mentions = findMentions(notice).filter(
    (mention) => !hasOtherRole(mention) && (isCertain || isSaidToFail(mention)),
  );
  const isSender = ({ address }: Mention): boolean => senders.has(address.toLowerCase()) || ROLE_ADDRESS.test(address);
  const clear = pickClearest(mentions.filter((mention) => !isSender(mention) || /^>?:[ \t]*\n/.test(mention.after)));
  if (clear.length > 0) return clear;
  // People do write to themselves, and to a postmaster.
  const own = pickClearest(mentions.filter(isSaidToFail));
  if (own.length > 0) return own;
  // "To:" quotes the returned header, which may name a list. Of several other addresses, some may be mere suggestions.
  const others = mentions.filter((mention) => !isSender(mention) && !/^\s*(?:to|cc):/i.test(mention.lineStart));
  const known = new Set(addressees.map((address) => address.toLowerCase()));
  const isSole = new Set(others.map(({ address }) => address.toLowerCase())).size === 1;
  return others.filter((mention) => isSole || known.has(mention.address.toLowerCase()) || isNamedEntry(mention));
}
