import type { DefectReporter, Span } from '../diagnostics/defect.js';
import { DEFAULT_FALLBACK_CHARSET } from '../encoding/charsets/decode.js';
import { decodeTaggedWords, type WordDefectListener } from '../encoding/decode-words.js';
import { restoreFoldedEscapes } from '../encoding/folded-escapes.js';
import type { TokenIterator } from '../tokens/token-iterator.js';
import { HeaderPartFactory } from './header-part-factory.js';
import type { HeaderPart } from './header-part.js';
import { EncodedWordsPart, MimeLiteralPart } from './mime-literal-part.js';

/** Reports each defect at its words. Where unfolding or unescaping has changed them, the whole span has to do. */
export function reportWithin(span: Span, reporter: DefectReporter): WordDefectListener {
  const { start, end } = span;
  let offset = 0;
  return (type, words) => {
    if (offset >= 0) offset = reporter.source.slice(start, end).indexOf(words, offset);
    reporter.report(type, offset < 0 ? span : { start: start + offset, end: start + offset + words.length });
  };
}

/** The factory whose default part decodes RFC 2047 encoded words and their RFC 2231 languages. */
export class MimeLiteralPartFactory extends HeaderPartFactory {
  /** A MimeLiteralPart for the text. `tokens` supplies `fallbackCharset` and takes any defects. */
  override newInstance(text: string, tokens?: TokenIterator, span: Span | undefined = tokens): HeaderPart {
    if (!text.includes('=?')) return new MimeLiteralPart(text, span);
    if (!tokens || !span) return new EncodedWordsPart(decodeTaggedWords(text, DEFAULT_FALLBACK_CHARSET), span);
    const restored = restoreFoldedEscapes(text, tokens.source.slice(span.start, span.end));
    const decoded = decodeTaggedWords(restored, tokens.options.fallbackCharset, reportWithin(span, tokens));
    return new EncodedWordsPart(decoded, span);
  }
}
