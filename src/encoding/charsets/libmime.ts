// What Node adds to the platform. It loads on first need, by a literal require(), which bundlers follow.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Libmime from 'libmime/lib/charset.js';
import { lazy } from '../../diagnostics/lazy.js';

/**
 * An ES module has no require(), which libmime needs for Node's own modules. If esbuild has bundled libmime into one,
 * it looks for a global require(). This lends it one, for this call only.
 */
function withGlobalRequire<Result>(load: () => Result): Result {
  if ('require' in globalThis) return load();
  Reflect.set(globalThis, 'require', (name: string): unknown => process.getBuiltinModule(name));
  try {
    return load();
  } finally {
    Reflect.deleteProperty(globalThis, 'require');
  }
}

function loadLibmime(): typeof Libmime {
  const libmime = require('libmime/lib/charset.js') as typeof Libmime;
  // Its decoders load on first use, and they call require() too.
  libmime.decode(Buffer.from('a'), 'ibm866');
  return libmime;
}

const getLibmime = lazy((): typeof Libmime | null => {
  try {
    return withGlobalRequire(loadLibmime);
  } catch {
    // Node before 20.16 has no getBuiltinModule().
    return null;
  }
});

/** Whether libmime can be loaded. */
export function hasLibmime(): boolean {
  return getLibmime() !== null;
}

/** The bytes as libmime decodes them, or null where it cannot be loaded. */
export function decodeWithLibmime(bytes: Uint8Array, charset: string): string | null {
  return getLibmime()?.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), charset) ?? null;
}

/** What holds TextDecoder and TextEncoder. Jest's jsdom takes them out of the globals. */
export function findCodecs(): Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'> {
  return 'TextDecoder' in globalThis && 'TextEncoder' in globalThis
    ? globalThis
    : (require('node:util') as typeof globalThis);
}
