import { parseArgs } from 'node:util';
import { isFieldName } from '../encoding/syntax.js';
import { type ParseOptions, resolveOptions } from '../tokens/options.js';

/** The text of `--help`. */
export const HELP = `Usage: mime-headers [options] [FILE...]
       mime-headers [options] --header 'To: ...'
       mime-headers [options] --addresses FILE

Prints the decoded header fields of each message. With no FILE, or with -, reads standard input.

  --header TEXT            read this field in place of a file; can be repeated
  --addresses FILE         read a typed or copied address list, and print one mailbox a line
  --field NAME             print only the fields of this name; can be repeated
  --json                   print one JSON object a line for each message or list
  --explain                show each field's tree of parts, with carets under each defect
  --strict                 exit with 1 if anything printed is invalid
  --fallback-charset NAME  the charset of bytes that are not UTF-8 (default: windows-1252)
  -h, --help               print this text
  -v, --version            print the version

Exit status: 0 on success, 1 for invalid input under --strict, 2 for a wrong argument or unreadable input.`;

/** One thing to read. */
export type Source =
  { readonly kind: 'message' | 'list'; readonly path: string } | { readonly kind: 'text'; readonly text: string };

/** What the command line asks for. */
export interface Settings {
  readonly sources: readonly Source[];
  /** In lower case; empty for all. */
  readonly fields: readonly string[];
  readonly json: boolean;
  readonly explain: boolean;
  readonly strict: boolean;
  readonly help: boolean;
  readonly version: boolean;
  readonly options: ParseOptions;
}

/** Reads the command line. A wrong one throws an error that says why. */
export function readArguments(args: readonly string[]): Settings {
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: {
      header: { type: 'string', multiple: true, default: [] },
      addresses: { type: 'string', multiple: true, default: [] },
      field: { type: 'string', multiple: true, default: [] },
      json: { type: 'boolean', default: false },
      explain: { type: 'boolean', default: false },
      strict: { type: 'boolean', default: false },
      'fallback-charset': { type: 'string' },
      help: { type: 'boolean', short: 'h', default: false },
      version: { type: 'boolean', short: 'v', default: false },
    },
  });
  const { header, addresses, field, json, explain, strict, help, version } = values;
  const wrongField = field.find((name) => !isFieldName(name));
  if (wrongField !== undefined) throw new Error(`--field takes a field name, not "${wrongField}"`);
  if (json && explain)
    throw new Error('--json and --explain exclude each other; the JSON has the parts and defects too');
  if (addresses.length > 0 && header.length + field.length > 0)
    throw new Error('--addresses excludes --header and --field');

  const kind = addresses.length > 0 ? 'list' : 'message';
  const sources: Source[] = [...addresses, ...positionals].map((path) => ({ kind, path }));
  if (header.length > 0) sources.unshift({ kind: 'text', text: header.map((text) => text.trim()).join('\n') });
  if (sources.length === 0) sources.push({ kind: 'message', path: '-' });
  const options = { fallbackCharset: values['fallback-charset'] };
  resolveOptions(options);
  return { sources, fields: field.map((name) => name.toLowerCase()), json, explain, strict, help, version, options };
}
