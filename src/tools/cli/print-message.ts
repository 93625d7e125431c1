import { traceHops } from '../../mail/index.js';
import type { Defect, Severity } from '../../diagnostics/defect.js';
import { findAnswers } from '../answers/index.js';
import { findClaims } from '../answers/trace.js';
import { showDefect, showValue, toJson } from '../display/values.js';
import type { RawField } from '../../parser/block/split-fields.js';
import type { Header } from '../../services/grammar.js';
import type { Settings } from './arguments.js';
import { explain, pointAt } from './explain.js';
import type { Message } from './messages.js';
import { showTrace, wrapLine } from './print-trace.js';
import type { Terminal } from './terminal.js';

type Block = Message['headers'];

const NOTE_LEAD = '! ';
const TRACE_FIELDS = /^(?:received|authentication-results)$/i;

/** A field as it stands in the block, and parsed. */
export interface Picked {
  readonly field: RawField;
  readonly header: Header;
}

/** The fields whose names match, in the message's order. No other field is parsed. */
export function pickFields(block: Block, pattern: RegExp): Picked[] {
  // getAll() gives the fields of one name together. A queue for each name restores the message's order.
  const queues = new Map<string, Header[]>();
  return block.fields
    .filter(({ name }) => pattern.test(name))
    .map((field) => {
      const key = field.name.toLowerCase();
      if (!queues.has(key)) queues.set(key, block.getAll(key).reverse());
      return { field, header: queues.get(key)?.pop() as Header };
    });
}

/** The defects of a field in words, each once. Obsolete syntax is left to `--explain`. */
export function listDefects({ defects }: Header): string[] {
  return [...new Set(defects.filter(({ severity }) => severity !== 'obsolete').map(showDefect))];
}

function showField({ field, header }: Picked, block: Block, settings: Settings): string[] {
  if (settings.raw) return block.raw.slice(field.start, field.end).split(/(?:\r*\n|\r)(?=[ \t])/);
  const line = `${header.name}: ${showValue(header)}`;
  if (settings.explain) return [line, ...explain(header)];
  return [line, ...listDefects(header).map((note) => `  ! ${note}`)];
}

/** A defect of the block as a whole, with the start of the text that it points at. */
export function showBlockDefect(defect: Defect, block: Block, settings: Settings): string[] {
  if (settings.explain) return pointAt(block.raw, defect);
  const [excerpt = ''] = block.raw.slice(defect.start, Math.min(defect.end, defect.start + 60)).split(/[\r\n]/, 1);
  return defect.severity === 'obsolete' ? [] : [`${NOTE_LEAD}${showDefect(defect)}${excerpt && `: ${excerpt}`}`];
}

function wrapNote(note: string): string[] {
  return wrapLine([NOTE_LEAD, note.slice(NOTE_LEAD.length)]);
}

/** Prints one message, under `title` if there is one. Returns the severities of the defects in what it printed. */
export function printMessage(
  { headers: block, bounce, source, place }: Message,
  title: string[],
  settings: Settings,
  terminal: Terminal,
): Severity[] {
  const { defects } = block;
  const showsFields = !settings.trace || settings.fields !== null || settings.raw || settings.explain || settings.json;
  const picked = showsFields ? pickFields(block, settings.fields ?? /^/) : [];
  if (settings.json) {
    const trace = settings.trace && {
      hops: traceHops(block),
      verdicts: findClaims(block),
      answers: findAnswers(block, bounce),
    };
    terminal.out(toJson({ source, ...place, fields: picked.map(({ header }) => header), defects, ...trace }));
  } else {
    const notes = defects.flatMap((defect) => showBlockDefect(defect, block, settings));
    const wrapsNotes = settings.trace && !settings.explain;
    const lines = [
      title,
      picked.flatMap((field) => showField(field, block, settings)),
      settings.trace ? showTrace(block, bounce) : [],
      settings.raw ? [] : wrapsNotes ? notes.flatMap(wrapNote) : notes,
    ];
    for (const line of lines.flat()) terminal.out(line);
    // Raw output may be read as a header again, so the notes must not be part of it.
    if (settings.raw) for (const note of notes) terminal.error(`${source}: ${note}`);
  }
  const traced = settings.trace ? pickFields(block, TRACE_FIELDS) : [];
  return [...picked, ...traced]
    .flatMap(({ header }) => header.defects)
    .concat(defects)
    .map(({ severity }) => severity);
}
