import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import type { Severity, Span } from '../../diagnostics/defect.js';
import { MAX_DEFECTS } from '../../diagnostics/limits.js';
import { showDefect, showEntry } from '../display/values.js';
import type { Settings } from './arguments.js';
import { explain } from './explain.js';
import { InputError } from './input.js';
import type { Terminal } from './terminal.js';
import { parseAddressList } from '../../index.js';

/** Returns a function that gives an offset's line number. Call it with offsets in rising order. */
function countLines(text: string): (offset: number) => number {
  let line = 1;
  let position = 0;
  return (offset) => {
    for (; position < offset; position++)
      if (text[position] === '\n' || (text[position] === '\r' && text[position + 1] !== '\n')) line++;
    return line;
  };
}

/** Prints the mailboxes of a typed or copied list, and reports what else it holds. Returns its defects' severities. */
export function printList(bytes: Uint8Array, source: string, settings: Settings, terminal: Terminal): Severity[] {
  const list = parseAddressList(bytes, { ...settings.options, pasted: true });
  const { raw, defects } = list;
  const mailboxes = list.mailboxes.filter((mailbox) => mailbox.valid);
  const rejected = [
    ...list.mailboxes.filter((mailbox) => !mailbox.valid),
    ...list.parts.filter((part) => part.kind === 'comment'),
  ];
  const textOf = ({ start, end }: Span): string => raw.slice(start, end);

  // A list keeps at most MAX_DEFECTS defects, so the entries after that many have no defect to explain.
  const firstRejected = rejected.slice(0, MAX_DEFECTS);
  const isExplained = (span: Span): boolean =>
    firstRejected.some(({ start, end }) => start <= span.start && span.end <= end);
  const notes = [
    ...rejected.map((entry) => ({ start: entry.start, text: `not an address: ${textOf(entry)}` })),
    ...defects
      .filter(
        (defect) =>
          defect.severity !== 'obsolete' &&
          (defect.code === TEXT_DEFECTS.undeclaredCharset.code || !isExplained(defect)),
      )
      .map((defect) => ({
        start: defect.start,
        text: `${showDefect(defect)}: ${textOf(defect)
          .split(/[\r\n]/, 1)
          .join('')
          .slice(0, 60)}`,
      })),
  ];
  const lineOf = countLines(raw);
  for (const { start, text } of notes.sort((a, b) => a.start - b.start))
    terminal.error(`${source}:${lineOf(start)}: ${text}`);
  if (mailboxes.length === 0) throw new InputError(raw.trim() === '' ? 'no addresses: it is empty' : 'no addresses');

  if (settings.json) terminal.out(JSON.stringify({ source, mailboxes, rejected: rejected.map(textOf), defects }));
  else for (const line of settings.explain ? explain(list) : mailboxes.map(showEntry)) terminal.out(line);
  return defects.map(({ severity }) => severity).concat(rejected.length > 0 ? 'invalid' : []);
}
