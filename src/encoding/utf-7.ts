import { ByteWriter } from './byte-writer.js';
import { decodeOnPlatform } from './platform-decoder.js';
import { decodeWindows1252 } from './windows-1252.js';

const SHIFTED = /\+([A-Za-z0-9+/]*)-?/g;

/** Decodes UTF-7 (RFC 2152): ASCII, with UTF-16BE in base64 after a `+`. */
export function decodeUtf7(bytes: Uint8Array): string {
  return decodeWindows1252(bytes).replace(SHIFTED, (_, digits: string) =>
    digits ? decodeOnPlatform(new ByteWriter(digits.length).writeBase64(digits).bytes, 'utf-16be') : '+',
  );
}
