// Takes the place of backend.ts in the browser build: a browser's TextDecoder follows the Encoding Standard.

/** Decodes a charset of the Encoding Standard; a byte-order mark stays in the text. */
export function decodeStandardCharset(bytes: Uint8Array, charset: string): string {
  // Decoders are not shared, as Chromium's for ISO-2022-JP remembers its last escape from one call to the next.
  return new TextDecoder(charset, { ignoreBOM: true }).decode(bytes);
}
