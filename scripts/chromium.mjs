import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';

/** A program as one minified script for browsers. */
export async function bundle(contents) {
  const options = { bundle: true, minify: true, write: false, platform: 'browser', format: 'iife' };
  const { outputFiles, warnings } = await build({ ...options, stdin: { contents, resolveDir: '.' } });
  assert.deepEqual(warnings, []);
  return outputFiles[0].text;
}

/** Starts the Chromium that `$CHROMIUM` names, or the one on the PATH. */
export function launchChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  assert.ok(executablePath, 'Install Chromium, or set CHROMIUM to its path');
  return chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  });
}
