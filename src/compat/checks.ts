import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import { createDefect, type Span } from '../diagnostics/defect.js';
import { HeaderSyntaxError } from '../diagnostics/errors.js';

/** Throws for the first non-ASCII character of `text`, which was read from `span` of `raw`. */
export function assertAscii(text: string, raw: string, span: Span): void {
  const character = /[^\0-\x7f]/u.exec(text)?.[0];
  if (character === undefined) return;
  const start = raw.indexOf(character, span.start);
  throw new HeaderSyntaxError(createDefect(TEXT_DEFECTS.forbiddenCharacter, { start, end: start + character.length }));
}

/** The option `limit` for a classic one, in which null and 0 mean no limit. */
export function toLimit(limit: number | null | undefined): number | undefined {
  return limit === 0 || limit === null ? undefined : limit;
}
