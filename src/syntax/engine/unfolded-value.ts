import type { Span } from '../../diagnostics/defect.js';
import { unfold } from '../../encoding/white-space.js';
import { matchesAt } from '../../tokens/patterns.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';

// The characters that `unfold` drops. Of a line break that is not a fold, one character stays as a space.
const DROPPED = /\r(?=\n)|[\r\n](?=[ \t])/y;

/** A value without its folds, so that a regex need not know where a mailer has folded it. */
export class UnfoldedValue {
  private readonly text: string;
  /** For each offset in the value, the index in `text`. */
  private readonly indices: Uint32Array;
  /** For each index in `text`, the offset in the value. */
  private readonly offsets: Uint32Array;

  constructor(source: string) {
    this.text = unfold(source);
    this.indices = new Uint32Array(source.length + 1);
    this.offsets = new Uint32Array(source.length + 1);
    for (let offset = 0, index = 0; offset <= source.length; offset++) {
      this.indices[offset] = index;
      if (!matchesAt(DROPPED, source, offset)) this.offsets[index++] = offset;
    }
  }

  /** What a sticky regex matches at the start of the span, or null if that is nothing. It sees only the span. */
  match(regex: RegExp, { start, end }: Span): (Span & { readonly text: string }) | null {
    const first = this.indices[start] as number;
    const text = this.text.slice(first, this.indices[end]);
    const length = matchesAt(regex, text, 0) ? regex.lastIndex : 0;
    if (length === 0) return null;
    return { text: text.slice(0, length), start, end: (this.offsets[first + length - 1] as number) + 1 };
  }
}

/** Pass this function to `tokens.remember`, so that a value is unfolded only once. */
export function createUnfoldedValue({ source }: TokenIterator): UnfoldedValue {
  return new UnfoldedValue(source);
}
