// Extended-Domain = Domain / (Domain FWS "(" TCP-info ")") / (address-literal FWS "(" TCP-info ")")   (RFC 5321 section 4.4)
// TCP-info        = address-literal / (Domain FWS address-literal)
//
// Postfix, Sendmail, Gmail   from helo (rdns [ip])
// Exim                       from rdns ([ip]:port helo=name)
// qmail                      from rdns (HELO name) (user@ip)
// Exchange                   from name (ip)
import { isIpv4, isIpv6 } from '../../encoding/ip-address.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { ReceivedHost } from '../../parts/received-host-part.js';
import { isComment } from '../text/words.js';

// What the client or a proxy claims says nothing of the connection.
const CLAIM = /\b(?:(?:helo|ehlo|lhlo|ident)=|(?:helo|ehlo|lhlo|for|version|claiming to be)[ \t\r\n]+)[^\s()]+/gi;
const NAMES_HELO = /\b(?:helo|ehlo|lhlo)[=\s]/i;
// After "by", dotted numbers among other words or before a slash are a version, as in Sendmail's (8.17.1.9/8.17.1.9).
const VERSION_NOTE = /\([^()[\]]*[ /][^()[\]]*[()]/g;
const IP_CANDIDATE = /(?<![^\s([@,=/])(?:ipv6:)?([\da-f.:]{3,51})(?![^\s)\],%/])/gi;
const HOST_NAME = /^\(\s*(?:[^\s@()]*@)?([\w-]+(?:\.[\w-]+){0,99})\.?(?:\s*\[|\s*\)$)/;
const NO_NAME = /^(?:unknown|unverified|helo|ehlo|lhlo)$/i;
// A clause is short; this bounds the work on a hostile one.
const MAX_NOTE_LENGTH = 1000;

function toIp(candidate: string): string | null {
  const withoutPort = candidate.includes(':') ? (/^([\d.]+):\d+$/.exec(candidate)?.[1] ?? candidate) : candidate;
  return isIpv4(withoutPort) || isIpv6(withoutPort) ? withoutPort : null;
}

/** The first address in square brackets, or else the first bare one. */
function findIp(text: string): string | null {
  let bare: string | null = null;
  // matchAll() would copy the regex for each call.
  IP_CANDIDATE.lastIndex = 0;
  for (let match; (match = IP_CANDIDATE.exec(text));) {
    const ip = toIp(match[1] ?? '');
    if (ip !== null && text[match.index - 1] === '[') return ip;
    bare ??= ip;
  }
  return bare;
}

function findHostname(name: string | null, isLookedUp: boolean, firstComment: string): string | null {
  const [comment, noted] = HOST_NAME.exec(firstComment) ?? [];
  const isName = (text: string): boolean => !NO_NAME.test(text) && findIp(text) === null;
  // Alone in its parentheses, a word without a dot is the server's software.
  if (noted && isName(noted) && (comment?.endsWith('[') || /\.[a-z]+$/i.test(noted))) return noted;
  return name !== null && isLookedUp && isName(name) ? name : null;
}

/** Reads the words and comments after `from` or `by`. */
export function readHost(keyword: 'from' | 'by', parts: readonly HeaderPart[], source: string): ReceivedHost {
  // As written, since decoded text is never syntax.
  const written = (part: HeaderPart | undefined): string =>
    part ? source.slice(part.start, Math.min(part.end, part.start + MAX_NOTE_LENGTH)) : '';
  const [first] = parts;
  const word = first && !isComment(first) ? first.value : '';
  // Some servers glue the address to the name: host[192.0.2.1].
  const nameEnd = word.includes('[', 1) ? word.indexOf('[', 1) : word.length - (word.endsWith(',') ? 1 : 0);
  const name = word.slice(0, nameEnd) || null;
  const notes = [word.slice(nameEnd), ...parts.slice(word ? 1 : 0).map(written)].join(' ').slice(0, MAX_NOTE_LENGTH);
  const connection = keyword === 'by' ? notes.replace(VERSION_NOTE, ' ') : notes.replace(CLAIM, ' ');
  // A server that notes the greeting apart begins with the name that it looked up. Exim does so in any case.
  const isLookedUp = NAMES_HELO.test(notes) || (keyword === 'from' && notes.includes('([') && source.includes('(Exim'));
  return {
    name,
    hostname: findHostname(name, isLookedUp, written(parts.find(isComment))),
    ip: findIp(connection) ?? findIp(name ?? ''),
  };
}
