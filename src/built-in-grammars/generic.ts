import { ID_DEFECTS } from '../diagnostics/catalog/id.js';
import { PARAMETER_DEFECTS } from '../diagnostics/catalog/parameter.js';
import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import { withDefect } from '../diagnostics/defect-log.js';
import { isInvalid, spanOf } from '../diagnostics/defect.js';
import { hasEncodedWord } from '../encoding/encoded-word-pattern.js';
import { singleRun } from '../encoding/languages.js';
import { isMimeToken } from '../encoding/syntax.js';
import { removeSpace, trimSpace } from '../encoding/white-space.js';
import { roomAfter } from '../format/fold.js';
import { stringOf, writePhrase } from '../format/text.js';
import type { FieldWriter } from '../services/grammar.js';
import { defineGrammar } from './definition.js';
import { type TextHeader, toTextHeader } from './text.js';

/** What a field that is one token may hold (RFC 2045 sections 4 and 6.1). */
interface TokenRule {
  readonly reads: RegExp;
  readonly writes: (text: string) => boolean;
}

const VERSION = /^\d+ ?\. ?\d+$/;
const TOKEN_RULES: Readonly<Record<string, TokenRule>> = {
  'mime-version': { reads: VERSION, writes: (text) => VERSION.test(text) },
  'content-transfer-encoding': {
    reads: /^(?:[78]bit|binary|quoted-printable|base64|x-[\w.+-]+)$/i,
    writes: isMimeToken,
  },
};

function findTokenRule(name: string): TokenRule | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(TOKEN_RULES, key) ? TOKEN_RULES[key] : undefined;
}

/** Repair: some mailers go on as if parameters could follow, as in `7bit;`. */
function cutAfterToken(header: TextHeader): TextHeader {
  const [, text] = /^([\w.-]+) ?[;,]/.exec(header.text) ?? [];
  const start = header.raw.search(/[;,]/);
  if (text === undefined || start < 0) return header;
  const defects = withDefect(header.defects, TEXT_DEFECTS.unexpectedText, { start, end: header.raw.length });
  return { ...header, text, languages: singleRun(text), defects };
}

function checkToken(written: TextHeader, { reads }: TokenRule): TextHeader {
  const header = cutAfterToken(written);
  const span = spanOf(header.parts);
  const source = header.raw.slice(span.start, span.end);
  if (reads.test(header.text) && !/^["=]/.test(source)) return header;
  const type = hasEncodedWord(source) ? ID_DEFECTS.encodedStructure : PARAMETER_DEFECTS.malformedValue;
  return { ...header, defects: withDefect(header.defects, type, span) };
}

/** The first release did not check these tokens. Its stored results have the text of their parts, and no defect. */
function isUncheckedResult(value: unknown, rule: TokenRule): boolean {
  const { name, text, parts, defects } = Object(value) as Partial<TextHeader>;
  if (typeof name !== 'string' || typeof text !== 'string') return false;
  if (findTokenRule(name) !== rule || rule.writes(trimSpace(text))) return false;
  return defects?.some(isInvalid) === false && parts?.map((part) => part.value).join('') === text;
}

function writeToken(value: unknown, { writes }: TokenRule, writer: FieldWriter): string {
  const given = trimSpace(stringOf(writer.name, value, 'text'));
  const text = writes(given) || typeof value !== 'string' ? given : stringOf(writer.name, writer.read(value), 'text');
  if (writes(text)) return removeSpace(text);
  throw new RangeError(
    `value for ${writer.name} must be one well-formed token, not ${JSON.stringify(text.slice(0, 300))}`,
  );
}

/** Words with comments among them. */
export const GENERIC = /* @__PURE__ */ defineGrammar({
  fields: ['mime-version', 'content-transfer-encoding', 'precedence'],
  root: 'generic',
  result(header): TextHeader {
    const rule = findTokenRule(header.name);
    const text = toTextHeader('generic', header);
    return rule ? checkToken(text, rule) : text;
  },
  format(value, writer) {
    const { name, utf8 } = writer;
    const rule = findTokenRule(name);
    if (rule && !isUncheckedResult(value, rule)) return [writeToken(value, rule, writer)];
    const text = stringOf(name, value, 'text');
    return isMimeToken(text) ? [text] : writePhrase(text, utf8, roomAfter(name));
  },
});
