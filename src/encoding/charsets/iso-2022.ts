const ESCAPE = 0x1b;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;
const KOREAN_DESIGNATOR = [ESCAPE, 0x24, 0x29, 0x43];

/** Rewrites ISO-2022-KR (RFC 1557) as EUC-KR, which has the same characters with the high bit set. */
export function iso2022KrToEucKr(bytes: Uint8Array): Uint8Array {
  const output: number[] = [];
  let shifted = false;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    if (byte === ESCAPE && KOREAN_DESIGNATOR.every((expected, offset) => bytes[index + offset] === expected)) {
      index += KOREAN_DESIGNATOR.length - 1;
    } else if (byte === SHIFT_OUT || byte === SHIFT_IN) shifted = byte === SHIFT_OUT;
    else output.push(shifted && byte > 0x20 && byte < 0x7f ? byte | 0x80 : byte);
  }
  return Uint8Array.from(output);
}

/** Drops each ISO-2022-JP escape that another follows at once. Joined words have such pairs; decoders reject them. */
export function dropIdleEscapes(bytes: Uint8Array): Uint8Array {
  const startsIdleEscape = (index: number): boolean => bytes[index] === ESCAPE && bytes[index + 3] === ESCAPE;
  let escape = bytes.indexOf(ESCAPE);
  while (escape >= 0 && !startsIdleEscape(escape)) escape = bytes.indexOf(ESCAPE, escape + 1);
  if (escape < 0) return bytes;
  return bytes.filter(
    (_, index) => !startsIdleEscape(index) && !startsIdleEscape(index - 1) && !startsIdleEscape(index - 2),
  );
}
