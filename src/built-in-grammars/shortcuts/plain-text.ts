import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import type { DefectReporter, DefectType, Span } from '../../diagnostics/defect.js';
import { DEFAULT_FALLBACK_CHARSET } from '../../encoding/charsets/decode.js';
import { decodeTaggedWords } from '../../encoding/decode-words.js';
import { restoreFoldedEscapes } from '../../encoding/folded-escapes.js';
import { hasOnlyFolds, isSpace, unfold } from '../../encoding/white-space.js';
import { reportWithin } from '../../parts/mime-literal-part-factory.js';
import { EncodedWordsPart, MimeLiteralPart } from '../../parts/mime-literal-part.js';
import type { ResolvedOptions } from '../../tokens/options.js';
import type { TextHeader } from '../text.js';
import { ShortcutLog } from './shortcut.js';

/** Whether the value has white space at an end, or a line break that is not a fold. */
function needsTidying(raw: string): boolean {
  return isSpace(raw.charCodeAt(0)) || isSpace(raw.charCodeAt(raw.length - 1)) || !hasOnlyFolds(raw);
}

function decodeText(span: Span, fallbackCharset: string, reporter: DefectReporter): MimeLiteralPart {
  const { source } = reporter;
  if (!source.includes('=?')) return new MimeLiteralPart(unfold(source), span);
  const report = reportWithin(span, reporter);
  // The consumer reports the words as it sees them, which is unfolded.
  const onDefect = (type: DefectType, words: string): void => report(type, restoreFoldedEscapes(unfold(words), words));
  // Most folds stand between two encoded words and are dropped anyway, so only the plain text is unfolded.
  return new EncodedWordsPart(decodeTaggedWords(source, fallbackCharset, onDefect, unfold), span);
}

/** The shortcut for free text. It reports damaged words itself, because the consumer would have to decode them again. */
export function readPlainText(name: string, raw: string, options?: ResolvedOptions): TextHeader | null {
  if (raw === '' || needsTidying(raw)) return null;
  const log = new ShortcutLog(raw);
  const span = { start: 0, end: raw.length };
  const part = decodeText(span, options?.fallbackCharset ?? DEFAULT_FALLBACK_CHARSET, log);
  reportDeceptiveText(part.value, span, log);
  const defects = log.finish(options);
  if (!defects || part.value === '') return null;
  return { kind: 'text', name, raw, text: part.value, languages: part.languages, parts: [part], defects };
}
