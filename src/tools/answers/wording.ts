// Sentences that keep the message's text apart from ours, so that the page can isolate it.

/** Text that comes from the message. */
export interface Quoted {
  readonly quoted: string;
}

/** Our own words, and text from the message. */
export type Wording = readonly (string | Quoted)[];

/** Marks text as the message's. */
export function quoted(text: string): Wording {
  return [{ quoted: text }];
}

/** A template tag for a wording. A string or a number in it counts as our own words. */
export function say(literals: TemplateStringsArray, ...values: (Wording | string | number)[]): Wording {
  return literals.flatMap((literal, index) => {
    const value = values[index] ?? [];
    return [literal, ...(typeof value === 'object' ? value : [String(value)])];
  });
}

const MAX_ITEMS = 30;

/** Joins items as in `a, b and c`. A very long list ends with the number of items that are left out. */
export function listOf(all: readonly Wording[]): Wording {
  const items = all.length > MAX_ITEMS ? [...all.slice(0, MAX_ITEMS), say`${all.length - MAX_ITEMS} more`] : all;
  return items.flatMap((item, index) => (index === 0 ? item : [index === items.length - 1 ? ' and ' : ', ', ...item]));
}

/** A wording as plain text. */
export function toText(wording: Wording): string {
  return wording.map((run) => (typeof run === 'string' ? run : run.quoted)).join('');
}
