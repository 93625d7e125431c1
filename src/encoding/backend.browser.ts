// Takes the place of backend.ts in the browser build: a browser's TextDecoder follows the Encoding Standard.
import { decodeOnPlatform } from './platform-decoder.js';

/** Decodes a charset of the Encoding Standard. */
export function decodeStandardCharset(bytes: Uint8Array, charset: string): string {
  // Chromium's ISO-2022-JP decoder remembers its last escape from one call to the next, so it cannot be shared.
  return charset === 'iso-2022-jp' ? new TextDecoder(charset).decode(bytes) : decodeOnPlatform(bytes, charset);
}
