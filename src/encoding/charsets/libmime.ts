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

// Charsets outside the standard, which only libmime decodes.
const CODE_PAGE =
  /^(?:cp|(?:cs)?ibm|dos|cspcp?|cspc8codepage)?(437|720|737|775|808|85[025-8]|86[0-59]|922|1046|112[459]|1133|116[1-3])[a-z]*$/;
const OTHER_CHARSET =
  /^x?(mac(?:ce(?:nteuro)?|croatian|greek|iceland|romania|thai|turkish)|armscii8|georgian(?:academy|ps)|hproman8|koi8t|mik|pt154|rk1048|tcvn|viscii|utf32(?:[bl]e)?|iso646(?:cn|jp))$/;

/** The charset for a label without its punctuation, if only libmime decodes it and libmime can be loaded. */
export function findLibmimeCharset(label: string): string | undefined {
  const page = CODE_PAGE.exec(label)?.[1];
  const charset = page ? `cp${page}` : OTHER_CHARSET.exec(label)?.[1]?.replace(/^macce$/, 'maccenteuro');
  return charset && getLibmime() ? charset : undefined;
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
