// TCP-info = address-literal / (Domain FWS address-literal)   (RFC 5321 section 4.4)
//
// A `from` clause mixes what the server saw with what the client claimed. The client chooses its greeting, its ident and
// its login name, and can put an IP address into each. So the place of an address decides whether it counts.
import { isIpv4, isIpv6 } from '../../encoding/ip-address.js';

/** The text of a `from` or `by` clause, as written. */
export interface HostText {
  /** The first word. */
  readonly name: string;
  /** The other words outside comments. */
  readonly words: readonly string[];
  /** The comments, with their parentheses. */
  readonly comments: readonly string[];
}

// Most host names and comments fail this test, which is much cheaper than the next.
const MAY_HOLD_IP = /\.\d+\.\d+\.|:/;
const IP_CANDIDATE = /(?<![^\s([@,=/])(?:ipv6:)?([\da-f.:]{3,51})(?![^\s)\],%/])/gi;
// `(name [ip])`, `([ip]:port)` or `(ip)`, perhaps with `user@` in front or Sendmail's `(may be forged)` behind.
const TCP_INFO = /^\(\s*(?:(?:[^\s()[\]]+\s*)?\[[^\s[\]]+\](?::\d+)?|[\da-f.:]+)\s*(?:\(may be forged\)\s*)?\)$/i;
// `([ip] name)` or `(ip name)`
const REVERSED_TCP_INFO = /^\(\s*(?:\[[^\s[\]]+\](?::\d+)?|[\da-f.:]+),?\s+[\w-]+\.[\w.-]+\s*\)$/i;
// The client's ident or login name, before the host that the server saw.
const USER = /(?<![^\s(])[^\s(]*@/g;
// Exim writes what it saw first. From `helo=` or `ident=` on, the text is the client's.
const EXIM_CLAIM = /(?<![^\s(])(?:helo|ehlo|lhlo|ident)=/i;
// The rest of a comment after one of these words is a claim. The word must stand alone: `my-helo` is a host name.
const CLAIM =
  /(?<![^\s("])(?:helo|ehlo|lhlo|for|version|claiming to be|user|account|sender:?|envelope-(?:from|sender)|CN)\s[^]*/i;
// qmail and others note the greeting in upper case, in a comment of its own.
const GREETING = /^\((?:HELO|EHLO|LHLO)\s/;
// Any other single word before an address literal is a host name, even if it is "helo" or "user".
const HOST_AND_LITERAL = /^\([\w.-]+\s+\[/;
// Postfix writes `(unknown [unknown])` when it has lost the connection.
const NO_ADDRESS = /\[unknown\]\)$/;
// After `by`, dotted numbers among other words or before a slash are a version, as in Sendmail's (8.17.1.9/8.17.1.9).
const VERSION_NOTE = /\([^()[\]]*[ /][^()[\]]*[()]/g;

const mayHoldIp = (text: string): boolean => MAY_HOLD_IP.test(text);

function toIp(candidate: string): string | null {
  const withoutPort = candidate.includes(':') ? (/^([\d.]+):\d+$/.exec(candidate)?.[1] ?? candidate) : candidate;
  return isIpv4(withoutPort) || isIpv6(withoutPort) ? withoutPort : null;
}

/** The first IP address in square brackets, or else the first bare one. */
export function findIp(text: string): string | null {
  if (!mayHoldIp(text)) return null;
  let bare: string | null = null;
  // matchAll() would copy the regex at each call, and this is the hottest loop in reading Received.
  IP_CANDIDATE.lastIndex = 0;
  for (let match; (match = IP_CANDIDATE.exec(text));) {
    const ip = toIp(match[1] ?? '');
    if (ip !== null && text[match.index - 1] === '[') return ip;
    bare ??= ip;
  }
  return bare;
}

function withoutClaims(text: string): string {
  const withoutUser = text.includes('@') ? text.replace(USER, '') : text;
  return HOST_AND_LITERAL.test(withoutUser) && !GREETING.test(text) ? withoutUser : withoutUser.replace(CLAIM, '');
}

/** The IP address in a comment that holds a server's note of the connection and nothing else. Otherwise null. */
export function readTcpInfo(comment: string): string | null {
  const text = withoutClaims(comment);
  return TCP_INFO.test(text) || REVERSED_TCP_INFO.test(text) ? findIp(text) : null;
}

/** The texts up to where Exim begins to quote the client. */
function cutAtEximClaim(texts: readonly string[]): readonly string[] {
  const index = texts.findIndex((text) => EXIM_CLAIM.test(text) && !GREETING.test(text));
  if (index < 0) return texts;
  const text = texts[index] ?? '';
  return [...texts.slice(0, index), `${text.slice(0, text.search(EXIM_CLAIM))})`];
}

/** The IP address of the client, as the receiving server saw it. */
export function findClientIp({ name, words, comments }: HostText): string | null {
  const notes = cutAtEximClaim(comments);
  // The server writes its note after the greeting, so the last note wins over a greeting that imitates one.
  for (const note of notes.toReversed()) {
    const ip = readTcpInfo(note);
    if (ip !== null || NO_ADDRESS.test(note)) return ip;
  }
  return (
    findIp(notes.map(withoutClaims).join(' ')) ?? findIp(withoutClaims(cutAtEximClaim(words).join(' '))) ?? findIp(name)
  );
}

/** The IP address that the receiving server gives for itself. */
export function findServerIp({ name, words, comments }: HostText): string | null {
  const hasNote = comments.some(mayHoldIp) || words.some(mayHoldIp);
  return (hasNote ? findIp(words.concat(comments).join(' ').replace(VERSION_NOTE, ' ')) : null) ?? findIp(name);
}
