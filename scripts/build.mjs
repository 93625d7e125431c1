// Builds dist/.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildForNode } from './build-node.mjs';
import { buildPage } from './build-page.mjs';
import { buildTypes } from './build-types.mjs';

/** Each module stays a file that bundlers can drop. A `*.browser.ts` takes the place of its twin. */
async function buildForBrowsers() {
  const modules = readdirSync('src', { recursive: true })
    .filter((file) => /(?<!\.d|\.browser)\.ts$/.test(file) && !/^(?:cli|display|page)\b/.test(file))
    .map((file) => file.slice(0, -'.ts'.length));
  const entryPoints = modules.map((out) => ({ in: [`src/${out}.browser.ts`, `src/${out}.ts`].find(existsSync), out }));
  await build({ entryPoints, outdir: 'dist/browser', format: 'esm', target: 'es2022', logLevel: 'warning' });
  writeFileSync('dist/browser/package.json', '{ "type": "module", "sideEffects": false }\n');
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
await Promise.all([buildForNode(), buildForBrowsers(), buildPage()]);
buildTypes();
