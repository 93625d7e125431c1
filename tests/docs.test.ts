import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (path) => readFileSync(path, 'utf8');
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });

/** The fenced blocks of one language on a page, each with the `text` block after it as its output. */
function samples(page, language) {
  const blocks = [...read(page).matchAll(/^```(\w+)\n([^]*?)^```$/gm)];
  return blocks.flatMap(([, blockLanguage, code], index) => {
    const [, nextLanguage, output] = blocks[index + 1] ?? [];
    return blockLanguage === language ? { page, code, output: nextLanguage === 'text' ? output : '' } : [];
  });
}

// Inside the package, so that its name resolves.
const FOLDER = 'temp/samples';

/** Saves each program, and gives the files' paths. */
function save(programs, extension) {
  mkdirSync(FOLDER, { recursive: true });
  return programs.map(({ code }, index) => {
    const file = `${FOLDER}/${extension}-${index}.${extension}`;
    writeFileSync(file, code);
    return file;
  });
}

const outputsOf = (files) => node('tests/support/run-samples.mjs', ...files).split('\0');

describe('JavaScript samples', () => {
  const programs = PAGES.flatMap((page) => samples(page, 'js'));
  let outputs;
  beforeAll(() => {
    outputs = outputsOf(save(programs, 'mjs'));
  });

  test.each(programs)('a sample in $page prints what it shows ($#)', (program) => {
    expect(outputs[programs.indexOf(program)]).toBe(program.output);
  });
});

describe('TypeScript samples', () => {
  // The samples of one page make one program.
  const programs = PAGES.map((page) => samples(page, 'ts'))
    .filter((steps) => steps.length > 0)
    .map((steps) => ({
      page: steps[0].page,
      code: steps.map(({ code }) => code).join('\n'),
      output: steps.map(({ output }) => output).join(''),
    }));
  let outputs;
  beforeAll(() => {
    const files = save(programs, 'mts');
    const options = ['--ignoreConfig', '--strict', '--module', 'node16', '--target', 'es2022', '--rootDir', FOLDER];
    const tsc = require.resolve('typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, ...options, '--skipDefaultLibCheck', ...files], { stdio: 'inherit' });
    outputs = outputsOf(files.map((file) => file.replace(/\.mts$/, '.mjs')));
  });

  test.each(programs)('the program in $page compiles and prints what it shows', (program) => {
    expect(outputs[programs.indexOf(program)]).toBe(program.output);
  });
});

test.each(PAGES.flatMap((page) => samples(page, 'console')))(
  'a command in $page prints what it shows ($#)',
  ({ code }) => {
    const [, args, output] = /^\$ mime-headers (.*)\n([^]*)$/.exec(code);
    expect(execSync(`node dist/cli.js ${args} 2>&1`, { encoding: 'utf8' })).toBe(output);
  },
);

test("the README's demo runs its example, then decodes the example message", () => {
  const [{ code, output }] = samples('README.md', 'js');
  expect(read('examples/demo.mjs')).toBe(code);
  const printed = execSync('npm run --silent demo', { encoding: 'utf8' });
  expect(printed).toContain(output);
  expect(printed).toContain('From: Zoë Müller <zoe@example.org>');
});

test.each(['index', 'syntax', 'mail', 'compat'])('each function and piece of %s is in a sample', async (entry) => {
  const code = PAGES.flatMap((page) => [...samples(page, 'js'), ...samples(page, 'ts')])
    .map((sample) => sample.code.replace(/^import [^;]*;$/gm, ''))
    .join('\n');
  const names = Object.keys(await import(`../dist/${entry}.js`)).filter((name) => /^(?!default$)[a-z]/.test(name));
  const prefix = entry === 'syntax' ? 's\\.' : '';
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !new RegExp(`\\b${prefix}${name}\\b`).test(code))).toEqual([]);
});

test('docs/defects.md lists exactly the defects that there are', async () => {
  const catalogs = await Promise.all(
    readdirSync('src/diagnostics/catalog').map((file) => import(`../src/diagnostics/catalog/${file}`)),
  );
  const types = catalogs.flatMap((module) =>
    Object.entries(module)
      .filter(([name]) => name.endsWith('_DEFECTS'))
      .flatMap(([, catalog]) => Object.values(catalog)),
  );
  const rows = [...read('docs/defects.md').matchAll(/^\| `([\w-]+)` +\| (\w+) +\| (.*?) +\|$/gm)];
  expect(rows.map((row) => row.slice(1)).sort()).toEqual(
    types.map(({ code, severity, message }) => [code, severity, message]).sort(),
  );
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const broken = [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return (
      !existsSync(target) ||
      (anchor && ![...read(target).matchAll(/^#+ (.*)$/gm)].some(([, heading]) => slug(heading) === anchor))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
