import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import { ByteWriter } from './byte-writer.js';
import { type Decoded, decodeLabelled } from './charsets/decode.js';
import { decodeAsciiStretches, isAscii } from './syntax.js';
import { closeFoldedEscapes } from './folded-escapes.js';
import { hasLineBreak, unfold } from './white-space.js';

/** The encoding and the encoded text of one word. */
export interface Payload {
  readonly isBase64: boolean;
  readonly text: string;
}

const CUT_ESCAPE = /=[\da-f]?$/i;
// The base64 digits that can end a whole text: their spare bits are zero.
const FOUR_ZERO_BITS = /[AQgw]$/;
const TWO_ZERO_BITS = /[AEIMQUYcgkosw048]$/;

function decodeAscii(payloads: readonly Payload[], charset: string | undefined, fallback: string): Decoded {
  const writer = new ByteWriter();
  for (const { isBase64, text } of payloads) {
    if (isBase64) writer.writeBase64(text);
    else writer.writeQ(text);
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

function endsMidUnit({ isBase64, text }: Payload): boolean {
  return isBase64 ? text.length % 4 !== 0 && !text.endsWith('=') : CUT_ESCAPE.test(text);
}

/** Whether a word was surely cut in the middle of a base64 group or a Q escape. Missing padding alone is not proof. */
function isSurelyCut({ isBase64, text }: Payload, next: Payload): boolean {
  const spareDigits = text.length % 4;
  if (!isBase64 || spareDigits === 1) return true;
  const nextIsOutOfStep = next.text.endsWith('=') && next.text.length % 4 !== 0;
  return nextIsOutOfStep || (spareDigits > 0 && !(spareDigits === 2 ? FOUR_ZERO_BITS : TWO_ZERO_BITS).test(text));
}

/** Repair: some mailers encode the whole text first and then cut it anywhere, even inside a base64 group or a Q escape. */
function rejoinCutWords(payloads: readonly Payload[]): { rejoined: Payload[]; isSure: boolean } {
  const rejoined: Payload[] = [];
  let isSure = false;
  // The word before, if it ended in the middle of a base64 group or a Q escape.
  let cut: Payload | undefined;
  for (const payload of payloads) {
    const { isBase64, text } = payload;
    const continues: boolean = cut?.isBase64 === isBase64;
    if (cut && continues) isSure ||= isSurelyCut(cut, payload);
    rejoined.push({ isBase64, text: (continues ? (rejoined.pop()?.text ?? '') : '') + text });
    // After one bad cut, the following base64 words are out of step too, up to the padding.
    const isCut: boolean = continues && isBase64 ? !text.endsWith('=') : endsMidUnit(payload);
    cut = isCut ? payload : undefined;
  }
  return { rejoined, isSure };
}

function unfoldPayload(payload: Payload): Payload {
  const { isBase64, text } = payload;
  return hasLineBreak(text) ? { isBase64, text: unfold(isBase64 ? text : closeFoldedEscapes(text)) } : payload;
}

/** Tries the repairs on words whose plain reading, `asWritten`, has a defect. */
function decodeDamaged(
  payloads: readonly Payload[],
  asWritten: Decoded,
  charset: string | undefined,
  fallback: string,
): Decoded {
  const unfolded = payloads.map(unfoldPayload);
  if (unfolded.some(({ isBase64, text }) => !isBase64 && !isAscii(text))) {
    return malformed(unfolded.map((payload) => decodeAroundRawText(payload, charset, fallback)).join(''));
  }
  const wasFolded = unfolded.some((payload, index) => payload !== payloads[index]);
  let chosen = wasFolded ? decodeAscii(unfolded, charset, fallback) : asWritten;
  const { rejoined, isSure } = rejoinCutWords(unfolded);
  if (rejoined.length < unfolded.length && (isSure || chosen.text.includes('\ufffd'))) {
    const together = decodeAscii(rejoined, charset, fallback);
    if (isSure || !together.text.includes('\ufffd')) chosen = together;
  }
  return chosen.defect ? chosen : malformed(chosen.text);
}

/** Decodes neighbouring words of one charset, joined as bytes. */
export function decodeWordRun(payloads: readonly Payload[], charset: string | undefined, fallback: string): Decoded {
  const decoded = decodeAscii(payloads, charset, fallback);
  return decoded.defect ? decodeDamaged(payloads, decoded, charset, fallback) : decoded;
}
