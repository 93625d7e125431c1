// addr-spec      = local-part "@" domain   (RFC 5322 sections 3.4.1 and 4.4, RFC 6532)
// local-part     = dot-atom / quoted-string / obs-local-part
// domain         = dot-atom / domain-literal / obs-domain
// obs-local-part = word *("." word)
// obs-domain     = atom *("." atom)
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { TEXT_DEFECTS } from '../../../diagnostics/catalog/text.js';
import { reportCharacter, reportDeceptiveText } from '../../../diagnostics/deceptive-text.js';
import { type DefectReporter, type DefectType, isInvalid, spanning, spanOf } from '../../../diagnostics/defect.js';
import { hasEncodedWord } from '../../../encoding/encoded-word-pattern.js';
import { ATEXT, isDomain, isDotAtom, quote } from '../../../encoding/syntax.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { QuotedStringPart } from '../../../parts/quoted-string-part.js';
import { isToken, Token } from '../../../parts/token.js';
import { StrayEscape } from '../../text-run-consumer.js';
import { isApart, withoutComments } from '../../helpers/words.js';
import { isBracketed } from './address-tokens.js';

/** An address and its two halves. */
export interface AddrSpec {
  readonly email: string;
  readonly localPart: string;
  readonly domain: string;
  readonly valid: boolean;
}

/** What the options and the dialect change about reading an address. */
interface AddrSpecRules {
  readonly defaultDomain?: string | undefined;
  readonly gapBesideDot?: DefectType | undefined;
}

/** Takes the defects of one address. */
type AddressReporter = DefectReporter & Pick<AddrSpecRules, 'gapBesideDot'>;

/** The address of a mailbox that has none. */
export const NO_ADDRESS: AddrSpec = { email: '', localPart: '', domain: '', valid: false };

const SPECIAL = /* @__PURE__ */ new RegExp(`[^${ATEXT}.]`);
const MISPLACED_DOT = /^\.|\.\.|\.$/;
const LONE_SURROGATE = /[\ud800-\udfff]/u;
// Other parsers take these for white space, and so end the address there.
const WIDE_SPACE = /[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]/;
const UNESCAPED_NUL = /(?<!\\)\0/;
// Unquoted, these would change the meaning of a list that the address is copied into.
const LIST_SYNTAX = /[,;:<>()"\\ \t\r\n]/;

function checkJoint(before: HeaderPart, after: HeaderPart, reporter: AddressReporter): void {
  const isQuoted = before instanceof QuotedStringPart || after instanceof QuotedStringPart;
  if (!isQuoted && !isApart(before, after)) return;
  const hasDot =
    (before instanceof Token && before.value.endsWith('.')) || (after instanceof Token && after.value.startsWith('.'));
  const besideDot = (isApart(before, after) && reporter.gapBesideDot) || ADDRESS_DEFECTS.obsoleteAddress;
  reporter.report(hasDot ? besideDot : ADDRESS_DEFECTS.missingDot, spanning(before, after));
}

/** Joins the words on one side of the `@`. Stray quotes and backslashes stay, or the rest would pass for an address. */
function readDottedWords(words: readonly HeaderPart[], allowsQuotes: boolean, reporter: AddressReporter): string {
  let text = '';
  // The same words with each quoted string as one letter, so that what is left can be checked as a dot-atom.
  let shape = '';
  let previous: HeaderPart | undefined;
  for (const word of words) {
    if (previous) checkJoint(previous, word, reporter);
    if (word instanceof QuotedStringPart) {
      text += allowsQuotes ? word.undecoded : quote(word.undecoded);
      shape += allowsQuotes && !UNESCAPED_NUL.test(reporter.source.slice(word.start, word.end)) ? 'q' : '"';
    } else {
      text += word instanceof StrayEscape ? `\\${word.value}` : word.value;
      shape += word instanceof StrayEscape ? '\\' : word.value;
    }
    previous = word;
  }
  const span = spanOf(words);
  if (MISPLACED_DOT.test(shape)) reporter.report(ADDRESS_DEFECTS.misplacedDot, span);
  reportCharacter(ADDRESS_DEFECTS.specialInAddress, SPECIAL, shape, span, reporter);
  return text;
}

function readDomainLiteral(literal: HeaderPart, reporter: DefectReporter): string {
  const domain = literal.value.replace(/(\\[^])|[ \t\r\n]+/g, '$1');
  if (/[[\]\\\0]/.test(domain.slice(1, -1).replace(/\\[^]/g, '')))
    reporter.report(ADDRESS_DEFECTS.specialInAddress, literal);
  else if (!isDomain(domain)) reporter.report(TEXT_DEFECTS.obsoleteCharacter, literal);
  reportCharacter(ADDRESS_DEFECTS.bracketInLiteral, /[<>]/, domain, literal, reporter);
  return domain;
}

/** Reads a domain from its words. */
export function readDomain(words: readonly HeaderPart[], reporter: AddressReporter): string {
  const [first] = words;
  const isLiteral = words.length === 1 && first instanceof Token && isBracketed(first.value);
  return isLiteral ? readDomainLiteral(first, reporter) : readDottedWords(words, false, reporter);
}

function spellLocalPart(localPart: string, words: readonly HeaderPart[]): string {
  const wasQuoted = words.some((word) => word instanceof QuotedStringPart || word instanceof StrayEscape);
  return (wasQuoted ? !isDotAtom(localPart) : LIST_SYNTAX.test(localPart)) ? quote(localPart) : localPart;
}

/**
 * Reads an address from words (see `splitIntoWords`), of which at least one is not a comment. The last `@` divides the address.
 */
export function readAddrSpec(
  wordsAndComments: readonly HeaderPart[],
  reporter: DefectReporter,
  { defaultDomain, gapBesideDot }: AddrSpecRules = {},
): AddrSpec {
  const words = withoutComments(wordsAndComments);
  const span = spanOf(words);
  const check: AddressReporter & { valid: boolean } = {
    valid: true,
    gapBesideDot,
    source: reporter.source,
    report(type, place) {
      if (isInvalid(type)) check.valid = false;
      reporter.report(type, place);
    },
  };
  const at = words.findLastIndex((word) => isToken(word, '@'));
  const localWords = at < 0 ? words : words.slice(0, at);
  const domainWords = at < 0 ? [] : words.slice(at + 1);

  const localPart = readDottedWords(localWords, true, check);
  const addedDomain = at < 0 ? defaultDomain : undefined;
  const domain = domainWords.length > 0 ? readDomain(domainWords, check) : (addedDomain ?? '');
  const email = spellLocalPart(localPart, localWords) + (at >= 0 || addedDomain ? `@${domain}` : '');

  if (localWords.length === 0) check.report(ADDRESS_DEFECTS.missingLocalPart, span);
  if (domainWords.length === 0 && !addedDomain) check.report(ADDRESS_DEFECTS.missingDomain, span);
  if (hasEncodedWord(email)) check.report(ADDRESS_DEFECTS.encodedWordInAddress, span);
  reportCharacter(TEXT_DEFECTS.forbiddenCharacter, LONE_SURROGATE, email, span, check);
  reportCharacter(ADDRESS_DEFECTS.wideSpace, WIDE_SPACE, email, span, check);
  reportDeceptiveText(email, span, check);
  if (/[\r\n]/.test(email)) check.report(TEXT_DEFECTS.controlCharacter, span);
  return { email, localPart, domain, valid: check.valid && !addedDomain };
}
