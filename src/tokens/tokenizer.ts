import { findLeads, NO_SEPARATOR, NON_ASCII, WHOLE_SEPARATOR } from './first-characters.js';

/** Finds where tokens end. A token is one match of the separator pattern, or all the text between two matches. */
export class Tokenizer {
  private readonly separator: RegExp;
  private readonly leads: Uint8Array;

  constructor(
    pattern: RegExp,
    /** Whether a token that starts with a backslash is an escape. */
    readonly readsEscapes: boolean,
    /** Makes the error for a separator that matched nothing at `position`. */
    private readonly emptyMatchError: (source: string, position: number) => Error,
  ) {
    this.separator = new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, '') + 'y');
    this.leads = findLeads(pattern);
  }

  /** The end of the token that starts at `start`. */
  findTokenEnd(source: string, start: number): number {
    const { leads } = this;
    for (let position = start; position < source.length; position++) {
      const code = source.charCodeAt(position);
      const lead = leads[code < NON_ASCII ? code : NON_ASCII];
      if (lead === NO_SEPARATOR) continue;
      const end = lead === WHOLE_SEPARATOR ? position + 1 : this.matchSeparator(source, position);
      if (end >= 0) return position === start ? end : position;
    }
    return source.length;
  }

  private matchSeparator(source: string, position: number): number {
    // A sticky test() builds no match array.
    this.separator.lastIndex = position;
    if (!this.separator.test(source)) return -1;
    if (this.separator.lastIndex === position) throw this.emptyMatchError(source, position);
    return this.separator.lastIndex;
  }
}
