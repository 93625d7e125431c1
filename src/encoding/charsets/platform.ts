import { lazy } from '../../diagnostics/lazy.js';
import { findCodecs } from './libmime.js';
import { decodeWindows1252 } from './windows-1252.js';

interface Decoder {
  decode(bytes: Uint8Array): string;
}

const ASCII_ONLY: Decoder = { decode: (bytes) => decodeWindows1252(bytes).replace(/[^\0-\x7f]/g, '\ufffd') };

// Keyed by our own charset names, never by a sender's label, so it cannot grow.
const decoders = /* @__PURE__ */ new Map<string, Decoder>();
const getEncoder = /* @__PURE__ */ lazy(() => new (findCodecs().TextEncoder)());

function createDecoder(charset: string): Decoder {
  const { TextDecoder } = findCodecs();
  try {
    return new TextDecoder(charset, { ignoreBOM: true });
  } catch {
    // The platform lacks the charset. The caller reports each U+FFFD.
    return ASCII_ONLY;
  }
}

/** Decodes with the platform's TextDecoder; a byte-order mark stays in the text. */
export function decodeOnPlatform(bytes: Uint8Array, charset: string): string {
  let decoder = decoders.get(charset);
  if (!decoder) {
    decoder = createDecoder(charset);
    // Chromium's decoder for ISO-2022-JP remembers its last escape from one call to the next.
    if (charset !== 'iso-2022-jp') decoders.set(charset, decoder);
  }
  return decoder.decode(bytes);
}

/** The text as UTF-8. */
export function encodeUtf8(text: string): Uint8Array {
  return getEncoder().encode(text);
}
