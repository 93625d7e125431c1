// Takes the place of libmime.ts in browsers, whose own decoders follow the Encoding Standard.

/** Undefined, as browsers go without libmime's further charsets. */
export function findLibmimeCharset(): undefined {
  return undefined;
}

/** Null, as there is no libmime. */
export function decodeWithLibmime(): null {
  return null;
}

/** What holds TextDecoder and TextEncoder. */
export function findCodecs(): typeof globalThis {
  return globalThis;
}
