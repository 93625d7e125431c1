// Takes the place of libmime.ts in browsers, whose own decoders follow the Encoding Standard.

/** False, as browsers go without it. */
export function hasLibmime(): boolean {
  return false;
}

/** Null, as there is no libmime. */
export function decodeWithLibmime(): null {
  return null;
}

/** What holds TextDecoder and TextEncoder. */
export function findCodecs(): typeof globalThis {
  return globalThis;
}
