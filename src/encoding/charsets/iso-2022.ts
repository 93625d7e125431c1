import { lazy } from '../../diagnostics/lazy.js';

const ESCAPE = 0x1b;
const ESCAPE_LENGTH = 3;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;
const KOREAN_DESIGNATOR = [ESCAPE, 0x24, 0x29, 0x43];
const SHARED_SIZE = 1024;
// Allocating a typed array costs more than decoding a subject, so short texts share one.
const getSharedBytes = /* @__PURE__ */ lazy(() => new Uint8Array(SHARED_SIZE));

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

function startsIdleEscape(bytes: Uint8Array, index: number): boolean {
  return bytes[index] === ESCAPE && bytes[index + ESCAPE_LENGTH] === ESCAPE;
}

function hasIdleEscape(bytes: Uint8Array): boolean {
  for (let index = 0; index + ESCAPE_LENGTH < bytes.length; index++) if (startsIdleEscape(bytes, index)) return true;
  return false;
}

/**
 * Drops each ISO-2022-JP escape that another follows at once. Joined words have such pairs, and decoders reject them.
 * Decode the result before the next call, which may overwrite it.
 */
export function dropIdleEscapes(bytes: Uint8Array): Uint8Array {
  if (!hasIdleEscape(bytes)) return bytes;
  const kept = bytes.length > SHARED_SIZE ? new Uint8Array(bytes.length) : getSharedBytes();
  let length = 0;
  let idleEnd = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (startsIdleEscape(bytes, index)) idleEnd = index + ESCAPE_LENGTH;
    if (index >= idleEnd) kept[length++] = bytes[index] ?? 0;
  }
  return kept.subarray(0, length);
}
