// One MIME part that the scanner keeps, and how its content is decoded.
import { ByteWriter } from '../../encoding/byte-writer.js';
import { decodeLabelled, decodeValidUtf8, DEFAULT_FALLBACK_CHARSET } from '../../encoding/charsets/decode.js';
import { findCharset } from '../../encoding/charsets/labels.js';

/** What the header of a part says about its content. */
interface Format {
  readonly type: string;
  readonly charset: string | undefined;
  readonly encoding: string | undefined;
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ', '#39': "'" };

/** The bytes that a string holds, one to a character. */
export function toBytes(latin1: string): Uint8Array {
  return new Uint8Array(latin1.length).map((_, index) => latin1.charCodeAt(index));
}

function decodeQuotedPrintable(text: string): string {
  return text.replace(/=(?:([\da-f]{2})|[ \t]*(?:\r{0,2}\n|\r|$))/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : '',
  );
}

/** Enough to find the addresses and sentences in a notice that has no plain text. `<ann@example.org>` is not a tag. */
function withoutTags(html: string): string {
  return html
    .replace(/<(?:br|\/?(?:p|div|tr|li|h\d))(?:[\s/][^<>]*)?>/gi, '\n')
    .replace(/<[/!]?[a-z][\w:]*(?:[\s/][^<>]*)?>/gi, '')
    .replace(/&(#?\w{2,4});/g, (entity, name: string) => ENTITIES[name] ?? entity);
}

/** Collects the lines of a part, up to a limit. */
export class Part {
  /** The content as it was sent, with one character for each byte. */
  content = '';
  /** Whether the part takes no more lines. */
  isComplete = false;
  /** Whether lines were dropped at the limit. */
  isCut = false;

  constructor(
    readonly format: Format,
    private readonly maxLength: number,
    private readonly extent: 'all' | 'header' = 'all',
  ) {}

  add(line: string): void {
    if (this.isComplete) return;
    const room = this.maxLength - this.content.length;
    if (this.extent === 'header' && /^[\r\n]/.test(line)) this.isComplete = this.content !== '';
    else if (line.length <= room) this.content += line;
    else {
      // Half an address would be another address.
      this.content += line.slice(0, line.lastIndexOf(' ', room) + 1);
      this.isComplete = this.isCut = true;
    }
  }

  close(): void {
    this.isComplete = true;
  }

  /** The content without its transfer encoding. */
  toBytes(): Uint8Array {
    const { encoding = '' } = this.format;
    if (/\bbase64\b/i.test(encoding)) return new ByteWriter().writeBase64(this.content).bytes.slice();
    return toBytes(/\bquoted-printable\b/i.test(encoding) ? decodeQuotedPrintable(this.content) : this.content);
  }

  /** The content as plain text, with LF as its line end. */
  toText(): string {
    const bytes = this.toBytes();
    const charset = findCharset(this.format.charset ?? '');
    // A message that was given as a string is in UTF-8 here, whatever its label says.
    const utf8 = charset?.startsWith('utf-') ? null : decodeValidUtf8(bytes);
    const text = (utf8 ?? decodeLabelled(bytes, charset, DEFAULT_FALLBACK_CHARSET).text).replace(/\r{0,2}\n|\r/g, '\n');
    return this.format.type === 'text/html' ? withoutTags(text) : text;
  }
}
