import { parseArgs } from 'node:util';
import type { Severity } from '../../diagnostics/defect.js';
import { isFieldName } from '../../encoding/syntax.js';
import { type ParseOptions, resolveOptions } from '../../tokens/options.js';

/** One thing to read. */
export type Source =
  { readonly kind: 'message' | 'list'; readonly path: string } | { readonly kind: 'text'; readonly text: string };

/** A column of `--csv`. */
export interface Column {
  readonly title: string;
  /** Matches the names of the fields that go into the column. */
  readonly pattern: RegExp;
}

/** What the command line asks for. */
export interface Settings {
  readonly sources: readonly Source[];
  /** Matches the names of the fields to print. Null means all fields. */
  readonly fields: RegExp | null;
  readonly columns: readonly Column[];
  readonly pasted: boolean;
  readonly mbox: boolean;
  readonly subfolders: boolean;
  readonly trace: boolean;
  readonly raw: boolean;
  readonly explain: boolean;
  readonly json: boolean;
  readonly csv: boolean;
  readonly html: boolean;
  /** The severities that fail the run, and the flag that chose them. */
  readonly failOn: { readonly severities: readonly Severity[]; readonly flag: string };
  readonly moreGrammars: boolean;
  readonly grammarFiles: readonly string[];
  readonly help: boolean;
  readonly version: boolean;
  readonly options: ParseOptions;
}

const FLAG = { type: 'boolean', default: false } as const;
const LIST = { type: 'string', multiple: true } as const;
// prettier-ignore
const OPTIONS = {
  header: LIST, addresses: LIST, field: LIST, grammars: LIST, 'fail-on': LIST, 'fallback-charset': { type: 'string' },
  mbox: FLAG, 'more-grammars': FLAG, trace: FLAG, raw: FLAG, explain: FLAG, json: FLAG, html: FLAG, strict: FLAG,
  pasted: FLAG, subfolders: FLAG, csv: FLAG, help: { ...FLAG, short: 'h' }, version: { ...FLAG, short: 'v' },
} as const;

type OptionName = keyof typeof OPTIONS;

// The first option of each row cannot be used with any other option of that row.
const EXCLUSIONS: readonly (readonly [OptionName, ...OptionName[]])[] = [
  ['json', 'explain', 'raw'],
  ['raw', 'explain'],
  ['addresses', 'header', 'field', 'mbox', 'trace', 'raw'],
  ['html', 'addresses', 'mbox', 'field', 'trace', 'raw', 'explain', 'json', 'strict', 'fail-on', 'grammars'],
  ['csv', 'addresses', 'trace', 'raw', 'explain', 'json', 'html'],
  ['pasted', 'mbox'],
  ['subfolders', 'addresses', 'html'],
];

const DEFAULT_COLUMNS = ['Date', 'From', 'To', 'Subject'];

// From the worst down.
const SEVERITIES: readonly Severity[] = ['invalid', 'suspicious', 'obsolete'];

function toFieldNames(lists: readonly string[]): string[] {
  const names = lists.flatMap((list) => list.split(',')).map((name) => name.trim());
  const wrong = names.find((name) => !isFieldName(name));
  if (wrong !== undefined) throw new Error(`--field takes field names or patterns, not "${wrong}"`);
  return names;
}

/** A regex that matches any of the names. A `*` in a name stands for any text. */
function toPattern(names: readonly string[]): RegExp {
  const sources = names.map((name) => name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*'));
  return new RegExp(`^(?:${sources.join('|')})$`, 'i');
}

/** The fields of all `--header` options as one header. An empty one would be a blank line, and hide those after it. */
function joinFields(texts: readonly string[]): string {
  return texts
    .map((text) => text.trim())
    .filter((text) => text !== '')
    .join('\n');
}

function toFailOn(lists: readonly string[], strict: boolean): Settings['failOn'] {
  const given = lists.flatMap((list) => list.split(','));
  const wrong = given.find((severity) => !SEVERITIES.includes(severity as Severity));
  if (wrong !== undefined) throw new Error(`--fail-on takes invalid, suspicious or obsolete, not "${wrong}"`);
  const mildest = SEVERITIES.findLastIndex((severity) => given.includes(severity));
  if (mildest < 0) return { severities: strict ? ['invalid'] : [], flag: '--strict' };
  return { severities: SEVERITIES.slice(0, mildest + 1), flag: `--fail-on ${SEVERITIES[mildest] ?? ''}` };
}

/** Reads the command line. A wrong argument throws an error that says why. */
export function readArguments(args: readonly string[]): Settings {
  const { values, positionals } = parseArgs({ args: [...args], allowPositionals: true, options: OPTIONS });
  for (const [name, ...others] of EXCLUSIONS) {
    const other = values[name] && others.find((option) => values[option]);
    if (other) throw new Error(`--${name} and --${other} exclude each other`);
  }
  const { header = [], addresses = [], field = [], grammars = [], html } = values;
  const kind = addresses.length > 0 ? 'list' : 'message';
  const sources: Source[] = [...addresses, ...positionals].map((path) => ({ kind, path }));
  if (header.length > 0) sources.unshift({ kind: 'text', text: joinFields(header) });
  if (sources.length === 0) sources.push({ kind: 'message', path: '-' });
  if (html && sources.length > 1) throw new Error('--html takes one message');
  const options = { fallbackCharset: values['fallback-charset'] };
  resolveOptions(options);
  const names = toFieldNames(field);
  return {
    ...values,
    sources,
    fields: names.length > 0 ? toPattern(names) : null,
    columns: (names.length > 0 ? names : DEFAULT_COLUMNS).map((title) => ({ title, pattern: toPattern([title]) })),
    failOn: toFailOn(values['fail-on'] ?? [], values.strict),
    moreGrammars: values['more-grammars'],
    grammarFiles: grammars,
    options,
  };
}
