/** Bytes that are collected at the end and dropped at the start, in memory that is used again. */
export class ByteWindow {
  private memory = new Uint8Array(16_384);
  /** The bytes that are held. */
  bytes = this.memory.subarray(0, 0);

  /** Drops the first `count` bytes, and adds `chunk`. */
  slide(count: number, chunk: Uint8Array): void {
    const kept = this.bytes.subarray(count);
    const length = kept.length + chunk.length;
    const isFull = length > this.memory.length;
    if (isFull) this.memory = new Uint8Array(2 * length);
    if (isFull || count > 0) this.memory.set(kept);
    this.memory.set(chunk, kept.length);
    this.bytes = this.memory.subarray(0, length);
  }
}
