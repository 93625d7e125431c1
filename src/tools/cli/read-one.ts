// Reads the one message in a file or a text.
import { MBOX_DEFECTS } from '../../diagnostics/catalog/mbox.js';
import type { Defect } from '../../diagnostics/defect.js';
import { DEFAULT_MAX_LENGTH } from '../../diagnostics/limits.js';
import { hasHeaderBelow } from '../files/header-below.js';
import { mayBeBounce } from '../../mail/bounces/parse-bounce.js';
import { BounceScanner } from '../../mail/bounces/scanner.js';
import { detectUtf16, type HeaderInput } from '../../encoding/raw-input.js';
import type { Answer } from '../answers/index.js';
import { InputError, readStart } from './input.js';
import { startsMbox } from './mbox-start.js';
import { finishBounce, type Message, needsBounce, type Reading } from './messages.js';
import { readMany } from './read-many.js';

type Block = Message['headers'];
type Chunks = AsyncIterable<Uint8Array>;

/** A message that was read alone. */
export interface SingleMessage extends Message {
  /** The text or bytes that were read as the header. */
  readonly head: HeaderInput;
}

type UseMessage = (message: SingleMessage) => Promise<void>;

/** A header, and a way to read on from it. */
interface Start {
  readonly headers: Block;
  readonly head: HeaderInput;
  /** The bytes that have been taken from the file. They may reach into the body. */
  readonly taken: Uint8Array;
  readonly rest: Chunks;
}

// The search for a second message gives up after this many bytes, since the input may have no end.
const MAX_SEARCH = 100_000_000;

async function* join(first: Uint8Array, rest: Chunks | readonly [] = []): AsyncGenerator<Uint8Array> {
  yield first;
  yield* rest;
}

/** The same chunks, but leaving a loop over them does not close the file. */
function keepOpen(chunks: AsyncIterator<Uint8Array>): Chunks {
  return { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
}

/** Fields that all begin with `>` are a quotation. */
function hasFields({ fields }: Block): boolean {
  return fields.some(({ name }) => !name.startsWith('>'));
}

function readPasted(input: HeaderInput, { parser, settings }: Reading): Block {
  const headers = parser.parseHeaders(input, { ...settings.options, pasted: true });
  if (headers.fields.length > 0) return headers;
  if (input.length > DEFAULT_MAX_LENGTH) throw new InputError('no header fields in the first 2 MiB');
  const hint = headers.raw.includes('@') ? '; for an address list, use --addresses' : '';
  throw new InputError(
    `no header fields: ${headers.raw.trim() === '' ? 'it is empty' : `no line begins with "Name:"${hint}`}`,
  );
}

async function startPasted(file: Chunks, reading: Reading): Promise<Start> {
  const rest = keepOpen(file[Symbol.asyncIterator]());
  const taken = await readStart(rest);
  const headers = readPasted(taken, reading);
  return { headers, head: headers.raw, taken, rest };
}

/** The same chunks. The first one is also handed to `keep`. */
async function* keepFirst(chunks: Chunks, keep: (chunk: Uint8Array) => void): AsyncGenerator<Uint8Array> {
  let count = 0;
  for await (const chunk of chunks) {
    if (count++ === 0) keep(chunk);
    yield chunk;
  }
}

function advisePasted(headers: Block, input: HeaderInput, { source, settings, warn }: Reading): void {
  if (hasHeaderBelow(headers, input, source)) warn('the real header seems to stand further down; --pasted reads it');
  else if (settings.trace && headers.defects.some(({ code }) => code === 'not-a-field'))
    warn('the answers leave out lines that are not fields; --pasted may mend them');
}

/** Input that has no fields as it stands is read again as a paste. */
async function start(file: Chunks, reading: Reading): Promise<Start> {
  if (reading.settings.pasted) return startPasted(file, reading);
  // The advice rests on the first chunk alone, so that the command never waits for a body.
  let first: Uint8Array = new Uint8Array();
  const chunks = keepFirst(file, (chunk) => (first = chunk));
  const { headers, head, body } = await reading.parser.readHeaders(chunks, reading.settings.options);
  if (!hasFields(headers)) return startPasted(join(head, body), reading);
  advisePasted(headers, first, reading);
  return { headers, head, taken: head, rest: body };
}

async function findBounce({ headers, taken, rest }: Start, { warn }: Reading): Promise<Answer | null> {
  if (!mayBeBounce(headers)) return null;
  const scanner = BounceScanner.after(headers);
  const utf16 = detectUtf16(taken);
  const decoder = utf16 && new TextDecoder(utf16);
  for await (const chunk of join(taken.subarray(headers.bodyOffset ?? taken.length), rest)) {
    scanner.push(decoder ? decoder.decode(chunk, { stream: true }) : chunk);
    if (scanner.isDone) break;
  }
  return finishBounce(headers, scanner, warn);
}

const isPossibleSeparator = ({ code }: Defect): boolean => code === MBOX_DEFECTS.possibleSeparator.code;

/** Reads an mbox as far as its second message. */
async function readFirstOfMbox(
  { taken, rest }: Start,
  reading: Reading,
): Promise<{ bounce: Answer | null; others: string | null }> {
  let length = 0;
  async function* limited(): AsyncGenerator<Uint8Array> {
    for await (const chunk of join(taken, rest)) {
      yield chunk;
      if ((length += chunk.length) > MAX_SEARCH) return;
    }
  }
  let first: Message | undefined;
  for await (const message of readMany(limited(), reading)) {
    if (first) return { bounce: first.bounce, others: 'has more messages' };
    first = message;
  }
  const isUnsure = length > MAX_SEARCH || first?.headers.defects.some(isPossibleSeparator);
  return { bounce: first?.bounce ?? null, others: isUnsure ? 'may have more messages' : null };
}

async function readOpenFile(file: Chunks, reading: Reading, use: UseMessage): Promise<void> {
  const { settings, source, warn } = reading;
  const started = await start(file, reading);
  const { headers, head } = started;
  if (!(await startsMbox(started.taken))) {
    await use({ headers, head, source, bounce: needsBounce(settings) ? await findBounce(started, reading) : null });
    return;
  }
  // Unless the body is needed, the header is printed before the file is read any further.
  const first = needsBounce(settings) ? await readFirstOfMbox(started, reading) : null;
  await use({ headers, head, source, bounce: first?.bounce ?? null });
  const { others } = first ?? (await readFirstOfMbox(started, reading));
  if (others) warn(`this mbox ${others}; ${settings.html ? 'the page shows the first' : '--mbox reads them all'}`);
}

/** Reads the message at the start of a file, hands it to `use`, and closes the file. */
export async function readOne(file: AsyncGenerator<Uint8Array>, reading: Reading, use: UseMessage): Promise<void> {
  try {
    await readOpenFile(keepOpen(file), reading, use);
  } finally {
    await file.return(undefined);
  }
}

/** The message that the `--header` options give. */
export function readText(text: string, reading: Reading): SingleMessage {
  const { parser, settings, source, warn } = reading;
  const asItStands = settings.pasted ? null : parser.parseHeaders(text, settings.options);
  const headers = asItStands && hasFields(asItStands) ? asItStands : readPasted(text, reading);
  const body = text.slice(headers.bodyOffset ?? text.length);
  if (body !== '') warn('a blank line ends the header; the text below it is read as the body');
  advisePasted(headers, text, reading);
  const scanner = BounceScanner.after(headers);
  scanner.push(body);
  return {
    headers,
    head: headers.raw,
    source,
    bounce: needsBounce(settings) ? finishBounce(headers, scanner, warn) : null,
  };
}
