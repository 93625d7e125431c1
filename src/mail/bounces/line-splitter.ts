// Some gateways write CR CR LF, and old Mac programs write CR alone.
const LINE_END = /\r{0,2}\n|\r/;

/** Cuts text that arrives in chunks into lines. Each line keeps its line end. */
export class LineSplitter {
  /** The start of a line whose end has not arrived yet. */
  private openLine = '';
  /** The CRs at the end of the last chunk. An LF may still follow them. */
  private openEnd = '';

  /** A line that grows past `maxLength` is cut short, so that memory stays constant. */
  constructor(private readonly maxLength: number) {}

  /** The lines that end in this chunk. */
  split(chunk: string): string[] {
    const joined = this.openEnd + chunk;
    this.openEnd = joined.endsWith('\r\r') ? '\r\r' : joined.endsWith('\r') ? '\r' : '';
    const text = joined.slice(0, joined.length - this.openEnd.length);
    const lines: string[] = [];
    let start = 0;
    for (const lineEnd = new RegExp(LINE_END, 'g'); lineEnd.test(text); start = lineEnd.lastIndex) {
      lines.push(this.openLine + text.slice(start, lineEnd.lastIndex));
      this.openLine = '';
    }
    if (this.openLine.length <= this.maxLength) this.openLine += text.slice(start);
    return lines;
  }

  /** The last line, once there are no more chunks. */
  finish(): string {
    return this.openLine + this.openEnd;
  }
}
