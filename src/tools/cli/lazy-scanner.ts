import { Buffer } from 'node:buffer';
import { BounceScanner } from '../../mail/bounces/scanner.js';
import { findBounceSign } from '../../mail/bounces/signs.js';
import type { AnyHeaderBlock } from '../../mail/index.js';

const MAX_HELD = 1_048_576;

/** Holds an mbox entry until its header is known, so that ordinary mail is never decoded. A long entry is scanned as it comes. */
export class LazyScanner {
  private readonly scanner = new BounceScanner();
  private readonly held: Buffer[] = [];
  private length = 0;

  push(chunk: Uint8Array): void {
    // The reader of the mbox reuses its buffer.
    this.held.push(Buffer.from(chunk));
    if ((this.length += chunk.length) > MAX_HELD) this.flush();
  }

  /** A scanner that has seen the whole entry. Null if the entry cannot be a bounce. */
  end(headers: AnyHeaderBlock): BounceScanner | null {
    const mayHaveReport =
      this.length > MAX_HELD || /delivery-status/i.test(Buffer.concat(this.held).toString('latin1'));
    if (!mayHaveReport && !findBounceSign(headers)) return null;
    this.flush();
    return this.scanner;
  }

  private flush(): void {
    for (const chunk of this.held.splice(0)) this.scanner.push(chunk);
  }
}
