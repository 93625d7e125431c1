import type { HeaderInput } from '../encoding/raw-input.js';
import type { HeaderBlock } from '../parser/block/header-block.js';
import type { HeaderParser } from '../parser/header-parser.js';
import type { Grammars } from '../services/grammar.js';
import type { ParseOptions } from '../tokens/options.js';
import { InputError, readStart } from './input.js';

/** A parser with any grammars. */
export type AnyParser = HeaderParser<Grammars>;

/** The header of one message. */
export interface Message {
  readonly headers: HeaderBlock<Grammars>;
  /** The file that it is from. */
  readonly source: string;
  /** Its place in an mbox file; `number` counts from 1. */
  readonly place?: { readonly number: number; readonly offset: number; readonly length: number };
}

/** A message that was read alone. */
export interface SingleMessage {
  readonly headers: HeaderBlock<Grammars>;
  /** What was read as the header. */
  readonly head: HeaderInput;
  /** Reads on, to see whether the file is an mbox with more messages. It must be called, as it also closes the file. */
  readonly hasMore: () => Promise<boolean>;
}

// A search for a second message gives up after this many bytes, since the input may have no end.
const MAX_SEARCH = 100_000_000;

async function* rejoin(head: Uint8Array, body: AsyncIterable<Uint8Array>, most: number): AsyncGenerator<Uint8Array> {
  yield head;
  let length = 0;
  for await (const chunk of body) {
    yield chunk;
    if ((length += chunk.length) > most) return;
  }
}

/** Fields that all begin with `>` are a quotation. */
function hasFields({ fields }: HeaderBlock<Grammars>): boolean {
  return fields.some(({ name }) => !name.startsWith('>'));
}

function readPasted(input: HeaderInput, parser: AnyParser, options: ParseOptions): HeaderBlock<Grammars> {
  const headers = parser.parseHeaders(input, { ...options, pasted: true });
  if (headers.fields.length > 0) return headers;
  const hint = headers.raw.includes('@') ? '; for an address list, use --addresses' : '';
  throw new InputError(
    `no header fields: ${headers.raw.trim() === '' ? 'it is empty' : `no line begins with "Name:"${hint}`}`,
  );
}

function alone(headers: HeaderBlock<Grammars>): SingleMessage {
  return { headers, head: headers.raw, hasMore: () => Promise.resolve(false) };
}

/** The header in a text. One that has no fields as it stands is read again as pasted. */
export function readText(text: string, parser: AnyParser, options: ParseOptions): SingleMessage {
  const asItStands = parser.parseHeaders(text, options);
  return alone(hasFields(asItStands) ? asItStands : readPasted(text, parser, options));
}

async function holdsSecondMessage(source: AsyncIterable<Uint8Array>, parser: AnyParser): Promise<boolean> {
  try {
    const entries = parser.readMbox(source);
    await entries.next();
    return !(await entries.next()).done;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** The header at the start of a source. One that has no fields as it stands is read again as pasted. */
export async function readSingle(
  source: AsyncIterable<Uint8Array>,
  parser: AnyParser,
  options: ParseOptions,
): Promise<SingleMessage> {
  const { headers, head, body } = await parser.readHeaders(source, options);
  if (!hasFields(headers)) return alone(readPasted(await readStart(rejoin(head, body, Infinity)), parser, options));
  const hasMore = async (): Promise<boolean> => {
    const found = headers.raw.startsWith('From ') && (await holdsSecondMessage(rejoin(head, body, MAX_SEARCH), parser));
    await body.return();
    return found;
  };
  return { headers, head, hasMore };
}
