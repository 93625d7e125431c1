// Builds the page as one file, whose Content-Security-Policy allows its own script and style and nothing else.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

function findBrowserTwin({ path, resolveDir }) {
  const twin = join(resolveDir, path.replace(/\.js$/, '.browser.ts'));
  return existsSync(twin) ? { path: twin } : undefined;
}

async function bundle(entryPoint) {
  const plugins = [{ name: 'twins', setup: (bundler) => bundler.onResolve({ filter: /^\..*\.js$/ }, findBrowserTwin) }];
  // Names are kept, since the page shows those of the consumers.
  const options = { bundle: true, minifyWhitespace: true, minifySyntax: true, target: 'es2022', write: false };
  const { outputFiles } = await build({ ...options, entryPoints: [entryPoint], plugins, logLevel: 'warning' });
  return outputFiles[0].text;
}

export async function buildPage() {
  const [script, style] = await Promise.all(['src/tools/page/main.ts', 'src/tools/page/page.css'].map(bundle));
  const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  const page = readFileSync('src/tools/page/page.html', 'utf8')
    .replace('{policy}', policy)
    .replace('<style>', () => `<style>${style}`)
    .replace('<script></script>', () => `<script>${script}</script>`);
  writeFileSync('dist/mime-headers.html', page);
}
