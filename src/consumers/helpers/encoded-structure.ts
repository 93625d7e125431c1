// Repair: some mailers encode a structured value as if it were a subject. Such a value is decoded and read again,
// but only if it is unreadable as written. An address field is never decoded in this way.
import { ID_DEFECTS } from '../../diagnostics/catalog/id.js';
import { type Span, spanOf } from '../../diagnostics/defect.js';
import { lazyPattern } from '../../diagnostics/lazy.js';
import { MIME_PART_PATTERN } from '../../encoding/encoded-word-pattern.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import { type HeaderPart, place } from '../../parts/header-part.js';
import { matchesAt } from '../../tokens/patterns.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { AbstractConsumer } from '../abstract-consumer.js';

const getRun = /* @__PURE__ */ lazyPattern(`(?:${MIME_PART_PATTERN}[ \\t\\r\\n]*){0,9999}${MIME_PART_PATTERN}`, 'y');

/** The runs of encoded words that begin at any of `offsets`, which are in rising order. */
export function findEncodedRuns(source: string, offsets: Iterable<number>): Span[] {
  const runs: Span[] = [];
  const run = getRun();
  for (const start of offsets) {
    if (start >= (runs.at(-1)?.end ?? 0) && matchesAt(run, source, start)) runs.push({ start, end: run.lastIndex });
  }
  return runs;
}

/** The runs of encoded words anywhere in `span`. */
export function findAllEncodedRuns(source: string, { start, end }: Span): Span[] {
  return findEncodedRuns(
    source,
    Array.from(source.slice(start, end).matchAll(/=\?/g), ({ index }) => start + index),
  );
}

/** The text of `span`, with `change` applied to each of `runs`. */
export function replaceRuns(source: string, span: Span, runs: readonly Span[], change: (run: Span) => string): string {
  let text = '';
  let position = span.start;
  for (const run of runs) {
    text += source.slice(position, run.start) + change(run);
    position = run.end;
  }
  return text + source.slice(position, span.end);
}

/** Decodes the encoded words in a structured value, and has one consumer read the decoded text. */
export class DecodedTextReader {
  // Decoded text is not decoded again, because each layer of encoding would cost a further pass.
  private isReading = false;

  constructor(
    private readonly consumer: AbstractConsumer,
    private readonly factory: HeaderPartFactory,
  ) {}

  /**
   * The parts of the text at `span`, once its `runs` are decoded. Null if there is nothing to decode.
   * Decoded text has no offsets of its own, so each part and defect gets the offsets of `span`.
   */
  read(span: Span, runs: readonly Span[], tokens: TokenIterator): readonly HeaderPart[] | null {
    if (runs.length === 0 || this.isReading) return null;
    const { source, options } = tokens;
    const decode = (run: Span): string => this.factory.newInstance(source.slice(run.start, run.end), tokens, run).value;
    const text = replaceRuns(source, span, runs, decode);
    tokens.report(ID_DEFECTS.encodedStructure, spanOf(runs));
    this.isReading = true;
    try {
      const { parts, defects } = this.consumer.parse(text, {
        ...options,
        strict: false,
        maxLength: Infinity,
        logger: undefined,
      });
      for (const defect of defects) tokens.report(defect, span);
      for (const part of parts) place(part, span);
      return parts;
    } finally {
      this.isReading = false;
    }
  }
}
