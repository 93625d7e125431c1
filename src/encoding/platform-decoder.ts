interface Decoder {
  decode(bytes: Uint8Array): string;
}

// Keyed by our own charset names, never by a sender's label, so it cannot grow.
const decoders = new Map<string, Decoder>();

/** Decodes with the platform's TextDecoder; a byte-order mark stays in the text. */
export function decodeOnPlatform(bytes: Uint8Array, charset: string): string {
  let decoder = decoders.get(charset);
  if (!decoder) {
    decoder = new TextDecoder(charset, { ignoreBOM: true });
    decoders.set(charset, decoder);
  }
  return decoder.decode(bytes);
}
