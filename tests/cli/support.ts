import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { run } from '../../src/cli/run';
import { chunksOf } from '../support/streams';

export const CLI = resolve('dist/cli.js');

export const succeeds = (stdout) => ({ status: 0, stdout, stderr: '' });

/** One message of an mbox. */
export const mboxEntry = (message) => `From a Tue Jun  4 10:00:00 2024\n${message}\n\n`;

/** Runs the command in this process, which is much quicker than starting it. */
export async function runHere(args, input = '', chunkSize = 65_536) {
  let [stdout, stderr] = ['', ''];
  const status = await run(args, '', {
    stdin: () => chunksOf(Buffer.from(input), chunkSize),
    out: (line) => (stdout += `${line}\n`),
    error: (line) => (stderr += `${line}\n`),
  });
  return { status, stdout, stderr };
}

/** A temporary folder, with ways to write files into it and to run the command there. */
export function createWorkspace() {
  const folder = mkdtempSync(join(tmpdir(), 'mime-headers-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
  }

  /** Runs the command in this process. */
  async function command(args, input = '', files = {}) {
    write(files);
    const before = process.cwd();
    process.chdir(folder);
    return runHere(args, input).finally(() => process.chdir(before));
  }

  /** Starts the built command, for checks of the build, of real standard input and of `import()`. */
  function start(args, input = '', files = {}) {
    write(files);
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
      cwd: folder,
      input,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  }

  return { folder, write, command, start };
}
