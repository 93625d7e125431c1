// Takes the place of byte-writer.ts in the browser build: the same bytes in less code, since `atob` is fast there.

const WELL_FORMED_BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;
const NOT_BASE64 = /[^A-Za-z0-9+/=]/g;
// A space or control, a question mark, or an "=" that begins no escape.
const Q_FAULT = /[\0- ?]|=(?![\da-f]{2})/i;
const Q_ESCAPE = /_|=([\da-f]{2})/gi;

/** Turns ASCII text in a transfer encoding into bytes. */
export class ByteWriter {
  /** False once some text has broken the rules of its encoding. */
  wellFormed = true;
  private binary = '';

  /** The bytes so far. */
  get bytes(): Uint8Array {
    return Uint8Array.from(this.binary, (character) => character.charCodeAt(0));
  }

  /** Writes base64, skipping what is no digit; padding ends a quantum wherever it stands. */
  writeBase64(text: string): this {
    this.wellFormed &&= text.length % 4 === 0 && WELL_FORMED_BASE64.test(text);
    for (const digits of text.replace(NOT_BASE64, '').split('=')) {
      // One digit left over makes no byte, and `atob` refuses it.
      this.binary += atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
    }
    return this;
  }

  /** Writes the Q encoding: `=` and two hex digits stand for a byte, and `_` for a space. */
  writeQ(text: string): this {
    this.wellFormed &&= !Q_FAULT.test(text);
    this.binary += text.replace(Q_ESCAPE, (_, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : ' '));
    return this;
  }
}
