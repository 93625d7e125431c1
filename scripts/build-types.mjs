// Builds the .d.ts files, and keeps only those that an entry can reach.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ENTRIES } from './entries.mjs';

const FOLDER = 'dist/types';
const RELATIVE_IMPORT = /(?:from |import[ (])['"](\.[^'"]*)\.js['"]/g;

function findReachable() {
  const reached = new Set(Object.values(ENTRIES).map((module) => join(FOLDER, `${module}.d.ts`)));
  for (const file of reached) {
    for (const [, module] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT))
      reached.add(join(dirname(file), `${module}.d.ts`));
  }
  return reached;
}

export function buildTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
  const reachable = findReachable();
  for (const file of readdirSync(FOLDER, { recursive: true }).map((each) => join(FOLDER, each)))
    if (file.endsWith('.d.ts') && !reachable.has(file)) rmSync(file);
  for (const [entry, module] of Object.entries(ENTRIES)) {
    for (const extension of ['d.ts', 'd.mts'])
      writeFileSync(`dist/${entry}.${extension}`, `export * from './types/${module}.js';\n`);
  }
}
