// addr-spec      = local-part "@" domain   (RFC 5322 sections 3.4.1 and 4.4, RFC 6532)
// local-part     = dot-atom / quoted-string / obs-local-part
// domain         = dot-atom / domain-literal / obs-domain
// obs-local-part = word *("." word)
// obs-domain     = atom *("." atom)
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { TEXT_DEFECTS } from '../../../diagnostics/catalog/text.js';
import { reportCharacter, reportDeceptiveText } from '../../../diagnostics/deceptive-text.js';
import { type DefectReporter, isInvalid, spanning, spanOf } from '../../../diagnostics/defect.js';
import { hasEncodedWord } from '../../../encoding/encoded-word-pattern.js';
import { ATEXT, isDomain, isDotAtom, quote } from '../../../encoding/syntax.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { QuotedStringPart } from '../../../parts/quoted-string-part.js';
import { isToken, Token } from '../../../parts/token.js';
import { StrayEscape } from '../../text-run-consumer.js';
import { isApart, withoutComments } from '../../text/words.js';
import { isBracketed } from './address-tokens.js';

/** An address, read. */
export interface AddrSpec {
  readonly email: string;
  readonly localPart: string;
  readonly domain: string;
  readonly valid: boolean;
}

/** The address of a mailbox that has none. */
export const NO_ADDRESS: AddrSpec = { email: '', localPart: '', domain: '', valid: false };

const SPECIAL = /* @__PURE__ */ new RegExp(`[^${ATEXT}.]`);
const MISPLACED_DOT = /^\.|\.\.|\.$/;
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const UNESCAPED_NUL = /(?<!\\)\0/;
// Unquoted, these would change the meaning of a list that the address is copied into.
const LIST_SYNTAX = /[,;:<>()"\\ \t\r\n]/;

function checkJoint(before: HeaderPart, after: HeaderPart, reporter: DefectReporter): void {
  const isQuoted = before instanceof QuotedStringPart || after instanceof QuotedStringPart;
  if (!isQuoted && !isApart(before, after)) return;
  const hasDot =
    (before instanceof Token && before.value.endsWith('.')) || (after instanceof Token && after.value.startsWith('.'));
  reporter.report(hasDot ? ADDRESS_DEFECTS.obsoleteAddress : ADDRESS_DEFECTS.missingDot, spanning(before, after));
}

/** Joins the words on one side of the `@`. */
function readDottedWords(pieces: readonly HeaderPart[], allowsQuotes: boolean, reporter: DefectReporter): string {
  let text = '';
  // The same words with each quoted string as one letter, so that what is left can be checked as a dot-atom.
  let shape = '';
  let previous: HeaderPart | undefined;
  for (const piece of pieces) {
    if (previous) checkJoint(previous, piece, reporter);
    if (piece instanceof QuotedStringPart) {
      text += piece.undecoded;
      shape += allowsQuotes && !UNESCAPED_NUL.test(reporter.source.slice(piece.start, piece.end)) ? 'q' : '"';
    } else {
      text += isToken(piece, '"') ? '' : piece.value;
      shape += piece instanceof StrayEscape ? '\\' : piece.value;
    }
    previous = piece;
  }
  const span = spanOf(pieces);
  if (MISPLACED_DOT.test(shape)) reporter.report(ADDRESS_DEFECTS.misplacedDot, span);
  reportCharacter(ADDRESS_DEFECTS.specialInAddress, SPECIAL, shape, span, reporter);
  return text;
}

function readDomainLiteral(literal: HeaderPart, reporter: DefectReporter): string {
  const domain = literal.value.replace(/(\\[^])|[ \t\r\n]+/g, '$1');
  if (/[[\]\\\0]/.test(domain.slice(1, -1).replace(/\\[^]/g, '')))
    reporter.report(ADDRESS_DEFECTS.specialInAddress, literal);
  else if (!isDomain(domain)) reporter.report(TEXT_DEFECTS.obsoleteCharacter, literal);
  return domain;
}

/** Reads a domain from its pieces. */
export function readDomain(pieces: readonly HeaderPart[], reporter: DefectReporter): string {
  const [first] = pieces;
  const isLiteral = pieces.length === 1 && first instanceof Token && isBracketed(first.value);
  return isLiteral ? readDomainLiteral(first, reporter) : readDottedWords(pieces, false, reporter);
}

function spellLocalPart(localPart: string, pieces: readonly HeaderPart[]): string {
  const wasQuoted = pieces.some((piece) => piece instanceof QuotedStringPart || piece instanceof StrayEscape);
  return (wasQuoted ? !isDotAtom(localPart) : LIST_SYNTAX.test(localPart)) ? quote(localPart) : localPart;
}

/**
 * Reads an address from pieces (see `splitIntoPieces`), of which at least one is no comment. The last `@` divides it.
 */
export function readAddrSpec(
  piecesAndComments: readonly HeaderPart[],
  reporter: DefectReporter,
  defaultDomain?: string,
): AddrSpec {
  const pieces = withoutComments(piecesAndComments);
  const span = spanOf(pieces);
  const check: DefectReporter & { valid: boolean } = {
    valid: true,
    source: reporter.source,
    report(type, place) {
      if (isInvalid(type)) check.valid = false;
      reporter.report(type, place);
    },
  };
  const at = pieces.findLastIndex((piece) => isToken(piece, '@'));
  const localPieces = at < 0 ? pieces : pieces.slice(0, at);
  const domainPieces = at < 0 ? [] : pieces.slice(at + 1);

  const localPart = readDottedWords(localPieces, true, check);
  const addedDomain = at < 0 ? defaultDomain : undefined;
  const domain = domainPieces.length > 0 ? readDomain(domainPieces, check) : (addedDomain ?? '');
  const email = spellLocalPart(localPart, localPieces) + (at >= 0 || addedDomain ? `@${domain}` : '');

  if (localPieces.length === 0) check.report(ADDRESS_DEFECTS.missingLocalPart, span);
  if (domainPieces.length === 0 && !addedDomain) check.report(ADDRESS_DEFECTS.missingDomain, span);
  if (hasEncodedWord(email)) check.report(ADDRESS_DEFECTS.encodedWordInAddress, span);
  reportCharacter(TEXT_DEFECTS.forbiddenCharacter, LONE_SURROGATE, email, span, check);
  reportDeceptiveText(email, span, check);
  if (/[\r\n]/.test(email)) check.report(TEXT_DEFECTS.controlCharacter, span);
  return { email, localPart, domain, valid: check.valid && !addedDomain };
}
