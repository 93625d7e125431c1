// parameter = attribute "=" value / attribute [section] "*=" [charset "'" [language] "'"] percent-encoded   (RFC 2231 section 7)
import { assertObject, assertString } from '../diagnostics/errors.js';
import { lazy } from '../diagnostics/lazy.js';
import { chunkUtf8, encodeWords, spellBytes, tabulateForms } from '../encoding/encode-words.js';
import { isAscii, isMimeValue, quote } from '../encoding/syntax.js';
import { lineBreaksToSpaces } from '../encoding/white-space.js';
import { appendToLast, LINE_LENGTH, MAX_LINE_OCTETS } from './fold.js';
import type { ResolvedFormatOptions } from './options.js';
import { hasUnwritable } from './text.js';

/** A Content-Type or Content-Disposition to write. A parameter that is undefined is left out. */
export interface ParameterInput {
  /** The media type or the disposition, such as `text/plain` or `attachment`. */
  readonly value: string;
  /** The parameters by name. They are quoted or encoded where they need it. */
  readonly params?: Readonly<Record<string, string | number | undefined>> | undefined;
}

const ATTRIBUTE = /^[\w!#$&+.^`{|}~-]+$/;
// attr-char (RFC 8187 section 3.2.1). HTTP's readers refuse the braces that RFC 2231 allows.
const NEEDS_NO_PERCENT = /^[\w!#$&+.^`|~-]$/;
// boundary = 0*69bchars bcharsnospace   (RFC 2046 section 5.1.1)
const BOUNDARY = /^[\w'()+,./:=? -]{0,69}[\w'()+,./:=?-]$/;
const CHARSET = "utf-8''";
// A line also holds the space before a parameter and the semicolon after it.
const ROOM = LINE_LENGTH - 2;
// Even after a very long name, a section holds this many characters of the value.
const LEAST_SECTION_LENGTH = 24;

const getPercentForms = /* @__PURE__ */ lazy(() => tabulateForms(NEEDS_NO_PERCENT, '%'));

function writeExtended(name: string, value: string, lineRoom: number): string[] {
  const lead = (index: number): string => `${name}*${index}*=${index === 0 ? CHARSET : ''}`;
  const room = (index: number): number => Math.max(lineRoom - lead(index).length, LEAST_SECTION_LENGTH);
  const forms = getPercentForms();
  const cost = (byte: number): number => forms[byte]?.length ?? 0;
  const texts = Array.from(chunkUtf8(value, cost, room), (chunk) => spellBytes(chunk, forms));
  return texts.length > 1 ? texts.map((text, index) => lead(index) + text) : [`${name}*=${CHARSET}${texts.join('')}`];
}

/** A boundary cannot be encoded. A parsed boundary is in use in a body already, so it is written even if it is not legal. */
function checkBoundary(boundary: string, wasRead: boolean, utf8: boolean): void {
  if (BOUNDARY.test(boundary) || (wasRead && !hasUnwritable(boundary, utf8))) return;
  throw new RangeError(
    `Cannot write the boundary ${JSON.stringify(boundary.slice(0, 300))}: it must be 1 to 70 ASCII letters, digits, inner spaces or '()+_,-./:=?`,
  );
}

/** RFC 2047 section 5 forbids this form, but old versions of Outlook read no other. */
function writeLegacyName(name: string, value: string): string[] {
  const words = encodeWords(value, ROOM - `${name}="";`.length, ROOM - '";'.length);
  return `${name}="${words.join(' ')}"`.split(' ');
}

/** The sections of a parameter, each as its words. */
function writeParameter(name: string, value: string, { utf8, legacyName, fold }: ResolvedFormatOptions): string[][] {
  const key = name.toLowerCase();
  // Python reads an unquoted * or ' as RFC 2231 syntax.
  const plain = `${name}=${ATTRIBUTE.test(value) ? value : quote(value)}`;
  if (key === 'boundary') return [[plain]];
  const isLegacy = legacyName && key === 'name';
  // Sections exist only to keep lines short, and HTTP forbids them (RFC 8187 section 3.1).
  const lineRoom = fold ? ROOM : Infinity;
  // Many readers cannot join a file name from sections.
  const isFileName = (key === 'name' || key === 'filename') && isAscii(value);
  const room = isFileName ? Math.max(MAX_LINE_OCTETS - 2, lineRoom) : lineRoom;
  if (plain.length <= room && !value.includes('=?') && !hasUnwritable(value, utf8 && !isLegacy)) return [[plain]];
  return isLegacy ? [writeLegacyName(name, value)] : writeExtended(name, value, lineRoom).map((section) => [section]);
}

/** The entries of a Map and its kin are not properties, so they would be left out. */
function assertDictionary(name: string, params: unknown): void {
  assertObject(name, params);
  if (Symbol.iterator in params)
    throw new TypeError(`${name} must be a plain object, not a Map or another iterable; use Object.fromEntries()`);
}

function checkParameter(name: string, given: unknown): string {
  if (!ATTRIBUTE.test(name))
    throw new RangeError(`The parameter name ${JSON.stringify(name)} must be a MIME token without *, ' or %`);
  const text = typeof given === 'number' ? String(given) : given;
  assertString(`params.${name}`, text);
  return text;
}

/** The words of a value with parameters; the value has `tokenCount` tokens with slashes between them. */
export function writeParameters(
  input: unknown,
  tokenCount: 1 | 2,
  { utf8, legacyName, fold }: ResolvedFormatOptions,
): string[] {
  assertObject('value', input);
  const { value, params = {} } = input as Partial<ParameterInput>;
  assertString('value.value', value);
  assertDictionary('value.params', params);
  if (!isMimeValue(value, tokenCount)) {
    throw new RangeError(
      `value must be like ${tokenCount === 2 ? 'text/plain' : 'attachment'}, not ${JSON.stringify(value)}`,
    );
  }
  const words = [value];
  const seen = new Set<string>();
  for (const [name, given] of Object.entries(params)) {
    if (given === undefined) continue;
    if (seen.has(name.toLowerCase())) throw new RangeError(`The parameter ${JSON.stringify(name)} is given twice`);
    seen.add(name.toLowerCase());
    const text = checkParameter(name, given);
    if (name.toLowerCase() === 'boundary') checkBoundary(text, 'raw' in input, utf8);
    for (const section of writeParameter(name, lineBreaksToSpaces(text), {
      utf8,
      fold,
      legacyName: legacyName && tokenCount === 2,
    })) {
      appendToLast(words, ';');
      for (const word of section) words.push(word);
    }
  }
  return words;
}
