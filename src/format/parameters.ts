// parameter = attribute "=" value / attribute [section] "*=" [charset "'" [language] "'"] percent-encoded   (RFC 2231 section 7)
import { assertObject, assertString } from '../diagnostics/errors.js';
import { lazy } from '../diagnostics/lazy.js';
import { chunkUtf8, spellBytes, tabulateForms } from '../encoding/encode-words.js';
import { isMimeValue, quote } from '../encoding/syntax.js';
import { lineBreaksToSpaces } from '../encoding/white-space.js';
import { appendToLast, LINE_LENGTH } from './fold.js';
import { hasUnwritable } from './text.js';

/** A Content-Type or Content-Disposition to write. A parameter that is undefined is left out. */
export interface ParameterInput {
  readonly value: string;
  readonly params?: Readonly<Record<string, string | number | undefined>> | undefined;
}

const ATTRIBUTE = /^[\w!#$&+.^`{|}~-]+$/;
const CHARSET = "utf-8''";
// A line also holds the space before a parameter and the semicolon after it.
const ROOM = LINE_LENGTH - 2;
// However long the name, a section holds a fair piece of the value.
const LEAST_SECTION_LENGTH = 24;

const getPercentForms = /* @__PURE__ */ lazy(() => tabulateForms(ATTRIBUTE, '%'));

function writeExtended(name: string, value: string): string[] {
  const lead = (index: number): string => `${name}*${index}*=${index === 0 ? CHARSET : ''}`;
  const room = (index: number): number => Math.max(ROOM - lead(index).length, LEAST_SECTION_LENGTH);
  const forms = getPercentForms();
  const cost = (byte: number): number => forms[byte]?.length ?? 0;
  const texts = Array.from(chunkUtf8(value, cost, room), (chunk) => spellBytes(chunk, forms));
  return texts.length > 1 ? texts.map((text, index) => lead(index) + text) : [`${name}*=${CHARSET}${texts.join('')}`];
}

function writeParameter(name: string, given: unknown, utf8: boolean): string[] {
  if (!ATTRIBUTE.test(name))
    throw new RangeError(`The parameter name ${JSON.stringify(name)} must be a MIME token without *, ' or %`);
  const text = typeof given === 'number' ? String(given) : given;
  assertString(`params.${name}`, text);
  const value = lineBreaksToSpaces(text);
  // Python reads an unquoted * or ' as RFC 2231 syntax.
  const plain = `${name}=${ATTRIBUTE.test(value) ? value : quote(value)}`;
  // Readers take a boundary as written, and many cannot join one from sections.
  const staysPlain = name.toLowerCase() === 'boundary' || (plain.length <= ROOM && !value.includes('=?'));
  return staysPlain && !hasUnwritable(value, utf8) ? [plain] : writeExtended(name, value);
}

/** The words of a value with parameters; the value has `tokenCount` tokens with slashes between them. */
export function writeParameters(input: unknown, tokenCount: 1 | 2, utf8: boolean): string[] {
  assertObject('value', input);
  const { value, params = {} } = input as Partial<ParameterInput>;
  assertString('value.value', value);
  assertObject('value.params', params);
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
    for (const section of writeParameter(name, given, utf8)) {
      appendToLast(words, ';');
      words.push(section);
    }
  }
  return words;
}
