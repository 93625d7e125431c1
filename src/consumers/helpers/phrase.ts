// phrase     = 1*(encoded-word / word)   (RFC 2047 section 5)
// obs-phrase = word *(word / "." / CFWS)   (RFC 5322 section 4.1)
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { reportCharacter, reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { spanOf } from '../../diagnostics/defect.js';
import { MIME_PART_PATTERN } from '../../encoding/encoded-word-pattern.js';
import { NO_TEXT, type TaggedText } from '../../encoding/languages.js';
import { ATEXT } from '../../encoding/syntax.js';
import { collapseSpace, isBlank, isSpace } from '../../encoding/white-space.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { joinParts, taggedText, trimText } from '../../parts/tagged-text.js';
import { isToken, Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { StrayEscape } from '../text-run-consumer.js';
import { reportBareLineBreak } from './line-breaks.js';
import { isApart, isComment } from './words.js';

const NOT_PLAIN_WORDS = /* @__PURE__ */ new RegExp(`[^${ATEXT} ]|  `);
const SPECIAL = /* @__PURE__ */ new RegExp(`[^${ATEXT}. \\t\\r\\n]`);
/** The start of a Q word that the text does not close. */
export const OPEN_Q_WORD = /=\?[^?]+\?q\?[^?]*$/i;
const ENCODED_WORDS = /* @__PURE__ */ new RegExp(MIME_PART_PATTERN, 'g');
const SPACE = /* @__PURE__ */ new Token(' ');

function isUnquoted(part: HeaderPart | undefined): boolean {
  return part instanceof Token || part instanceof StrayEscape;
}

/** Decodes a run of unquoted parts as one text, so that encoded words meet their neighbours. */
function readUnquoted(run: readonly HeaderPart[], factory: HeaderPartFactory, tokens: TokenIterator): HeaderPart {
  const span = spanOf(run);
  const only = run[0];
  if (run.length === 1 && only instanceof Token && !NOT_PLAIN_WORDS.test(only.value))
    return factory.newInstance(only.value, tokens, span);
  let text = '';
  let previous: HeaderPart | undefined;
  for (const part of run) {
    if (previous && isApart(previous, part)) text += ' ';
    // A backslash before a letter or digit escapes nothing, as in DOMAIN\user.
    if (part instanceof StrayEscape && /\w/.test(part.value)) text += '\\';
    // A quotation mark that was never closed is not a part of the name, unless it was encoded with the name.
    if (!isToken(part, '"') || OPEN_Q_WORD.test(text.slice(-200))) text += part.value;
    if (part instanceof StrayEscape) tokens.report(TEXT_DEFECTS.specialInPhrase, part);
    previous = part;
  }
  if (!run.some((part) => part instanceof StrayEscape))
    reportCharacter(TEXT_DEFECTS.specialInPhrase, SPECIAL, text, span, tokens);
  reportCharacter(TEXT_DEFECTS.dotInPhrase, /\./, text, span, tokens);
  reportBareLineBreak(span, tokens);
  return factory.newInstance(collapseSpace(text), tokens, span);
}

/** Repair: in `"=?UTF-8?Q?Zo=C3=AB_"Zed"?="` the inner quotes are encoded text. Gives the words without the outer quotes. */
function findQuotedWords(parts: readonly HeaderPart[], { source }: TokenIterator): Token | null {
  const { start, end } = spanOf(parts);
  if (!source.startsWith('"=?', start) || source[end - 1] !== '"') return null;
  const text = source.slice(start + 1, end - 1);
  return isBlank(text.replace(ENCODED_WORDS, '')) ? new Token(text, { start, end }) : null;
}

/** Trims the ends. White space that was encoded is meant, and stays. */
function trimEnds(first: HeaderPart | undefined, last = first, text = first ? taggedText(first) : NO_TEXT): TaggedText {
  const { value } = text;
  const hasSpaceAtEnd = value !== '' && (isSpace(value.charCodeAt(0)) || isSpace(value.charCodeAt(value.length - 1)));
  return hasSpaceAtEnd ? trimText(text, first?.ignoreSpacesBefore, last?.ignoreSpacesAfter) : text;
}

/** Reads a display name or other phrase: decoded, without comments, with single spaces outside quotes. */
export function readPhrase(
  parts: readonly HeaderPart[],
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): TaggedText {
  const only = parts.length === 1 ? parts[0] : findQuotedWords(parts, tokens);
  // Most names are one run of words or one quoted string, with nothing to join.
  if (only && !isComment(only)) return trimEnds(isUnquoted(only) ? readUnquoted([only], factory, tokens) : only);
  const words: HeaderPart[] = [];
  let previous: HeaderPart | undefined;
  for (let index = 0; index < parts.length; index++) {
    const first = index;
    let word = parts[index];
    if (!word || isComment(word)) continue;
    if (isUnquoted(word)) {
      while (isUnquoted(parts[index + 1])) index++;
      word = readUnquoted(parts.slice(first, index + 1), factory, tokens);
    }
    if (previous && isApart(previous, word)) {
      const joinsEncodedWords = previous.ignoreSpacesAfter && word.ignoreSpacesBefore && !isComment(parts[first - 1]);
      if (!joinsEncodedWords) words.push(SPACE);
    }
    words.push(word);
    previous = word;
  }
  return trimEnds(words[0], words.at(-1), joinParts(words));
}

/** A phrase as a list of one literal, or of none where it is empty. */
export function readPhrasePart(
  parts: readonly HeaderPart[],
  factory: HeaderPartFactory,
  tokens: TokenIterator,
): HeaderPart[] {
  const literal = factory.newMimeLiteralPart(readPhrase(parts, factory, tokens), spanOf(parts));
  reportDeceptiveText(literal.value, literal, tokens);
  return literal.value === '' ? [] : [literal];
}
