import { ByteWriter } from '../byte-writer.js';
import { decodeStandardCharset } from './standard.js';

const SHIFTED = /\+([A-Za-z0-9+/]*)-?/g;

/** Decodes UTF-7 (RFC 2152): ASCII, with UTF-16BE in base64 after a `+`. */
export function decodeUtf7(bytes: Uint8Array): string {
  return decodeStandardCharset(bytes, 'windows-1252').replace(SHIFTED, (_, digits: string) =>
    digits ? decodeStandardCharset(new ByteWriter().writeBase64(digits).bytes, 'utf-16be') : '+',
  );
}
