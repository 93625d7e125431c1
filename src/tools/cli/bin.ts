#!/usr/bin/env node
import { once } from 'node:events';
import { TROUBLE } from './job.js';
import { run } from './run.js';

// The build fills this in.
declare const PACKAGE_VERSION: string;

const { stdin, stdout, stderr } = process;
const ERASE_LINE = '\r\x1b[K';
// A pipe gives the first code when its reader has gone. A socket may give any of them.
const READER_GONE = ['EPIPE', 'ECONNRESET', 'ENOTCONN'];

/** The streams that can no longer be written to. The command goes on without them. */
const closed = new Set<NodeJS.WriteStream>();
let showsStatus = false;

function write(stream: NodeJS.WriteStream, text: string): void {
  if (!closed.has(stream)) stream.write(text);
}

function status(line: string | null): void {
  if (stderr.isTTY && (showsStatus || line !== null)) write(stderr, ERASE_LINE + (line ?? ''));
  showsStatus = line !== null;
}

function writeLine(stream: NodeJS.WriteStream, line: string): void {
  if (stream.isTTY) status(null);
  write(stream, `${line}\n`);
}

async function drain(stream: NodeJS.WriteStream): Promise<void> {
  // An error also ends the wait. The listener below deals with it.
  if (!closed.has(stream) && stream.writableNeedDrain) await once(stream, 'drain').catch(() => undefined);
}

for (const stream of [stdout, stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    closed.add(stream);
    // A reader such as `head` may close the pipe early. That is not an error.
    if (READER_GONE.includes(error.code ?? '')) return;
    process.exitCode = TROUBLE;
    if (stream === stderr) return;
    writeLine(stderr, `mime-headers: standard output: ${error.message}`);
    process.exit();
  });
}

void run(process.argv.slice(2), PACKAGE_VERSION, {
  stdin: () => (stdin.isTTY ? null : stdin),
  out: (line) => writeLine(stdout, line),
  error: (line) => writeLine(stderr, line),
  status,
  drain: () => drain(stdout).then(() => drain(stderr)),
  isClosed: () => closed.has(stdout),
}).then((exitCode) => {
  process.exitCode ??= exitCode;
});
