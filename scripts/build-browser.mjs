// Builds dist/browser/, which favours size over speed. Each module stays a file that bundlers can drop.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import { compact } from './compact.mjs';

// Properties of objects that only the library reads. A minifier cannot know that, and would keep the names.
// prettier-ignore
const INTERNAL_PROPERTIES = [
  'turn', 'driver', 'isBase64', 'hooks', 'wellFormed', 'hasAt', 'factory', 'memory', 'separator', 'binary', 'payloads',
  'takeTurn', 'advance', 'tokenizer', 'parent', 'append', 'askedAt', 'closedUntil', 'findTokenEnd', 'handleToken', 'isAtEnd',
  'isEnd', 'isOdd', 'loop', 'offerToken', 'subDrivers', 'unclosed', 'writeBase64', 'emptyMatchError', 'endsEncoded', 'handOver',
  'isSure', 'readAll', 'rejoined', 'skipsStartToken', 'startsEncoded', 'writeQ', 'tokens', 'count', 'bytes', 'charset',
];
// By their frequency in minified code, which gzip rewards.
const LETTERS = 'etrnosiaculdfpmhgvybxwkjqzESTACPDIOLRNBFMWUHXGKQVYJZ';

function readCatalogKeys(file) {
  return readFileSync(`src/diagnostics/catalog/${file}.ts`, 'utf8').match(/(?<=^ {2})\w+(?=: )/gm);
}

/** One letter for each name. Names of different groups never meet in one object, so they share the letters. */
function abbreviate(...groups) {
  const publicApi = readdirSync('api').map((file) => readFileSync(`api/${file}`, 'utf8'));
  for (const name of groups.flat()) {
    const declaration = new RegExp(String.raw`(?:^|readonly|protected|get|[{;]) +${name}\??[:(<]`, 'm');
    if (publicApi.some((report) => declaration.test(report)))
      throw new Error(`${name} is public; it cannot be renamed`);
  }
  return Object.fromEntries(groups.flatMap((names) => names.map((name, index) => [name, LETTERS[index] ?? name])));
}

export async function buildForBrowsers() {
  const modules = readdirSync('src', { recursive: true })
    .filter((file) => /(?<!\.d|\.browser)\.ts$/.test(file) && !file.startsWith('cli'))
    .map((file) => file.slice(0, -'.ts'.length));
  const abbreviations = abbreviate(INTERNAL_PROPERTIES, ['text', 'address'].flatMap(readCatalogKeys));
  const { outputFiles } = await build({
    entryPoints: modules.map((name) => ({
      in: [`src/${name}.browser.ts`, `src/${name}.ts`].find(existsSync),
      out: name,
    })),
    outdir: 'dist/browser',
    format: 'esm',
    target: 'es2022',
    dropLabels: ['fastPath'],
    mangleProps: new RegExp(`^(?:${Object.keys(abbreviations).join('|')})$`),
    mangleCache: abbreviations,
    write: false,
    logLevel: 'error',
  });
  // An empty file held only types.
  for (const { path, text } of outputFiles.filter((file) => file.text !== '')) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, await compact(text));
  }
  writeFileSync('dist/browser/package.json', '{ "type": "module", "sideEffects": false }\n');
}
