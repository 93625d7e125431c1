import { HeaderLimitError } from '../diagnostics/errors.js';
import { HELP, readArguments, type Settings, type Source } from './arguments.js';
import { InputError, readList, readMessage } from './input.js';
import { printList } from './print-list.js';
import { printMessage } from './print-message.js';
import { guard, type Terminal } from './terminal.js';

const SUCCESS = 0;
const INVALID = 1;
const TROUBLE = 2;

function labelOf(source: Source): string {
  return source.kind === 'text' ? '--header' : source.path === '-' ? '(standard input)' : source.path;
}

async function printSource(source: Source, settings: Settings, terminal: Terminal): Promise<boolean> {
  const label = labelOf(source);
  if (source.kind === 'list') return printList(await readList(source.path, terminal), label, settings, terminal);
  const title =
    settings.sources.length === 1 ? [] : [...(source === settings.sources[0] ? [] : ['']), `==> ${label} <==`];
  return printMessage(
    source.kind === 'text' ? source.text : await readMessage(source.path, terminal),
    label,
    title,
    settings,
    terminal,
  );
}

async function printAll(settings: Settings, terminal: Terminal): Promise<number> {
  let exitCode = SUCCESS;
  for (const source of settings.sources) {
    try {
      if ((await printSource(source, settings, terminal)) || !settings.strict) continue;
      terminal.error(`mime-headers: ${labelOf(source)}: invalid under --strict`);
      exitCode = Math.max(exitCode, INVALID);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof HeaderLimitError)) throw error;
      terminal.error(`mime-headers: ${labelOf(source)}: ${error.message}`);
      exitCode = TROUBLE;
    }
  }
  return exitCode;
}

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
  if (!settings.help && !settings.version) return printAll(settings, terminal);
  for (const line of (settings.help ? HELP : version).split('\n')) terminal.out(line);
  return SUCCESS;
}
