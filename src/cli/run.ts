import type { HeaderInput } from '../encoding/raw-input.js';
import { HELP, readArguments, type Settings, type Source } from './arguments.js';
import { describeError, InputError, openText } from './input.js';
import { Job, labelOf, TROUBLE } from './job.js';
import { loadParser } from './load-parser.js';
import { type AnyParser, readSingle, readText } from './messages.js';
import { fillPage } from './print-page.js';
import { guard, type Terminal } from './terminal.js';

async function readForPage(
  source: Source,
  parser: AnyParser,
  { options }: Settings,
  terminal: Terminal,
): Promise<HeaderInput> {
  if (source.kind === 'text') return readText(source.text, parser, options).head;
  if (source.path === '-' && !terminal.stdin()) return '';
  try {
    const { head, hasMore } = await readSingle(openText(source.path, terminal), parser, options);
    if (await hasMore())
      terminal.error(`mime-headers: ${labelOf(source)}: this mbox has more messages; the page shows the first`);
    return head;
  } catch (error) {
    throw new InputError(`${labelOf(source)}: ${describeError(error)}`);
  }
}

async function printAll(settings: Settings, rawTerminal: Terminal): Promise<number> {
  const terminal = guard(rawTerminal, settings.raw);
  const parser = await loadParser(settings);
  const job = new Job(settings, parser, terminal);
  for (const source of settings.sources) {
    if (!settings.html) await job.printSource(source);
    // The page holds no text of the message but base64, and its script must stay as it was hashed.
    else
      rawTerminal.out(
        await fillPage(await readForPage(source, parser, settings, terminal), settings.options.fallbackCharset),
      );
  }
  terminal.status?.(null);
  return job.exitCode;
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
  if (settings.help || settings.version) {
    for (const line of (settings.help ? HELP : version).split('\n')) terminal.out(line);
    return 0;
  }
  return printAll(settings, rawTerminal).catch((error: unknown) => {
    terminal.error(`mime-headers: ${describeError(error)}`);
    return TROUBLE;
  });
}
