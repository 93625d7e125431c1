// encoded-word = "=?" charset "?" encoding "?" encoded-text "?="   (RFC 2047 section 2)

/** The most characters that an encoded word may have. */
export const MAX_WORD_LENGTH = 75;

const OVERHEAD = '=?UTF-8?Q??='.length;
// What may stay as it is even in a phrase (RFC 2047 section 5).
const Q_SAFE = /[A-Za-z\d!*+/ -]/;
const encoder = /* @__PURE__ */ new TextEncoder();

/** A byte as `=XX` or `%XX`. */
export function escapeByte(escape: '=' | '%', byte: number): string {
  return escape + byte.toString(16).toUpperCase().padStart(2, '0');
}

const Q_FORMS = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return Q_SAFE.test(character) ? character.replace(' ', '_') : escapeByte('=', byte);
});

/** Cuts text into UTF-8 chunks between characters. `cost` measures a byte, and `room` tells how much chunk `index` may hold. */
export function chunkUtf8(text: string, cost: (byte: number) => number, room: (index: number) => number): number[][] {
  const chunks: number[][] = [];
  let chunk: number[] = [];
  let used = 0;
  let characterStart = 0;
  for (const byte of encoder.encode(text)) {
    const isContinuation = (byte & 0xc0) === 0x80;
    if (!isContinuation) characterStart = chunk.length;
    chunk.push(byte);
    used += cost(byte);
    if (used <= room(chunks.length) || characterStart === 0) continue;
    chunks.push(chunk);
    chunk = chunk.splice(characterStart);
    used = chunk.reduce((sum, carried) => sum + cost(carried), 0);
    characterStart = 0;
  }
  return chunk.length > 0 ? [...chunks, chunk] : chunks;
}

/** The text as UTF-8 encoded words, in B or Q, whichever is shorter. The first is at most `firstLength` long, given room for a character. */
export function encodeWords(text: string, firstLength: number = MAX_WORD_LENGTH): string[] {
  const room = (index: number): number =>
    (index === 0 ? Math.min(firstLength, MAX_WORD_LENGTH) : MAX_WORD_LENGTH) - OVERHEAD;
  const qLength = (byte: number): number => Q_FORMS[byte]?.length ?? 0;
  const bytes = encoder.encode(text);
  if (bytes.reduce((sum, byte) => sum + qLength(byte), 0) <= Math.ceil(bytes.length / 3) * 4) {
    return chunkUtf8(text, qLength, room).map((chunk) => `=?UTF-8?Q?${chunk.map((byte) => Q_FORMS[byte]).join('')}?=`);
  }
  const chunks = chunkUtf8(
    text,
    () => 1,
    (index) => Math.floor(room(index) / 4) * 3,
  );
  return chunks.map((chunk) => `=?UTF-8?B?${btoa(String.fromCharCode(...chunk))}?=`);
}
