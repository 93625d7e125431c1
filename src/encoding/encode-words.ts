// encoded-word = "=?" charset "?" encoding "?" encoded-text "?="   (RFC 2047 section 2)

/** The most characters that an encoded word may have. */
const MAX_WORD_LENGTH = 75;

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

const isContinuation = (byte = 0): boolean => (byte & 0xc0) === 0x80;

/**
 * Cuts text into UTF-8 chunks between characters. `cost` measures a byte, and `room` tells how much chunk `index` may
 * hold.
 */
export function* chunkUtf8(
  text: string,
  cost: (byte: number) => number,
  room: (index: number) => number,
): Generator<Uint8Array> {
  const bytes = encoder.encode(text);
  for (let start = 0, index = 0; start < bytes.length; index++) {
    let end = start;
    for (let left = room(index); end < bytes.length; end++) if ((left -= cost(bytes[end] ?? 0)) < 0) break;
    while (isContinuation(bytes[end])) end--;
    // However little room there is, a chunk holds a character.
    if (end === start)
      do end++;
      while (isContinuation(bytes[end]));
    yield bytes.subarray(start, end);
    start = end;
  }
}

/** The bytes, each in its form from a table of 256. */
export function spellBytes(bytes: Uint8Array, forms: readonly string[]): string {
  const pieces: string[] = [];
  for (const byte of bytes) pieces.push(forms[byte] ?? '');
  return pieces.join('');
}

/**
 * The text as UTF-8 encoded words, in B or Q, whichever is shorter. The first is at most `firstLength` long, given room
 * for a character.
 */
export function encodeWords(text: string, firstLength: number = MAX_WORD_LENGTH): string[] {
  const room = (index: number): number =>
    (index === 0 ? Math.min(firstLength, MAX_WORD_LENGTH) : MAX_WORD_LENGTH) - OVERHEAD;
  const qLength = (byte: number): number => Q_FORMS[byte]?.length ?? 0;
  const bytes = encoder.encode(text);
  if (bytes.reduce((sum, byte) => sum + qLength(byte), 0) <= Math.ceil(bytes.length / 3) * 4) {
    return Array.from(chunkUtf8(text, qLength, room), (chunk) => `=?UTF-8?Q?${spellBytes(chunk, Q_FORMS)}?=`);
  }
  const chunks = chunkUtf8(
    text,
    () => 1,
    (index) => Math.floor(room(index) / 4) * 3,
  );
  return Array.from(chunks, (chunk) => `=?UTF-8?B?${btoa(String.fromCharCode(...chunk))}?=`);
}
