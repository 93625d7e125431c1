import type { Severity } from '../../diagnostics/defect.js';
import type { Settings, Source } from './arguments.js';
import { isEmlx, unwrapEmlx } from './emlx.js';
import { listMail, type MailFile } from './folders.js';
import { describeError, InputError, openText, readStart } from './input.js';
import { type AnyParser, labelOfMessage, type Message, type Reading } from './messages.js';
import { findPath, isFolder, type Path } from './paths.js';
import { printCsvRow, printCsvTitles } from './print-csv.js';
import { printList } from './print-list.js';
import { printMessage } from './print-message.js';
import { fillPage } from './print-page.js';
import { readMany } from './read-many.js';
import { readOne, readText, type SingleMessage } from './read-one.js';
import { guard, type Terminal } from './terminal.js';

const INVALID = 1;

/** The exit code for a wrong argument or unreadable input. */
export const TROUBLE = 2;

const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = 200;

function labelOf(source: Source): string {
  return source.kind === 'text' ? '--header' : source.path === '-' ? '(standard input)' : source.path;
}

/** Prints all sources. A source that cannot be read gets one line on standard error, and the others are still read. */
export class Job {
  private readonly terminal: Terminal;
  private exitCode = 0;
  private count = 0;
  private nextProgress = Date.now() + PROGRESS_DELAY_MS;

  constructor(
    private readonly settings: Settings,
    private readonly parser: AnyParser,
    private readonly rawTerminal: Terminal,
  ) {
    this.terminal = guard(rawTerminal, settings.raw);
  }

  /** Does the job, and returns the exit code. */
  async run(): Promise<number> {
    const { settings, terminal } = this;
    if (settings.csv) printCsvTitles(settings, this.rawTerminal);
    for (const source of settings.sources) {
      // Even with nobody left to read the output, a missing file must still fail the run.
      if (this.exitCode !== 0 && terminal.isClosed?.()) break;
      await this.attempt(labelOf(source), () => this.printSource(source));
    }
    terminal.status?.(null);
    return this.exitCode;
  }

  /** Whether to leave an mbox or a folder. After a closed pipe, `--fail-on` reads on until it finds a defect. */
  private canStop(): boolean {
    const isJudged = this.exitCode !== 0 || this.settings.failOn.severities.length === 0;
    return isJudged && this.terminal.isClosed?.() === true;
  }

  private async printSource(source: Source): Promise<void> {
    const { settings, terminal } = this;
    const label = labelOf(source);
    const isOneOfMany = settings.sources.length > 1;
    if (source.kind === 'text') return this.printSingle(readText(source.text, this.readingOf(label)), isOneOfMany);
    const isStdin = source.path === '-';
    const path = { ...(await findPath(source.path)), ...(isStdin && { label }) };
    if (source.kind === 'list')
      this.judge(
        path.label,
        printList(await readStart(openText(path.bytes, terminal)), path.label, settings, terminal),
      );
    else if (settings.html && isStdin && !terminal.stdin()) await this.printPage(null);
    else if (!settings.html && !isStdin && (await isFolder(path))) await this.printFolder(path);
    else if (settings.mbox) await this.printMbox(path);
    else await this.printFile(path, isOneOfMany);
  }

  private readingOf(source: string): Reading {
    const { parser, settings, terminal } = this;
    return { parser, settings, source, warn: (text) => terminal.error(`mime-headers: ${source}: ${text}`) };
  }

  private async attempt(label: string, work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => this.fail(label, error));
  }

  private fail(label: string, error: unknown): void {
    this.terminal.error(`mime-headers: ${label}: ${describeError(error)}`);
    this.exitCode = TROUBLE;
  }

  private async printFolder(folder: Path): Promise<void> {
    const { subfolders, mbox } = this.settings;
    for (const file of await listMail(folder, { subfolders, mbox, onError: (path, error) => this.fail(path, error) })) {
      await this.attempt(file.label, () => this.printMailFile(file));
      if (this.canStop()) return;
    }
  }

  private async printMailFile(file: MailFile): Promise<void> {
    // Opening a named pipe would wait for a writer that may never come.
    if (file.kind === 'special') throw new InputError('is a named pipe, a socket or a device; skipped');
    await (file.isMbox ? this.printMbox(file) : this.printFile(file, true));
  }

  private async printFile({ bytes, label }: Path, hasTitle: boolean): Promise<void> {
    const reading = this.readingOf(label);
    const file = openText(bytes, this.terminal);
    const chunks = isEmlx(label) ? unwrapEmlx(file, reading.warn) : file;
    await readOne(chunks, reading, (message) => this.printSingle(message, hasTitle));
  }

  private async printMbox({ bytes, label }: Path): Promise<void> {
    const reading = this.readingOf(label);
    let isEmpty = true;
    for await (const message of readMany(openText(bytes, this.terminal), reading)) {
      isEmpty = false;
      await this.print(message, true);
      if (this.canStop()) return;
    }
    if (isEmpty) reading.warn('this mbox is empty');
  }

  private printSingle(message: SingleMessage, hasTitle: boolean): Promise<void> {
    return this.settings.html ? this.printPage(message) : this.print(message, hasTitle);
  }

  /** The page needs no guard, since it holds the message only as base64. Its script must stay as it was hashed. */
  private async printPage(message: SingleMessage | null): Promise<void> {
    this.rawTerminal.out(await fillPage(message?.head ?? '', this.settings.options.fallbackCharset, message?.bounce));
  }

  private async print(message: Message, hasTitle: boolean): Promise<void> {
    const { settings, terminal } = this;
    const label = labelOfMessage(message);
    const title = hasTitle ? [...(this.count > 0 ? [''] : []), `==> ${label} <==`] : [];
    const severities = settings.csv
      ? printCsvRow(message, settings, this.rawTerminal)
      : printMessage(message, title, settings, terminal);
    this.judge(label, severities);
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
