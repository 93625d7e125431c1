import { wrongType } from '../diagnostics/errors.js';
import { decodeLatin1 } from '../encoding/charsets/windows-1252.js';
import { type HeaderInput, isBytes } from '../encoding/raw-input.js';

const MAX_GAP = 1000;

/** An argument as a string or bytes. Any other type is a TypeError that names the argument. */
export function toInput(name: string, value: unknown): HeaderInput {
  if (typeof value === 'string' || isBytes(value)) return value;
  // `instanceof` would fail for a buffer from another realm, as under Jest.
  if (Object.prototype.toString.call(value) === '[object ArrayBuffer]') return new Uint8Array(value as ArrayBuffer);
  throw wrongType(name, 'a string, a Uint8Array or an ArrayBuffer', value);
}

/** A whole message, without the blank lines that a copy from a web page has above its header. */
export function toMessage(value: unknown): HeaderInput {
  const input = toInput('message', value);
  const head = typeof input === 'string' ? input.slice(0, MAX_GAP) : decodeLatin1(input.subarray(0, MAX_GAP));
  const start = /^\s*\n/.exec(head)?.[0].length ?? 0;
  return typeof input === 'string' ? input.slice(start) : input.subarray(start);
}
