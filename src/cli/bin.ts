#!/usr/bin/env node
import { once } from 'node:events';
import { run } from './run.js';

// Put in by the build.
declare const PACKAGE_VERSION: string;

const { stdin, stdout, stderr } = process;
const ERASE_LINE = '\r\x1b[K';
let showsStatus = false;

function status(line: string | null): void {
  if (stderr.isTTY && (showsStatus || line !== null)) stderr.write(ERASE_LINE + (line ?? ''));
  showsStatus = line !== null;
}

function writeLine(stream: NodeJS.WriteStream, line: string): void {
  if (stream.isTTY) status(null);
  stream.write(`${line}\n`);
}

// A reader such as `head` may close the pipe early, which is no error.
for (const stream of [stdout, stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (stream === stdout) status(null);
    if (error.code === 'EPIPE') process.exit();
    if (stream === stdout) stderr.write(`mime-headers: standard output: ${error.message}\n`);
    process.exit(2);
  });
}

void run(process.argv.slice(2), PACKAGE_VERSION, {
  stdin: () => (stdin.isTTY ? null : stdin),
  out: (line) => writeLine(stdout, line),
  error: (line) => writeLine(stderr, line),
  status,
  async drain() {
    if (stdout.writableNeedDrain) await once(stdout, 'drain');
  },
}).then((exitCode) => {
  process.exitCode = exitCode;
});
