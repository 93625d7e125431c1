import type { Severity } from '../diagnostics/defect.js';
import type { Settings, Source } from './arguments.js';
import { isFolder, listMessages } from './folders.js';
import { describeError, openText, readStart } from './input.js';
import { type AnyParser, type Message, readSingle, readText } from './messages.js';
import { printList } from './print-list.js';
import { printMessage } from './print-message.js';
import type { Terminal } from './terminal.js';

const INVALID = 1;

/** The exit code for a wrong argument or unreadable input. */
export const TROUBLE = 2;

const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = 200;

/** What messages call a source. */
export function labelOf(source: Source): string {
  return source.kind === 'text' ? '--header' : source.path === '-' ? '(standard input)' : source.path;
}

/** Prints all sources. One that cannot be read gets one line, and the others are still read. */
export class Job {
  exitCode = 0;
  private count = 0;
  private nextProgress = Date.now() + PROGRESS_DELAY_MS;

  constructor(
    private readonly settings: Settings,
    private readonly parser: AnyParser,
    private readonly terminal: Terminal,
  ) {}

  async printSource(source: Source): Promise<void> {
    const { settings, parser, terminal } = this;
    const label = labelOf(source);
    const isOneOfMany = settings.sources.length > 1;
    await this.attempt(label, async () => {
      if (source.kind === 'text')
        await this.print({ ...readText(source.text, parser, settings.options), source: label }, isOneOfMany);
      else if (source.kind === 'list')
        this.judge(label, printList(await readStart(openText(source.path, terminal)), label, settings, terminal));
      else if (await isFolder(source.path))
        for (const file of await listMessages(source.path))
          await this.attempt(file, () => this.printFile(file, file, true));
      else if (settings.mbox) await this.printMbox(source.path, label);
      else await this.printFile(source.path, label, isOneOfMany);
    });
  }

  private async attempt(label: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.terminal.error(`mime-headers: ${label}: ${describeError(error)}`);
      this.exitCode = TROUBLE;
    }
  }

  private async printFile(path: string, label: string, hasTitle: boolean): Promise<void> {
    const { headers, hasMore } = await readSingle(openText(path, this.terminal), this.parser, this.settings.options);
    try {
      await this.print({ headers, source: label }, hasTitle);
    } finally {
      if (await hasMore())
        this.terminal.error(`mime-headers: ${label}: this mbox has more messages; --mbox reads them all`);
    }
  }

  private async printMbox(path: string, label: string): Promise<void> {
    let number = 0;
    for await (const { headers, offset, length } of this.parser.readMbox(
      openText(path, this.terminal),
      this.settings.options,
    ))
      await this.print({ headers, source: label, place: { number: ++number, offset, length } }, true);
    if (number === 0) this.terminal.error(`mime-headers: ${label}: this mbox is empty`);
  }

  private async print(message: Message, hasTitle: boolean): Promise<void> {
    const { settings, terminal } = this;
    const label = message.place ? `${message.source} #${message.place.number}` : message.source;
    const title = hasTitle ? [...(this.count > 0 ? [''] : []), `==> ${label} <==`] : [];
    this.judge(label, printMessage(message, title, settings, terminal));
    this.count++;
    if (Date.now() >= this.nextProgress) {
      terminal.status?.(`${this.count.toLocaleString('en')} messages read`);
      this.nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
    }
    await terminal.drain?.();
  }

  private judge(label: string, found: readonly Severity[]): void {
    const { severities, flag } = this.settings.failOn;
    const worst = severities.find((severity) => found.includes(severity));
    if (!worst) return;
    this.terminal.error(`mime-headers: ${label}: ${worst} under ${flag}`);
    this.exitCode = Math.max(this.exitCode, INVALID);
  }
}
