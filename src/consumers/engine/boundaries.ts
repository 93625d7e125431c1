/**
 * The one-character tokens at which `isStartToken` and `isEndToken` can be true. Leave one out to be asked about every
 * token.
 */
export interface Boundaries {
  readonly start?: string;
  readonly end?: string;
}

/** The code of every token that is not one ASCII character. */
export const OTHER_TOKEN = 128;

/** Whether a subclass overrode `hook` after `getBoundaries` was written, so that the promise may no longer hold. */
function isOverriddenLater(consumer: object, hook: string): boolean {
  let owner = consumer;
  while (!Object.hasOwn(owner, 'getBoundaries') && !Object.hasOwn(owner, hook))
    owner = Object.getPrototypeOf(owner) as object;
  return !Object.hasOwn(owner, 'getBoundaries');
}

/** For each token code, 1 where `hook` must be asked. */
export function tabulateBoundaries(
  consumer: object,
  hook: 'isStartToken' | 'isEndToken',
  characters: string | undefined,
): Uint8Array {
  const table = new Uint8Array(OTHER_TOKEN + 1);
  if (characters === undefined || isOverriddenLater(consumer, hook)) return table.fill(1);
  for (const character of characters) table[Math.min(character.charCodeAt(0), OTHER_TOKEN)] = 1;
  return table;
}
