import { readArguments, type Settings } from './arguments.js';
import { HELP } from './help.js';
import { describeError } from './input.js';
import { Job, TROUBLE } from './job.js';
import { loadParser } from './load-parser.js';
import { guard, type Terminal } from './terminal.js';

/** Runs the command, and returns its exit code. */
export async function run(args: readonly string[], version: string, rawTerminal: Terminal): Promise<number> {
  const terminal = guard(rawTerminal);
  let settings: Settings;
  try {
    settings = readArguments(args);
  } catch (error) {
    // Node adds advice on dashes after the first sentence.
    terminal.error(`mime-headers: ${(error as Error).message.split(/\.\s/, 1).join('')}; see --help`);
    return TROUBLE;
  }
  if (settings.help || settings.version) {
    for (const line of (settings.help ? HELP : version).split('\n')) terminal.out(line);
    return 0;
  }
  try {
    return await new Job(settings, await loadParser(settings), rawTerminal).run();
  } catch (error) {
    terminal.error(`mime-headers: ${describeError(error)}`);
    return TROUBLE;
  }
}
