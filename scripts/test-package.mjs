// Installs the package outside the checkout, from a tarball and from a git URL (the last commit), and uses it there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

const root = resolve();
const scratch = mkdtempSync(join(tmpdir(), 'mime-header-parser-'));
const tool = (name) => join(root, 'node_modules/.bin', name);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function checkInstall(name, source) {
  const project = join(scratch, name);
  cpSync('tests/package', project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', source);
  assert.equal(run(project, process.execPath, 'both-formats.mjs'), 'ok\n');
  const command = (...args) => run(project, join(project, 'node_modules/.bin/mime-headers'), ...args);
  assert.equal(command('--header', 'To: =?utf-8?q?Zo=C3=AB?= <z@x.test>'), 'To: Zoë <z@x.test>\n');
  assert.equal(command('--grammars', 'grammars.mjs', '--more-grammars', '--header', 'X: 1'), 'X: count=1\n');
  assert.match(command('--html', '--header', 'A: 1'), /^<!doctype html>[^]*data-message="QTogMQ=="/);
  const typed = { 'custom-consumer': '3 a@x.test\n', 'composed-types': 'X-Mine: pass; a@x.test;|ttl=3; zone=eu\n' };
  const sources = Object.keys(typed).flatMap((file) => [`${file}.mts`, `${file}.cts`]);
  for (const file of Object.keys(typed)) cpSync(join(project, `${file}.mts`), join(project, `${file}.cts`));
  const compilerOptions = ['--strict', '--module', 'node16', '--target', 'es2022'];
  execFileSync(tool('tsc'), [...compilerOptions, ...sources, 'editor-types.mts'], { cwd: project, stdio: 'inherit' });
  for (const [file, output] of Object.entries(typed))
    for (const extension of ['mjs', 'cjs'])
      assert.equal(run(project, process.execPath, `${file}.${extension}`), output);
  console.log(`Installed from ${name}: every entry, the command, the page and the types work`);
  return project;
}

function checkNodeBundle(project) {
  const alone = join(scratch, 'alone');
  mkdirSync(alone);
  for (const [format, outfile] of Object.entries({ cjs: 'bundle.cjs', esm: 'bundle.mjs' })) {
    const entryPoints = [join(project, 'korean.mjs')];
    buildSync({ entryPoints, bundle: true, platform: 'node', format, outfile: join(alone, outfile) });
    assert.equal(run(alone, process.execPath, outfile), '똠 한국 Ș undefined\n');
  }
  console.log('Bundled for Node: Korean decodes with no node_modules');
}

/** A second copy of a class would make `instanceof` fail. */
function checkClasses(project) {
  const dist = join(project, 'node_modules/mime-header-parser/dist');
  const files = ['cli.js', ...readdirSync(join(dist, 'node')).map((file) => `node/${file}`)];
  const classes = files.flatMap(
    (file) => readFileSync(join(dist, file), 'utf8').match(/(?<=^var )\w+(?= = class\b)/gm) ?? [],
  );
  assert.ok(classes.includes('HeaderPart'));
  assert.deepEqual(
    classes.filter((name, index) => classes.indexOf(name) !== index),
    [],
  );
  console.log('Each class exists once');
}

function checkJsdom(project) {
  const testEnvironment = join(root, 'node_modules/jest-environment-jsdom');
  const config = JSON.stringify({ rootDir: project, testEnvironment, testRegex: 'jsdom\\.[cm]js$', transform: {} });
  run(project, process.execPath, '--experimental-vm-modules', tool('jest'), '--config', config);
  console.log('Under Jest with jsdom: import and require work');
}

try {
  run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  const files = run(root, 'tar', '-tzf', tarball).trim().split('\n');
  assert.deepEqual(files.filter((file) => !/^package\/(?:dist|docs|examples)\//.test(file)).sort(), [
    'package/LICENSE',
    'package/README.md',
    'package/package.json',
  ]);
  for (const page of readdirSync('docs')) assert.ok(files.includes(`package/docs/${page}`), `${page} is not shipped`);
  execFileSync(tool('publint'), ['run', '--strict', tarball], { stdio: 'inherit' });
  execFileSync(tool('attw'), [tarball], { stdio: 'inherit' });
  const project = checkInstall('tarball', tarball);
  checkNodeBundle(project);
  checkClasses(project);
  checkJsdom(project);
  checkInstall('git', `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
