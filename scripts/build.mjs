// Builds dist/. For Node, the core is one CommonJS file that its entries re-export, so that `import` and `require`
// share their classes and a start reads few files.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { buildPage } from './build-page.mjs';
import { ENTRIES, OUTER_ENTRIES } from './entries.mjs';

const require = createRequire(import.meta.url);
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const forNode = { bundle: true, platform: 'node', target: 'node20', packages: 'external', logLevel: 'warning' };

const isOuter = (name) => OUTER_ENTRIES.includes(name);

async function buildCore() {
  const inner = Object.keys(ENTRIES).filter((name) => !isOuter(name));
  const contents = inner.map((name) => `export * as ${name} from './${ENTRIES[name]}.js';`).join('\n');
  await build({ ...forNode, stdin: { contents, resolveDir: 'src', loader: 'ts' }, outfile: 'dist/core.js' });
  const core = require('../dist/core.js');
  for (const name of inner) {
    const assignments = Object.keys(core[name])
      .map((key) => `exports.${key} = api.${key};\n`)
      .join('');
    writeFileSync(
      `dist/${name}.js`,
      `'use strict';\nconst api = require('./core.js').${name};\nObject.defineProperty(exports, '__esModule', { value: true });\n${assignments}`,
    );
  }
}

/** Leaves the package's entries out of a bundle, so that it shares their classes. */
const shareEntries = {
  name: 'entries',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\.\/(?:[\w-]+\/)?index\.js$/ }, ({ path }) => ({
      path: `./${Object.keys(ENTRIES).find((name) => path === `../${ENTRIES[name]}.js`)}.js`,
      external: true,
    })),
};

/** An outer entry is a file of its own, which only the programs that use it load. */
function buildOuterEntry(name) {
  return build({
    ...forNode,
    entryPoints: [`src/${ENTRIES[name]}.ts`],
    outfile: `dist/${name}.js`,
    plugins: [shareEntries],
  });
}

async function buildForNode() {
  await Promise.all([buildCore(), ...OUTER_ENTRIES.map(buildOuterEntry)]);
  for (const [name, path] of Object.entries(ENTRIES)) {
    const names = Object.keys(require(`../dist/${name}.js`));
    writeFileSync(
      `dist/${name}.mjs`,
      `import * as api from './${name}.js';\n${names.map((key) => `export const ${key} = api.${key};\n`).join('')}`,
    );
    // Jest with jsdom asks for the browser's ES module, and lands here. A bundler that does so follows the `browser` field.
    writeFileSync(`dist/${name}.web.mjs`, `export * from './${name}.mjs';\n`);
    for (const extension of ['d.ts', 'd.mts'])
      writeFileSync(`dist/${name}.${extension}`, `export * from './types/${path}.js';\n`);
  }
}

/** Each module stays a file that bundlers can drop. A `*.browser.ts` takes the place of its twin. */
async function buildForBrowsers() {
  const modules = readdirSync('src', { recursive: true })
    .filter((file) => /(?<!\.d|\.browser)\.ts$/.test(file) && !/^(?:cli|display|page)\b/.test(file))
    .map((file) => file.slice(0, -'.ts'.length));
  const entryPoints = modules.map((out) => ({ in: [`src/${out}.browser.ts`, `src/${out}.ts`].find(existsSync), out }));
  await build({ entryPoints, outdir: 'dist/browser', format: 'esm', target: 'es2022', logLevel: 'warning' });
  writeFileSync('dist/browser/package.json', '{ "type": "module", "sideEffects": false }\n');
}

async function buildCommand() {
  await build({
    ...forNode,
    entryPoints: ['src/cli/bin.ts'],
    outfile: 'dist/cli.js',
    plugins: [shareEntries],
    define: { PACKAGE_VERSION: JSON.stringify(version) },
  });
  chmodSync('dist/cli.js', 0o755);
}

function buildTypes() {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
await Promise.all([buildForNode(), buildCommand(), buildForBrowsers(), buildPage()]);
buildTypes();
