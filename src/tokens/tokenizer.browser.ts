// Takes the place of tokenizer.ts in the browser build: the same tokens from the regex alone, in less code.

/** Finds where tokens end. A token is one match of the separator pattern, or all the text between two matches. */
export class Tokenizer {
  private readonly separator: RegExp;

  constructor(
    pattern: RegExp,
    readonly readsEscapes: boolean,
    private readonly emptyMatchError: (source: string, position: number) => Error,
  ) {
    this.separator = new RegExp(pattern, pattern.flags.replace(/[gy]/g, '') + 'g');
  }

  /** The end of the token that starts at `start`. */
  findTokenEnd(source: string, start: number): number {
    this.separator.lastIndex = start;
    const match = this.separator.exec(source);
    if (!match || match.index === source.length) return source.length;
    if (match[0] === '') throw this.emptyMatchError(source, match.index);
    return match.index === start ? this.separator.lastIndex : match.index;
  }
}
