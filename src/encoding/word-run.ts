import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import { base64Value, ByteWriter } from './byte-writer.js';
import { type Decoded, decodeLabelled } from './charsets.js';
import { decodeAsciiStretches, isAscii } from './syntax.js';
import { unfold } from './white-space.js';

/** The encoding and the encoded text of one word. */
export interface Payload {
  readonly isBase64: boolean;
  readonly text: string;
}

const NOT_PRINTABLE_ASCII = /[^ -~]/;
const CUT_ESCAPE = /=[\da-f]?$/i;

function decodeAscii(payloads: readonly Payload[], charset: string | undefined, fallback: string): Decoded {
  let capacity = 0;
  for (const { text } of payloads) capacity += text.length;
  const writer = new ByteWriter(capacity);
  for (const { isBase64, text } of payloads) {
    if (isBase64) writer.writeBase64(text);
    else writer.writeEscaped(text, '=');
  }
  const decoded = decodeLabelled(writer.bytes, charset, fallback);
  return writer.wellFormed || decoded.defect ? decoded : malformed(decoded.text);
}

function malformed(text: string): Decoded {
  return { text, defect: TEXT_DEFECTS.malformedEncodedWord };
}

/** Repair: raw non-ASCII characters inside a Q word are text already, so only what lies between them is decoded. */
function decodeAroundRawText({ isBase64, text }: Payload, charset: string | undefined, fallback: string): string {
  return decodeAsciiStretches(text, (stretch) => decodeAscii([{ isBase64, text: stretch }], charset, fallback).text);
}

function hasRawText({ isBase64, text }: Payload): boolean {
  return !isBase64 && !isAscii(text);
}

function endsMidUnit({ isBase64, text }: Payload): boolean {
  return isBase64 ? text.length % 4 !== 0 && !text.endsWith('=') : CUT_ESCAPE.test(text);
}

/** Whether a word that ends inside a unit cannot be a whole one that merely lacks its padding. */
function isSurelyCut({ isBase64, text }: Payload, next: Payload): boolean {
  const spareBits = (text.length * 6) % 8;
  if (!isBase64 || spareBits === 6) return true;
  const nextIsOutOfStep = next.text.endsWith('=') && next.text.length % 4 !== 0;
  return nextIsOutOfStep || base64Value(text.charCodeAt(text.length - 1)) % (1 << spareBits) !== 0;
}

/** Repair: some mailers encode the whole text first and then cut it anywhere, even inside a quantum or an escape. */
function rejoinCutWords(payloads: readonly Payload[]): { rejoined: Payload[]; isSure: boolean } {
  const rejoined: Payload[] = [];
  let isSure = false;
  let previous: Payload | undefined;
  let isCut = false;
  for (const payload of payloads) {
    const last = rejoined[rejoined.length - 1];
    const continues: boolean = isCut && previous?.isBase64 === payload.isBase64;
    if (last && previous && continues) {
      isSure ||= isSurelyCut(previous, payload);
      rejoined[rejoined.length - 1] = { isBase64: last.isBase64, text: last.text + payload.text };
    } else rejoined.push(payload);
    // Once out of step, base64 stays so until its padding.
    isCut = continues && payload.isBase64 ? !payload.text.endsWith('=') : endsMidUnit(payload);
    previous = payload;
  }
  return { rejoined, isSure };
}

function decodeDamaged(payloads: readonly Payload[], charset: string | undefined, fallback: string): Decoded {
  const unfolded = payloads.map(({ isBase64, text }) => ({ isBase64, text: unfold(text) }));
  if (unfolded.some(hasRawText)) {
    return malformed(unfolded.map((payload) => decodeAroundRawText(payload, charset, fallback)).join(''));
  }
  const apart = decodeAscii(unfolded, charset, fallback);
  const { rejoined, isSure } = rejoinCutWords(unfolded);
  if (rejoined.length === unfolded.length) return apart.defect ? apart : malformed(apart.text);
  const together = decodeAscii(rejoined, charset, fallback);
  const readsBetter = apart.text.includes('\ufffd') && !together.text.includes('\ufffd');
  const chosen = isSure || readsBetter ? together : apart;
  return chosen.defect ? chosen : malformed(chosen.text);
}

/** Decodes neighbouring words of one charset, joined as bytes. */
export function decodeWordRun(payloads: readonly Payload[], charset: string | undefined, fallback: string): Decoded {
  if (payloads.some(({ text }) => NOT_PRINTABLE_ASCII.test(text))) return decodeDamaged(payloads, charset, fallback);
  const decoded = decodeAscii(payloads, charset, fallback);
  return decoded.defect && payloads.length > 1 ? decodeDamaged(payloads, charset, fallback) : decoded;
}
