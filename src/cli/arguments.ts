import { parseArgs } from 'node:util';
import type { Severity } from '../diagnostics/defect.js';
import { isFieldName } from '../encoding/syntax.js';
import { type ParseOptions, resolveOptions } from '../tokens/options.js';

/** The text of `--help`. */
export const HELP = `Usage: mime-headers [options] [FILE...]
       mime-headers [options] --header 'To: ...'
       mime-headers [options] --addresses FILE

Prints the decoded header fields of each message. With no FILE, or with -, reads standard input.
A folder is read as a Maildir, or as a folder of .eml files.

Input
  --header TEXT            read this field in place of a file; can be repeated
  --addresses FILE         read a typed or copied address list, and print one mailbox a line
  --mbox                   read every message of an mbox file
  --fallback-charset NAME  the charset of bytes that are not UTF-8 (default: the message's own, else windows-1252)
  --more-grammars          also read Received-SPF, X-Spam-Status and other common fields
  --grammars FILE          load a module whose default export is a record of grammars

Output
  --field NAMES            print only these fields: from,to or 'x-spam-*'; can be repeated
  --trace                  print the hops with their delays, and the verdicts that servers claim
  --raw                    print fields as they were written
  --explain                show each field's tree of parts, with carets under each defect
  --json                   print one JSON object a line for each message or list
  --html                   print a page that shows the message; at a terminal with no FILE, an empty one
  --fail-on SEVERITY       exit with 1 for a defect of this severity or a worse one: invalid, suspicious, obsolete
  --strict                 the same as --fail-on invalid
  -h, --help               print this text
  -v, --version            print the version

Exit status: 0 on success, 1 under --fail-on or --strict, 2 for a wrong argument or unreadable input.`;

/** One thing to read. */
export type Source =
  { readonly kind: 'message' | 'list'; readonly path: string } | { readonly kind: 'text'; readonly text: string };

/** What the command line asks for. */
export interface Settings {
  readonly sources: readonly Source[];
  /** Matches the names of the fields to print; null for all. */
  readonly fields: RegExp | null;
  readonly mbox: boolean;
  readonly trace: boolean;
  readonly raw: boolean;
  readonly explain: boolean;
  readonly json: boolean;
  readonly html: boolean;
  /** The severities that fail the run, and the flag that said so. */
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
  help: { ...FLAG, short: 'h' }, version: { ...FLAG, short: 'v' },
} as const;

type OptionName = keyof typeof OPTIONS;

const EXCLUSIONS: readonly (readonly [OptionName, ...OptionName[]])[] = [
  ['json', 'explain', 'raw'],
  ['raw', 'explain'],
  ['addresses', 'header', 'field', 'mbox', 'trace', 'raw'],
  ['html', 'addresses', 'mbox', 'field', 'trace', 'raw', 'explain', 'json', 'strict', 'fail-on', 'grammars'],
];

// From the worst down.
const SEVERITIES: readonly Severity[] = ['invalid', 'suspicious', 'obsolete'];

function toFieldPattern(lists: readonly string[]): RegExp | null {
  const names = lists.flatMap((list) => list.split(',')).map((name) => name.trim());
  const wrong = names.find((name) => !isFieldName(name));
  if (wrong !== undefined) throw new Error(`--field takes field names or patterns, not "${wrong}"`);
  const sources = names.map((name) => name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*'));
  return names.length === 0 ? null : new RegExp(`^(?:${sources.join('|')})$`, 'i');
}

function toFailOn(lists: readonly string[], strict: boolean): Settings['failOn'] {
  const given = lists.flatMap((list) => list.split(','));
  const wrong = given.find((severity) => !SEVERITIES.includes(severity as Severity));
  if (wrong !== undefined) throw new Error(`--fail-on takes invalid, suspicious or obsolete, not "${wrong}"`);
  const mildest = SEVERITIES.findLastIndex((severity) => given.includes(severity));
  if (mildest < 0) return { severities: strict ? ['invalid'] : [], flag: '--strict' };
  return { severities: SEVERITIES.slice(0, mildest + 1), flag: `--fail-on ${SEVERITIES[mildest] ?? ''}` };
}

/** Reads the command line. A wrong one throws an error that says why. */
export function readArguments(args: readonly string[]): Settings {
  const { values, positionals } = parseArgs({ args: [...args], allowPositionals: true, options: OPTIONS });
  for (const [name, ...others] of EXCLUSIONS) {
    const other = values[name] && others.find((option) => values[option]);
    if (other) throw new Error(`--${name} and --${other} exclude each other`);
  }
  const { header = [], addresses = [], field = [], grammars = [], html } = values;
  const kind = addresses.length > 0 ? 'list' : 'message';
  const sources: Source[] = [...addresses, ...positionals].map((path) => ({ kind, path }));
  if (header.length > 0) sources.unshift({ kind: 'text', text: header.map((text) => text.trim()).join('\n') });
  if (sources.length === 0) sources.push({ kind: 'message', path: '-' });
  if (html && sources.length > 1) throw new Error('--html takes one message');
  const options = { fallbackCharset: values['fallback-charset'] };
  resolveOptions(options);
  return {
    ...values,
    sources,
    fields: toFieldPattern(field),
    failOn: toFailOn(values['fail-on'] ?? [], values.strict),
    moreGrammars: values['more-grammars'],
    grammarFiles: grammars,
    options,
  };
}
