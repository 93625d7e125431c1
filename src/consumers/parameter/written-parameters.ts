// parameter = attribute "=" value   (RFC 2045 section 5.1)
// value     = token / quoted-string
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { type Span, spanOf } from '../../diagnostics/defect.js';
import { isMimeToken } from '../../encoding/syntax.js';
import { hasLineBreak, removeSpace, unfold } from '../../encoding/white-space.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { QuotedStringPart } from '../../parts/quoted-string-part.js';
import { isToken, Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import { isApart, isComment, withoutComments } from '../helpers/words.js';

/** One `name=value` as written, before sections are joined and anything is decoded. */
export interface WrittenParameter extends Span {
  readonly name: string;
  readonly value: string;
  /** False for a bare word, and for a name with nothing after its `=`. */
  readonly hasValue: boolean;
  /** The value decoded, where the quoted-string consumer has done so already. */
  readonly decoded: HeaderPart | null;
}

const FILE_NAME = /^(?:file)?name(?:\*|$)/i;
const WELL_KNOWN_NAME = /^(?:(?:file)?name(?:\*\d*\*?)?|charset|size|(?:creation|modification|read)-date)$/i;
const WINDOWS_PATH = /^(?:[a-z]:|\\)\\/i;
// A backslash before anything that needs no escape.
const NEEDLESS_ESCAPE = /\\[^\\"()<>@,;:/[\]?= \t\r\n']/;

/** Whether `parts[index]` is the name of a parameter that lacks the semicolon before it. */
function startsParameter(parts: readonly HeaderPart[], index: number, inFileName: boolean, source: string): boolean {
  const previous = parts[index - 1];
  const name = parts[index];
  if (!previous || !(name instanceof Token) || !isToken(parts[index + 1], '=') || !isMimeToken(name.value))
    return false;
  // A space inside an RFC 2231 name, as in `filename *0=`.
  if (name.value.startsWith('*') || (previous.value.endsWith('*') && /^\d/.test(name.value))) return false;
  if (previous instanceof QuotedStringPart || (isToken(previous, ',') && parts[index - 2] instanceof QuotedStringPart))
    return true;
  if (!isApart(previous, name) || (isToken(previous, '=') && !isApart(name, parts[index + 1] ?? name) && index < 3))
    return false;
  return !inFileName || WELL_KNOWN_NAME.test(name.value) || hasLineBreak(source.slice(previous.end, name.start));
}

/** Repair: cuts what lies between two semicolons before each further `name=`. */
export function splitAtMissingSemicolons(
  parts: readonly HeaderPart[],
  tokens: TokenIterator,
): (readonly HeaderPart[])[] {
  const entries: (readonly HeaderPart[])[] = [];
  let start = parts.findIndex((part) => !isComment(part));
  let inFileName = FILE_NAME.test(parts[start]?.value ?? '');
  for (let index = start + 1; index < parts.length; index++) {
    const name = parts[index];
    if (!name || !startsParameter(parts, index, inFileName, tokens.source)) continue;
    tokens.report(PARAMETER_DEFECTS.missingSemicolon, name);
    entries.push(parts.slice(start, isToken(parts[index - 1], ',') && index - 1 > start ? index - 1 : index));
    start = index;
    inFileName = FILE_NAME.test(name.value);
  }
  return start < 0 ? [] : [...entries, parts.slice(start)];
}

function writtenText({ start, end }: Span, source: string): string {
  return unfold(source.slice(start, end));
}

function readQuotedValue(
  name: string,
  first: QuotedStringPart,
  words: readonly HeaderPart[],
  tokens: TokenIterator,
): string | QuotedStringPart {
  const last = words.at(-1) ?? first;
  const hasInnerQuotes = last !== first && (last instanceof QuotedStringPart || isToken(last, '"'));
  const span = { start: first.start, end: hasInnerQuotes ? last.end : first.end };
  if (last !== first && !hasInnerQuotes) tokens.report(TEXT_DEFECTS.unexpectedText, spanOf(words.slice(1)));
  const inner = writtenText({ start: span.start + 1, end: span.end - 1 }, tokens.source);
  const mayBePath = FILE_NAME.test(name) || WINDOWS_PATH.test(inner);
  if (!hasInnerQuotes && !(mayBePath && NEEDLESS_ESCAPE.test(inner.replaceAll('\\\\', '')))) return first;
  // Repair: Internet Explorer and some mailers escape nothing, as in "C:\Scans\map.png".
  tokens.report(PARAMETER_DEFECTS.unescapedCharacter, span);
  return inner;
}

/**
 * Repair: an unquoted value runs to the semicolon. Parentheses inside it are text, as are those glued to a file name.
 */
function readUnquotedValue(name: string, parts: readonly HeaderPart[], tokens: TokenIterator): string {
  const keepsGlued = FILE_NAME.test(name);
  let from = parts.findIndex((part) => !isComment(part));
  let to = parts.findLastIndex((part) => !isComment(part));
  const touchesNext = (index: number): boolean => parts[index]?.end === (parts[index + 1]?.start ?? NaN);
  while (keepsGlued && touchesNext(from - 1)) from--;
  while (keepsGlued && touchesNext(to)) to++;
  const span = spanOf(parts.slice(from, to + 1));
  const text = writtenText(span, tokens.source);
  // The quote is reported as unclosed; a backslash before its would-be partner ends a Windows path.
  if (text.startsWith('"')) return text.slice(1, text.endsWith('\\"') ? -1 : undefined);
  if (!isMimeToken(text)) tokens.report(PARAMETER_DEFECTS.unquotedValue, span);
  return text;
}

/** Reads one entry of a parameter list; null where it has no name. */
export function readWrittenParameter(parts: readonly HeaderPart[], tokens: TokenIterator): WrittenParameter | null {
  const span = spanOf(parts);
  const equals = parts.findIndex((part) => isToken(part, '='));
  const nameParts = withoutComments(equals < 0 ? parts : parts.slice(0, equals));
  const writtenName = writtenText(spanOf(nameParts), tokens.source).toLowerCase();
  const name = writtenName.includes('*') ? removeSpace(writtenName) : writtenName;
  const valueParts = equals < 0 ? [] : parts.slice(equals + 1);
  const words = withoutComments(valueParts);
  const [first] = words;
  if (!first || !isMimeToken(writtenName)) tokens.report(PARAMETER_DEFECTS.malformedParameter, span);
  if (name === '') return null;

  const value = !first
    ? ''
    : first instanceof QuotedStringPart
      ? readQuotedValue(name, first, words, tokens)
      : readUnquotedValue(name, valueParts, tokens);
  const { start, end } = span;
  return typeof value === 'string'
    ? { name, value, hasValue: first !== undefined, decoded: null, start, end }
    : { name, value: value.undecoded, hasValue: true, decoded: value, start, end };
}
