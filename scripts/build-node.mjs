// Builds for Node. Each entry has one CommonJS bundle, so that a start reads few files and little code. Each module is
// in exactly one bundle, so that `instanceof` works across the entries, and across `import` and `require`.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { ENTRIES } from './entries.mjs';

const require = createRequire(import.meta.url);
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const FOR_NODE = { bundle: true, platform: 'node', target: 'node20', packages: 'external', logLevel: 'warning' };

const sourceOf = (entry) => `src/${ENTRIES[entry]}.ts`;

/** A bundle holds the modules that no earlier bundle has. It exports those that entries and later bundles need. */
const bundles = Object.keys(ENTRIES).map((entry) => ({
  file: `node/${entry}.js`,
  exported: new Set([sourceOf(entry)]),
}));
const owners = new Map();

async function listExports(module) {
  const { metafile } = await build({ entryPoints: [module], format: 'esm', write: false, metafile: true });
  return Object.values(metafile.outputs)[0].exports;
}

/** A bundle's root module. It exports plain objects, because a namespace's getters would slow the start. */
async function exportsOf({ exported }) {
  const lines = await Promise.all(
    [...exported].sort().map(async (module, index) => {
      const members = (await listExports(module)).map((name) => `${name}: m${index}.${name}`);
      return `import * as m${index} from './${module}'; const e${index} = { ${members} }; export { e${index} as '${module}' };`;
    }),
  );
  return { contents: lines.join('\n'), resolveDir: '.', loader: 'ts' };
}

async function claimModules(bundle) {
  const { metafile } = await build({ ...FOR_NODE, stdin: await exportsOf(bundle), write: false, metafile: true });
  for (const module of Object.keys(metafile.inputs)) if (!owners.has(module)) owners.set(module, bundle);
}

/** The expression by which a file in dist/ gets a module from its bundle. */
function requireModule(module, file) {
  const path = posix.relative(posix.dirname(file), owners.get(module).file);
  return `require('./${path}')['${module}']`;
}

/** Makes `file` take a module from the bundle that holds it, rather than hold a second copy. */
function shareModules(file) {
  function borrow({ path, resolveDir, namespace }) {
    if (namespace === 'shared') return { path, external: true };
    const module = relative('.', resolve(resolveDir, path)).replaceAll(sep, '/').replace(/\.js$/, '.ts');
    const owner = owners.get(module);
    if (!owner || owner.file === file) return undefined;
    owner.exported.add(module);
    return { path: module, namespace: 'shared' };
  }
  return {
    name: 'share-modules',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, borrow);
      bundler.onLoad({ filter: /./, namespace: 'shared' }, async ({ path }) => ({
        contents: `export const { ${await listExports(path)} } = ${requireModule(path, file)};`,
      }));
    },
  };
}

function buildFile(file, options) {
  return build({ ...FOR_NODE, ...options, outfile: `dist/${file}`, plugins: [shareModules(file)] });
}

function writeEntry(entry) {
  const source = sourceOf(entry);
  const names = Object.keys(require(`../dist/${owners.get(source).file}`)[source]);
  const files = {
    js: [
      "'use strict';",
      `const api = ${requireModule(source, `${entry}.js`)};`,
      "Object.defineProperty(exports, '__esModule', { value: true });",
      ...names.map((name) => `exports.${name} = api.${name};`),
    ],
    mjs: [`import * as api from './${entry}.js';`, ...names.map((name) => `export const ${name} = api.${name};`)],
    // Jest with jsdom asks for the browser's ES module, and lands here. A bundler that does so follows the `browser` field.
    'web.mjs': [`export * from './${entry}.mjs';`],
  };
  for (const [extension, lines] of Object.entries(files))
    writeFileSync(`dist/${entry}.${extension}`, `${lines.join('\n')}\n`);
}

export async function buildForNode() {
  for (const bundle of bundles) await claimModules(bundle);
  // Backwards, because building a file shows what it needs from the earlier ones.
  await buildFile('cli.js', {
    entryPoints: ['src/tools/cli/bin.ts'],
    define: { PACKAGE_VERSION: JSON.stringify(version) },
  });
  chmodSync('dist/cli.js', 0o755);
  for (const bundle of bundles.toReversed()) await buildFile(bundle.file, { stdin: await exportsOf(bundle) });
  Object.keys(ENTRIES).forEach(writeEntry);
}
