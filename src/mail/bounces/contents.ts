// Turns the parts that the scanner kept into a notice, a report and a returned header. The returned body ends here.
import { HeaderLimitError } from '../../diagnostics/errors.js';
import { DEFAULT_MAX_LENGTH } from '../../diagnostics/limits.js';
import { decodeLatin1 } from '../../encoding/charsets/windows-1252.js';
import { type Part, toBytes } from './part.js';
import { findHeader, splitAtCopy } from './returned-copy.js';

/** The parts of a message that may say what happened. */
export interface KeptParts {
  /** The text above the first boundary. It holds everything if the boundaries are lost. */
  preamble?: Part;
  readonly texts: Part[];
  report?: Part;
  feedback?: Part;
  /** The header of the attached message. */
  returned?: Part;
}

/** What a bounce or a complaint holds. Nothing in it comes from the body of the returned message. */
export interface Contents {
  /** The text for people, down to the returned copy. */
  readonly notice: string;
  /** The content of the delivery-status part. */
  readonly report: Uint8Array | null;
  /** The content of the feedback-report part. */
  readonly feedback: Uint8Array | null;
  /** The header of the returned message. */
  readonly original: string | null;
  /** Whether the notice or the returned header was too long to be kept. */
  readonly isCut: boolean;
}

// A damaged boundary lets the next part run into a report.
const NEXT_PART = /^(?:--.*[\r\n]+content-[\w-]+:|content-type:[ \t]*\w+\/rfc822|(?:received|return-path):)/im;
const STARTS_AS_REPORT = /^\s*(?:content-.*\n\s*)*(?:reporting-mta|(?:original|final)-recipient):/i;

/** The bytes of a report, and any text that has run into it. */
function readReport(part: Part | undefined): { bytes: Uint8Array | null; rest: string } {
  if (!part) return { bytes: null, rest: '' };
  const text = decodeLatin1(part.toBytes());
  const end = NEXT_PART.exec(text)?.index;
  if (end === undefined && part.isCut) throw new HeaderLimitError('maxLength', DEFAULT_MAX_LENGTH);
  return { bytes: toBytes(text.slice(0, end)), rest: end === undefined ? '' : part.toText() };
}

/** Decodes the parts. A report of more than 2 MiB throws a HeaderLimitError. */
export function readContents({ preamble, texts, report, feedback, returned }: KeptParts): Contents {
  const [first = preamble, ...others] = texts.filter(({ content }) => /\S/.test(content));
  const { above, hasCopy, header } = splitAtCopy(first?.toText() ?? '');
  // A later text counts only by how it starts, because it may be the body of the returned message.
  const laterTexts = others.map((part) => part.toText());
  const reportAsText = hasCopy ? undefined : laterTexts.find((text) => STARTS_AS_REPORT.test(text.slice(0, 1000)));
  const { bytes, rest } = readReport(report);
  const attached = returned && !returned.isCut ? findHeader(returned.toText()) : null;
  const headers = [attached, header, splitAtCopy(rest).header, ...laterTexts.map(findHeader)];
  return {
    notice: reportAsText === undefined ? above : `${above}\n\n${splitAtCopy(reportAsText).above}`,
    report: bytes,
    feedback: readReport(feedback).bytes,
    original: headers.find((text) => text !== null) ?? null,
    isCut: returned?.isCut === true || (first?.isCut === true && !hasCopy),
  };
}

/** In a body that is quoted with `>`, the scanner sees no parts, and takes the returned message for part of the notice. */
export function unquote(contents: Contents): Contents {
  if (!/^\n*>(?!>>)/.test(contents.notice)) return contents;
  const { above, header } = splitAtCopy(contents.notice.replace(/^(?:> ?){1,20}/gm, ''));
  return { ...contents, notice: above, original: contents.original ?? header };
}
