import { wrongType } from '../../diagnostics/errors.js';
import { isBytes } from '../../encoding/raw-input.js';

/** What a web stream has, without the types of the DOM. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ readonly done: boolean; readonly value?: unknown }>;
    cancel(): Promise<unknown>;
    releaseLock(): void;
  };
}

/** An async iterable of bytes such as a Node stream, a web `ReadableStream`, or a `Blob`. */
export type ByteSource = AsyncIterable<Uint8Array> | WebStream | { stream(): WebStream };

interface Chunks {
  next(): Promise<{ readonly done?: boolean | undefined; readonly value?: unknown }>;
  return?(): Promise<unknown>;
}

// A source may hand over a whole file at once, of which only a little is to be copied.
const MAX_PIECE = 65_536;

/** Not all browsers can iterate over a web stream. */
function iterateWebStream(stream: WebStream): Chunks {
  const reader = stream.getReader();
  return { next: () => reader.read(), return: () => reader.cancel().finally(() => reader.releaseLock()) };
}

function iterate(source: ByteSource): Chunks {
  const given = Object(source) as Partial<AsyncIterable<unknown> & WebStream & { stream(): WebStream }>;
  if (typeof given.getReader === 'function') return iterateWebStream(given as WebStream);
  const chunks =
    given[Symbol.asyncIterator]?.() ?? (typeof given.stream === 'function' && iterateWebStream(given.stream()));
  if (chunks) return chunks;
  throw wrongType('source', 'an async iterable of bytes, a ReadableStream or a Blob', source);
}

/** Reads a source only as far as it is asked to. */
export class SourceReader {
  private readonly chunks: Chunks;
  /** What has been read from the source and not handed on, in order. */
  private readonly waiting: Uint8Array[] = [];
  private isOver = false;

  constructor(source: ByteSource) {
    this.chunks = iterate(source);
  }

  /** The next bytes, or null at the end. */
  async read(most = MAX_PIECE): Promise<Uint8Array | null> {
    const chunk = this.waiting.shift() ?? (await this.pull());
    if (!chunk || chunk.length <= most) return chunk;
    this.unread(chunk.subarray(most));
    return chunk.subarray(0, most);
  }

  /** Puts bytes back, to be read next. */
  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.waiting.unshift(bytes);
  }

  /** Lets the source go, which closes a file or cancels a download. */
  async release(): Promise<void> {
    this.waiting.length = 0;
    if (this.isOver) return;
    this.isOver = true;
    await this.chunks.return?.();
  }

  private async pull(): Promise<Uint8Array | null> {
    if (this.isOver) return null;
    const { done, value } = await Promise.resolve(this.chunks.next()).catch((error: unknown) => {
      this.isOver = true;
      throw error;
    });
    if (done) this.isOver = true;
    if (done || isBytes(value)) return done ? null : (value as Uint8Array);
    await this.release();
    throw wrongType('Each chunk of source', 'a Uint8Array (set no encoding on a stream)', value);
  }
}
