#!/usr/bin/env node
import { run } from './run.js';

// Put in by the build.
declare const PACKAGE_VERSION: string;

// A reader such as `head` may close the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

void run(process.argv.slice(2), PACKAGE_VERSION, {
  stdin: () => (process.stdin.isTTY ? null : process.stdin),
  out: (line) => process.stdout.write(`${line}\n`),
  error: (line) => process.stderr.write(`${line}\n`),
}).then((exitCode) => {
  process.exitCode = exitCode;
});
