/** What a spam filter says of a message. Each value is null where the field does not give it. */
export interface SpamReport {
  readonly isSpam: boolean | null;
  readonly score: number | null;
  /** The score from which the filter calls a message spam. */
  readonly required: number | null;
  /** The names of the rules that matched. */
  readonly tests: readonly string[];
}
