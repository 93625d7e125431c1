import { singleRun } from '../encoding/languages.js';
import { skipSpace } from '../encoding/white-space.js';
import type { HeaderPart } from '../parts/header-part.js';
import { LiteralPart } from '../parts/literal-part.js';
import { ParameterPart } from '../parts/parameter-part.js';
import { matchesAt } from '../tokens/patterns.js';

const MAIN_VALUE = /[\w.+-]+(?:\/[\w.+-]+)?/y;
// The quoted form is printable ASCII but for the quote, the backslash, and the "?" and "@" that may call for more work.
const PARAMETER = /[\w-]+=(?:[\w.+-]+|"[ !#->A-[\]-~]*")/y;
// Keeps the search for a repeated name short.
const MAX_PARTS = 8;

function readParameter(value: string, start: number): ParameterPart | null {
  if (!matchesAt(PARAMETER, value, start)) return null;
  const end = PARAMETER.lastIndex;
  const equals = value.indexOf('=', start);
  const text = value[end - 1] === '"' ? value.slice(equals + 2, end - 1) : value.slice(equals + 1, end);
  return new ParameterPart(value.slice(start, equals).toLowerCase(), { value: text, languages: singleRun(text) }, { start, end });
}

/** The shortcut for a value with a few plain ASCII parameters. */
export function readPlainParameters(value: string): HeaderPart[] | null {
  const start = skipSpace(value, 0);
  if (!matchesAt(MAIN_VALUE, value, start)) return null;
  const end = MAIN_VALUE.lastIndex;
  const parts: HeaderPart[] = [new LiteralPart(value.slice(start, end).toLowerCase(), { start, end })];
  for (let position = skipSpace(value, end); position < value.length; ) {
    if (value[position] !== ';' || parts.length === MAX_PARTS) return null;
    position = skipSpace(value, position + 1);
    if (position === value.length) break;
    const parameter = readParameter(value, position);
    if (!parameter || parts.some((part) => part instanceof ParameterPart && part.name === parameter.name)) return null;
    parts.push(parameter);
    position = skipSpace(value, parameter.end);
  }
  return parts;
}
