import { isInvalid } from '../diagnostics/defect.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import { parseHeaders } from '../parser/header-parser.js';
import type { Settings } from './arguments.js';
import { explain, pointAt } from './explain.js';
import { InputError } from './input.js';
import { showDefect, showValue, summarize } from './summary.js';
import type { Terminal } from './terminal.js';

function whyNoFields(input: HeaderInput, raw: string): string {
  if (input.length === 0) return 'it is empty';
  if (raw.trim() === '') return 'it begins with a blank line, which ends a header';
  return raw.includes('@')
    ? 'no line begins with "Name:"; for an address list, use --addresses'
    : 'no line begins with "Name:"';
}

/** Prints the fields of one message, under `title` if there is one. Returns whether all that it printed is valid. */
export function printMessage(
  input: HeaderInput,
  source: string,
  title: string[],
  settings: Settings,
  terminal: Terminal,
): boolean {
  const block = parseHeaders(input, settings.options);
  if (block.fields.length === 0) throw new InputError(`no header fields: ${whyNoFields(input, block.raw)}`);
  const { defects } = block;
  // Only the fields asked for are parsed. getAll() goes by name, and these queues restore the message's order.
  const queues = new Map(settings.fields.map((name) => [name, block.getAll(name).reverse()]));
  const fields =
    queues.size === 0 ? [...block] : block.fields.flatMap(({ name }) => queues.get(name.toLowerCase())?.pop() ?? []);

  if (settings.json) terminal.out(JSON.stringify({ source, fields, defects }));
  else {
    for (const line of title) terminal.out(line);
    for (const field of fields) {
      const lines = settings.explain ? [`${field.name}: ${showValue(field)}`, ...explain(field)] : summarize(field);
      for (const line of lines) terminal.out(line);
    }
    for (const defect of defects) {
      const excerpt = block.raw
        .slice(defect.start, Math.min(defect.end, defect.start + 60))
        .split(/[\r\n]/, 1)
        .join('');
      if (settings.explain) for (const line of pointAt(block.raw, defect)) terminal.out(line);
      else if (defect.severity !== 'obsolete') terminal.out(`! ${showDefect(defect)}: ${excerpt}`);
    }
  }
  return !defects.some(isInvalid) && !fields.some((field) => field.defects.some(isInvalid));
}
