// Extended-Domain = Domain / (Domain FWS "(" TCP-info ")") / (address-literal FWS "(" TCP-info ")")   (RFC 5321 section 4.4)
//
// Postfix, Sendmail, Gmail   from helo (rdns [ip])
// Exim                       from rdns ([ip]:port helo=name)
// qmail                      from rdns (HELO name) (user@ip)
// Exchange                   from name (ip)
// ZoneMTA                    from helo ([ip] rdns)
import type { ReceivedHost } from '../../parts/received-host-part.js';
import { findClientIp, findIp, findServerIp, type HostText, readTcpInfo } from './host-address.js';
import type { Clause, Word } from './words.js';

const NAMES_HELO = /(?<![^\s("])(?:helo|ehlo|lhlo)(?![^=\s])/i;
const LEADING_NAME = /^\(\s*(?:[^\s@()]*@)?([\w-]+(?:\.[\w-]+){0,99})\.?(?:\s*\[|\s*\)$)/;
// Any word may follow an address, so the name needs a dot here.
const NAME_AFTER_IP = /^\(\s*([\w.:[\]]+),?\s+((?:[\w-]+\.){1,99}[a-z][\w-]*)\.?(?=[\s,)])/i;
const NO_NAME = /^(?:unknown|unverified|helo|ehlo|lhlo)$/i;
// A server's own note is short. This limit bounds the work of the regexes on a hostile word or comment.
const MAX_NOTE_LENGTH = 1000;

/** A word or comment as written, because decoded text is never syntax. */
function writtenText({ start, end }: Word, source: string): string {
  return source.slice(start, Math.min(end, start + MAX_NOTE_LENGTH));
}

/** Whether a comment is a server's note of the connection, such as `(mail.example.com [192.0.2.1])`. */
export function isTcpInfo(comment: Word, source: string): boolean {
  return readTcpInfo(writtenText(comment, source)) !== null;
}

function splitHostText({ words, comments }: Clause, source: string): HostText {
  const [first] = words;
  const hasName = first !== undefined && first.start < (comments[0]?.start ?? Infinity);
  const word = hasName ? first.value : '';
  // Some servers glue the address to the name: host[192.0.2.1].
  const bracket = word.indexOf('[', 1);
  const nameEnd = bracket > 0 ? bracket : word.length - (word.endsWith(',') ? 1 : 0);
  const others = words.slice(hasName ? 1 : 0).map((other) => writtenText(other, source));
  // The glued address comes last, because it may be part of the client's greeting.
  others.push(word.slice(nameEnd, nameEnd + MAX_NOTE_LENGTH));
  return {
    name: word.slice(0, nameEnd),
    words: others,
    comments: comments.map((comment) => writtenText(comment, source)),
  };
}

/** Whether the clause begins with the name that the server looked up, and not with the client's greeting. */
function isLookedUp(keyword: 'from' | 'by', { words, comments }: HostText, source: string): boolean {
  const isExim = keyword === 'from' && source.includes('(Exim');
  const isSign = (text: string): boolean => NAMES_HELO.test(text) || (isExim && text.includes('(['));
  return comments.some(isSign) || words.some(isSign);
}

const isName = (text: string): boolean => text !== '' && !NO_NAME.test(text) && findIp(text) === null;

/** The name at the start of a comment: before an address literal, or alone. */
function findLeadingName(comment: string | undefined): string | null {
  const match = comment === undefined ? null : LEADING_NAME.exec(comment);
  if (!match) return null;
  const name = match[1] ?? '';
  // A word that is alone in its parentheses and has no dot is the server's software.
  return (match[0].endsWith('[') || /\.[a-z]+$/i.test(name)) && isName(name) ? name : null;
}

/** The name that follows `ip` at the start of a comment. */
function findNameAfterIp(comment: string | undefined, ip: string): string | null {
  const match = comment === undefined ? null : NAME_AFTER_IP.exec(comment);
  return match && findIp(match[1] ?? '') === ip ? (match[2] ?? null) : null;
}

/** The name that the server noted beside the address. A greeting may imitate such a note, so the last one counts. */
function findNameBesideIp(keyword: 'from' | 'by', comments: readonly string[], ip: string): string | null {
  const findLastWith = (text: string): string | undefined => comments.findLast((comment) => comment.includes(text));
  const leading = keyword === 'from' && comments.length > 1 ? findLeadingName(findLastWith(`${ip}]`)) : null;
  return leading ?? findNameAfterIp(findLastWith(ip), ip);
}

/** Reads the words and comments after `from` or `by`. */
export function readHost(keyword: 'from' | 'by', clause: Clause, source: string): ReceivedHost {
  const text = splitHostText(clause, source);
  const { name, comments } = text;
  const ip = keyword === 'from' ? findClientIp(text) : findServerIp(text);
  const hostname =
    (ip === null ? null : findNameBesideIp(keyword, comments, ip)) ??
    findLeadingName(comments[0]) ??
    (isLookedUp(keyword, text, source) && isName(name) ? name : null);
  return { name: name || null, hostname, ip };
}
