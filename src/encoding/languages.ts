/** A stretch of decoded text and its RFC 2231 language tag, if it has one. */
export interface LanguageRun {
  readonly lang: string | null;
  readonly value: string;
}

/** Text with the language runs that add up to it. */
export interface TaggedText {
  readonly value: string;
  readonly languages: readonly LanguageRun[];
}

/** The one empty list that all results share. */
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** No text at all. */
export const NO_TEXT: TaggedText = { value: '', languages: NONE };

/** The language runs of text that is all in one language, or in none. */
export function singleRun(value: string, lang: string | null = null): readonly LanguageRun[] {
  return value === '' ? NONE : [{ lang, value }];
}

/** Collects text and its language runs; neighbours of one language become one run. */
export class TaggedTextBuilder implements TaggedText {
  value = '';
  private runs: LanguageRun[] | null = null;
  /** The last run, which is this builder's own to extend. */
  private open: { readonly lang: string | null; value: string } | null = null;

  /** The runs so far. */
  get languages(): readonly LanguageRun[] {
    return this.runs ?? NONE;
  }

  /** Adds text in one language, or in none. */
  add(value: string, lang: string | null = null): void {
    if (value === '') return;
    this.value += value;
    if (this.open?.lang !== lang) this.addRun((this.open = { lang, value }));
    else this.open.value = this.runs?.length === 1 ? this.value : this.open.value + value;
  }

  /** Adds text that has its languages already. */
  append({ value, languages }: TaggedText): void {
    const first = languages[0];
    const last = languages.length > 1 ? languages[languages.length - 1] : undefined;
    if (first) this.add(first.value, first.lang);
    if (!first || !last) return;
    // The runs in between merge with nothing. Copying them in bulk keeps comments that nest a hundred deep cheap.
    const between = languages.slice(1, -1);
    if (this.runs && between.length > this.runs.length) this.runs = this.runs.concat(between);
    else for (const run of between) this.addRun(run);
    this.addRun((this.open = { ...last }));
    this.value += value.slice(first.value.length);
  }

  private addRun(run: LanguageRun): void {
    // A literal is sized exactly, where push() would reserve 17 slots for what is mostly one run.
    if (this.runs) this.runs.push(run);
    else this.runs = [run];
  }
}
