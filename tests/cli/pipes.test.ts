import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { run } from '../../src/cli/run';
import { CLI, createWorkspace, mboxEntry } from './support';

const { folder, write } = createWorkspace();
const GOOD = mboxEntry(`Subject: ${'long '.repeat(200)}`);
const BAD = mboxEntry('To: nobody');
// Far more output than a pipe holds.
const MANY = GOOD.repeat(400);
write({ good: MANY, early: BAD + MANY, late: MANY + BAD, bad: BAD.repeat(500) });

/** Runs a line of shell, in which `cli` is the command. The command's exit code goes to standard error. */
function shell(line) {
  const script = `cli() { "$NODE" "$CLI" "$@"; echo "exit $?" >&3; }; exec 3>&2; ${line}`;
  const env = { ...process.env, NODE: process.execPath, CLI };
  return spawnSync('sh', ['-c', script], { cwd: folder, env, encoding: 'utf8' });
}

test.each([
  ['--mbox good | head -1', /^exit 0\n$/],
  ['--mbox --strict late | head -1', /late #401: invalid under --strict\nexit 1\n$/],
  ['--mbox --strict --csv late 2>&1 | head -1', /^exit 1\n$/],
])('a closed pipe keeps the outcome of %s', (line, ending) => {
  expect(shell(`cli ${line}`).stderr).toMatch(ending);
});

test.each([
  [['--strict'], ['good'], 0, /^$/],
  [['--strict'], ['early'], 1, /early #1: invalid under --strict$/],
  [[], ['missing', 'good'], 2, /no such file[^\n]*$/],
  [[], ['good', 'missing'], 2, /no such file[^\n]*$/],
])('a reader that leaves after one line keeps the outcome of %j for %j', async (args, names, status, ending) => {
  const errors = [];
  let isClosed = false;
  const terminal = { out: () => (isClosed = true), error: (line) => errors.push(line), isClosed: () => isClosed };
  expect(await run(['--mbox', ...args, ...names.map((name) => join(folder, name))], '', terminal)).toBe(status);
  expect(errors.join('\n')).toMatch(ending);
});

test('a closed standard error does not cut standard output short', async () => {
  const child = spawn(process.execPath, [CLI, '--mbox', '--strict', 'bad'], { cwd: folder });
  child.stderr.destroy();
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  expect([status, stdout.match(/^==> /gm).length]).toEqual([1, 500]);
});

(existsSync('/dev/full') ? test : test.skip)('a full disk fails the run', () => {
  expect(shell('cli --mbox good >/dev/full').stderr).toMatch(/^mime-headers: standard output: ENOSPC.*\nexit 2\n$/);
  expect(shell('cli --mbox --strict early 2>/dev/full | grep -c "^==>"')).toMatchObject({
    stdout: '401\n',
    stderr: 'exit 2\n',
  });
});

test.each([
  [[], GOOD, 0],
  [['--strict'], BAD, 1],
])('with %j, a closed pipe ends the reading of an endless mbox', async (args, entry, status) => {
  async function* stdin() {
    for (let count = 0; count < 1000; count++) yield Buffer.from(entry);
    throw new Error('The command read on');
  }
  expect(await run(['--mbox', ...args], '', { stdin, out() {}, error() {}, isClosed: () => true })).toBe(status);
});
