// Turns a paste or a file into what the page shows.
import type { moreGrammars } from '../../grammars/index.js';
import type { Defect } from '../../diagnostics/defect.js';
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { type Answer, findAnswers } from '../answers/index.js';
import type { Statement } from '../answers/answer.js';
import { answerBounce, REPORT_TOO_LONG } from '../answers/bounce.js';
import { findIndexes, parser } from '../answers/fields.js';
import { hasHeaderBelow } from '../files/header-below.js';
import type { Wording } from '../answers/wording.js';
import { mayBeBounce } from '../../mail/bounces/parse-bounce.js';
import { scanMessage } from '../../mail/bounces/scanner.js';
import type { HeaderInput } from '../../encoding/raw-input.js';
import type { HeaderBlock } from '../../parser/block/header-block.js';

type Block = HeaderBlock<typeof moreGrammars>;

/** A message, as the page shows it. */
export interface PageMessage {
  readonly block: Block;
  /** The defects of the block as a whole. Their offsets point into the block's `raw`. */
  readonly defects: readonly Defect[];
  readonly answers: readonly Answer[];
  /** Sentences about input that the page does not show. */
  readonly notices: readonly Wording[];
}

function findBounce(found: Block, input: HeaderInput, block: Block): Answer | null {
  try {
    return mayBeBounce(block) ? answerBounce(block, scanMessage(found, input)) : null;
  } catch (error) {
    if (error instanceof HeaderLimitError) return REPORT_TOO_LONG;
    throw error;
  }
}

/** `found` is the header as it was cut from `input`, and `block` is the reading of it to show. */
function toMessage(found: Block, input: HeaderInput, block = found): PageMessage {
  return { block, defects: found.defects, answers: findAnswers(block, findBounce(found, input, block)), notices: [] };
}

/** Reads a paste. The tidied header is read again without `pasted`, which would clean a sender's tricks away. */
export function readPaste(input: HeaderInput, fallbackCharset?: string): PageMessage {
  const found = parser.parseHeaders(input, { pasted: true, fallbackCharset });
  return toMessage(found, input, parser.parseHeaders(found.raw));
}

/** Reads a file's message. If it has no fields as it stands, or the real header is further down, it is read as a paste. */
export function readBytes(bytes: Uint8Array, fileName: string, fallbackCharset?: string): PageMessage {
  const block = parser.parseHeaders(bytes, { fallbackCharset });
  // Fields that all begin with `>` are a quotation.
  const hasFields = block.fields.some(({ name }) => !name.startsWith('>'));
  const isPaste = !hasFields || hasHeaderBelow(block, bytes, fileName);
  return isPaste ? readPaste(bytes, fallbackCharset) : toMessage(block, bytes);
}

/** A message's answer about a bounce, unless its header alone gives the same answer. */
export function findBodyBounce({ block, answers }: PageMessage): Answer | null {
  const bounce = answers.find(({ topic }) => topic === 'bounce') ?? null;
  // That answer must give way once the user adds the body that it asks for.
  const byHeader = answerBounce(block, scanMessage(block, ''));
  return JSON.stringify(bounce) === JSON.stringify(byHeader) ? null : bounce;
}

/** Finds the cited fields of the header again, since an edit may have moved or removed them. */
function citeAgain(statement: Statement, block: Block): Statement {
  const fields = statement.fields.flatMap((source) => {
    const index = source.index === null ? null : findIndexes(block, source.name)[0];
    return index === undefined ? [] : { ...source, index };
  });
  return { ...statement, fields };
}

/** The message with a bounce's answer that comes from a body which the page no longer has. */
export function withBounce(message: PageMessage, bounce: Answer | null): PageMessage {
  if (!bounce) return message;
  const { block } = message;
  const summary = citeAgain(bounce.summary, block);
  const details = bounce.details.map((detail) => citeAgain(detail, block));
  return { ...message, answers: findAnswers(block, { ...bounce, summary, details }) };
}

/** Whether a paste is a header of its own, and not a piece for the one in the box. */
export function isWholeHeader(text: string): boolean {
  try {
    const block = parser.parseHeaders(text, { pasted: true });
    return block.fields.length > 1 && block.fields.some(({ name }) => /^(?:from|received)$/i.test(name));
  } catch (error) {
    if (error instanceof HeaderLimitError) return true;
    throw error;
  }
}
