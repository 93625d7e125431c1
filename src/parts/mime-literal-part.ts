import type { Span } from '../diagnostics/defect.js';
import { type LanguageRun, singleRun, type TaggedText } from '../encoding/languages.js';
import { LiteralPart } from './literal-part.js';

/** Decoded text; the two flags tell whether an encoded word stood at its ends. */
export interface DecodedText extends TaggedText {
  readonly startsEncoded?: boolean;
  readonly endsEncoded?: boolean;
}

/** Text whose encoded words have been decoded. */
export class MimeLiteralPart extends LiteralPart {
  /** The runs of one language each that add up to `value`. */
  readonly languages: readonly LanguageRun[];
  readonly #decoded: DecodedText | null;

  /** Takes text that is decoded already; MimeLiteralPartFactory does the decoding. */
  constructor(text: string | DecodedText, span?: Span) {
    const isPlain = typeof text === 'string';
    super(isPlain ? text : text.value, span);
    this.languages = isPlain ? singleRun(text) : text.languages;
    this.#decoded = isPlain ? null : text;
  }

  /** True where the text began with an encoded word. */
  override get ignoreSpacesBefore(): boolean {
    return this.#decoded?.startsEncoded === true;
  }

  /** True where the text ended with an encoded word. */
  override get ignoreSpacesAfter(): boolean {
    return this.#decoded?.endsEncoded === true;
  }
}
